"""CMS's research files and Tuva's tables."""

import csv
from datetime import date
from decimal import Decimal

import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.loader import load_inputs
from support.runs import Output, public_files, succeed

SPLIT = {
    "mbsf_abcd_summary": "BENE_ID,BENE_ENROLLMT_REF_YR,BENE_BIRTH_DT,BENE_DEATH_DT,BENE_RACE_CD,"
    "MDCR_ENTLMT_BUYIN_IND_01,MDCR_ENTLMT_BUYIN_IND_02,MDCR_ENTLMT_BUYIN_IND_03,HMO_IND_02\n"
    "b,2015,01JAN1950,,2,0,0,0,0\nb,2016,01JAN1950,20FEB2016,2,1,C,0,C\n",
    "outpatient_base_claims_k": "BENE_ID,CLM_ID,NCH_CLM_TYPE_CD,CLM_FROM_DT,CLM_THRU_DT,PRVDR_NUM,"
    "CLM_FAC_TYPE_CD,CLM_SRVC_CLSFCTN_TYPE_CD,CLM_FREQ_CD,PRNCPAL_DGNS_CD,ICD_DGNS_CD1,"
    "ICD_DGNS_CD10\nb,c,40,20160101,20160131,012500,7,2,1,N186,N186,D631\n",
    "outpatient_revenue_center_k": "BENE_ID,CLM_ID,CLM_THRU_DT,CLM_LINE_NUM,NCH_CLM_TYPE_CD,"
    "REV_CNTR,REV_CNTR_DT,HCPCS_2ND_MDFR_CD\nb,c,20160131,1,40,0821,20160104,V7\n",
    "outpatient_value_codes": "CLM_ID,RLT_VAL_CD_SEQ,CLM_VAL_CD,CLM_VAL_AMT\nc,01,D5,1.4\n",
    "outpatient_occurrnce_codes": "CLM_ID,CLM_RLT_OCRNC_CD,CLM_RLT_OCRNC_DT\nc,51,20160120\n",
    "outpatient_condition_codes": "CLM_ID,CLM_RLT_COND_CD\nc,71\n",
}


def load(tmp_path, files):
    for name, text in files.items():
        (tmp_path / f"{name}.csv").write_text(text)
    paths = [tmp_path / f"{name}.csv" for name in files]
    load_inputs(tmp_path / "warehouse.duckdb", paths, None)
    return Output(tmp_path)


def test_the_split_research_files(tmp_path):
    output = load(tmp_path, SPLIT)
    expected = {
        "race, death_date from input.patients": [("black", date(2016, 2, 20))],
        "end_date, has_part_b, has_part_c from input.enrollment": [
            (date(2016, 1, 31), False, False),
            (date(2016, 2, 29), True, True),
        ],
        "claim_type, bill_type, ccn from input.claims": [("outpatient", "721", "012500")],
        "sequence, code from input.claim_diagnoses": [(0, "N186"), (10, "D631")],
        "revenue_code, modifier_2 from input.claim_lines": [("0821", "V7")],
        "value_code, amount from input.claim_values": [("D5", Decimal("1.4"))],
        "occurrence_date from input.claim_occurrences": [(date(2016, 1, 20),)],
        "condition_code from input.claim_conditions": [("71",)],
    }
    assert {query: output.rows(f"select {query} order by all") for query in expected} == expected


def test_a_fault_is_named_by_the_files_own_header(tmp_path):
    text = SPLIT["outpatient_revenue_center_k"].replace("20160104", "20161304")
    with pytest.raises(InputError, match="row 2, column REV_CNTR_DT"):
        load(tmp_path, {"revenue": text})


def read(path, delimiter):
    with path.open(newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def test_every_claim_and_line_of_the_flattened_files_is_staged(tmp_path):
    folder = public_files("claims/rif_synthetic")
    output = succeed(tmp_path, "run", folder)
    for name in ("carrier", "dme", "hha", "hospice", "inpatient", "outpatient", "snf"):
        rows = read(folder / f"{name}.csv", "|")
        assert output.row(
            "select count(distinct claim_id), count(*) from stg_claim_versions "
            "join stg_claim_lines using (claim_id) where claim_type = ?",
            name.replace("hha", "home_health"),
        ) == (len({row["CLM_ID"] for row in rows}), len(rows))
    assert "no standardized amounts" in output.summary


def test_tuvas_tables(tmp_path):
    folder = public_files("claims/tuva_synthetic")
    intake = load_inputs(tmp_path / "warehouse.duckdb", [folder], None)
    lines = read(folder / "medical_claim.csv", ",")
    assert intake.rows["claims"] == len({row["claim_id"] for row in lines})
    assert intake.rows["claim_lines"] == len(lines)
    assert intake.rows["patients"] == len(
        {r["person_id"] for r in read(folder / "eligibility.csv", ",")}
    )
    assert any("supports no dialysis measure" in finding.message for finding in intake.findings)
