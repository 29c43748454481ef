"""CMS's research files, Tuva's tables and USRDS's files."""

import csv
import re
from datetime import date
from decimal import Decimal

import duckdb
import pytest

from medicare_quality.intake import claim_layouts
from medicare_quality.intake.loader import load_inputs
from medicare_quality.intake.reader import create_table
from medicare_quality.intake.tables import input_tables
from support.reading import rows_of_case, saved
from support.runs import ROOT, Output, public_files, succeed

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


# The same rows under the codebook's short names, as pandas would save them again.
SHORT = {
    "mbsf": "BENE_ID,RFRNC_YR,BENE_DOB,DEATH_DT,RACE,BUYIN01,BUYIN02,BUYIN03,HMOIND02\n"
    "b,2015,19500101,,2.0,0.0,0,0.0,0\nb,2016,19500101,20160220.0,2.0,1.0,C,0.0,C\n",
    "base": "BENE_ID,CLM_ID,CLM_TYPE,FROM_DT,THRU_DT,PROVIDER,FAC_TYPE,TYPESRVC,FREQ_CD,"
    "PRNCPAL_DGNS_CD,ICD_DGNS_CD1,ICD_DGNS_CD10\n"
    "b,c,40.0,20160101,20160131,012500,7.0,2.0,1.0,N186,N186,D631\n",
    "revenue": "BENE_ID,CLM_ID,THRU_DT,CLM_LN,CLM_TYPE,REV_CNTR,REV_DT,MDFR_CD2\n"
    "b,c,20160131,1,40,0821,20160104,V7\n",
    "values": "CLM_ID,RLTVALSQ,VAL_CD,VAL_AMT\nc,01,D5,1.4\n",
    "occurrences": "CLM_ID,OCRNC_CD,OCRNCDT\nc,51,20160120\n",
    "conditions": "CLM_ID,RLT_COND\nc,71.0\n",
}
LIMITED = {
    "mbsf": "DESY_SORT_KEY,REFERENCE_YEAR,AGE,DATE_OF_DEATH,RACE_CODE,ENTITLEMENT_BUY_IN_IND1,"
    "ENTITLEMENT_BUY_IN_IND2,HMO_INDICATOR2\nb,15,65,,2,0,0,0\nb,2016,66,20160220,2,1,C,C\n",
    "base": "DESY_SORT_KEY,CLAIM_NO,NCH_CLM_TYPE_CD,CLM_THRU_DT,PRVDR_NUM,CLM_FAC_TYPE_CD,"
    "CLM_SRVC_CLSFCTN_TYPE_CD,CLM_FREQ_CD,CLM_PMT_AMT,PRNCPAL_DGNS_CD,ICD_DGNS_CD10,DOB_DT\n"
    "b,c,40,20160131,012500,7,2,1,3000,N186,D631,2\n",
    "revenue": "DSYSRTKY,CLAIMNO,THRU_DT,CLM_LN,CLM_TYPE,REV_CNTR,REV_DT,MDFR_CD2\n"
    "b,c,20160131,1,40,0821,20160104,V7\n",
    "values": "DSYSRTKY,CLAIMNO,THRU_DT,CLM_TYPE,VAL_CD,VAL_AMT\nb,c,20160131,40,D5,1.4\n",
    "occurrences": "CLAIM_NO,CLM_RLT_OCRNC_CD,CLM_RLT_OCRNC_DT\nc,51,20160120\n",
    "conditions": "DESY_SORT_KEY,CLAIM_NO,CLM_RLT_COND_CD\nb,c,71\n",
}
RECURRING = {
    "mbsf": LIMITED["mbsf"],
    "base": "DSYSRTKY,CLAIMNO,CLM_TYPE,THRU_DT,ADMSN_DT,PMT_AMT\n"
    "b,1,40,20160131,,1\nb,1,40,20170131,,1\nb,1,20,20160131,20160110,1\n"
    "b,2,20,20160215,20160110,1\nb,3,71,20160301,,1\n",
    "revenue": "CLAIMNO,CLM_TYPE,THRU_DT,CLM_LN,REV_DT\n1,40,20160131,1,20160104\n"
    "1,40,20160131,2,20160106\n1,40,20170131,1,20170102\n2,40,20160215,1,20160102\n",
}
UNLISTED = {
    "mbsf": SHORT["mbsf"],
    "base": "BENE_ID,CLM_ID,CLM_TYPE,FROM_DT,THRU_DT,DOB_DT,GNDR_CD,RACE_CD\n"
    "b,4,40,20160101,20160131,19400101,1,1\nn,5,40,20160101,20160131,19600101,2,1\n"
    "n,6,40,20160201,20160229,19610101,2,4\n",
}
TUVA = {
    "eligibility": "person_id,enrollment_start_date,enrollment_end_date\nb,2016-01-01,2016-12-31\n",
    "medical_claim": "claim_id,claim_line_number,person_id,claim_type,claim_start_date,"
    "claim_end_date,paid_amount\nc,1,b,professional,2016-01-01,2016-01-01,80\n"
    "c,2,b,professional,2016-01-01,2016-01-01,20\n",
}
USRDS = {
    "patients": "USRDS_ID,BORN,DIED,SEX\nb,05/05/1955,,1\n",
    "rxhist": "USRDS_ID,BEGDATE,ENDDATE,BEGDAY,PROVUSRD,RXGROUP\n"
    "b,01/15/2020,01/31/2024,1,11,1\nb,02/01/2024,03/09/2024,1479,102500,7\n"
    "b,03/10/2024,03/31/2024,1517,12,T\nb,04/01/2024,,1539,11,Q\n",
    "crownweb_clinical": "USRDS_ID,PROVUSRD,REPORT_MONTH_YEAR,HD_KTV,CALCIUM_CORRECTED,"
    "CALCIUM_UNCORRECTED,ACCESS_TYPE_ID\nb,11,202401,1.5,10.5,9.5,14\n",
    "medevid": "USRDS_ID,DIALDAT,TDATE,HEMOSESSIONS,COMO_CHF\nb,01/15/2020,01/01/2001,3,Y\n",
    "waitlist_ki": "USRDS_ID,EDATE,REMDATE,TDATE\nb,06/01/2021,03/10/2024,03/11/2024\n"
    ",06/01/2021,,\n",
    "tx": "USRDS_ID,TDATE,FAILDATE\nb,03/10/2024,\n",
    "xref_prv": "PROVUSRD,PROVHCFA\n11,012500\n",
}
CASES = {
    "long": SPLIT | {"overlap": SPLIT["outpatient_revenue_center_k"]},
    "short": SHORT,
    "limited": LIMITED,
    "recurring": RECURRING,
    "unlisted": UNLISTED,
    "tuva": TUVA | {"overlap": TUVA["medical_claim"]},
    "usrds": USRDS,
}


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    """Every case in one load, each with a folder, a patient b and a claim c of its own."""
    folder = tmp_path_factory.mktemp("layouts")
    for case, files in CASES.items():
        for name, text in files.items():
            saved(folder / "in" / case, f"{name}.csv", re.sub(r"\b([bc]),", rf"{case}_\1,", text))
    return Output(folder), load_inputs(folder / "warehouse.duckdb", [folder / "in"], None)


@pytest.mark.parametrize("case", ["long", "short", "limited"])
def test_the_split_research_files(loaded, case):
    expected = {
        "race, death_date from patients": [("black", date(2016, 2, 20))],
        "end_date, has_part_b, has_part_c from enrollment": [
            (date(2016, 1, 31), False, False),
            (date(2016, 2, 29), True, True),
        ],
        "claim_type, bill_type, ccn from claims": [("outpatient", "721", "012500")],
        "sequence, code from claim_diagnoses": [(0, "N186"), (10, "D631")],
        "revenue_code, modifier_2 from claim_lines": [("0821", "V7")],
        "value_code, amount from claim_values": [("D5", Decimal("1.4"))],
        "occurrence_date from claim_occurrences": [(date(2016, 1, 20),)],
        "condition_code from claim_conditions": [("71",)],
    }
    assert {query: rows_of_case(loaded[0], case, query) for query in expected} == expected


def test_the_limited_data_sets_numbers_recur_and_its_dates_are_estimated(loaded):
    expected = {
        "claim_id, from_date from claims": [
            ("1-20-2016", date(2016, 1, 10)),
            ("1-40-2016", date(2016, 1, 4)),
            ("1-40-2017", date(2017, 1, 2)),
            ("2", date(2016, 2, 1)),
            ("3", date(2016, 3, 1)),
        ],
        "claim_id, count(*) from claim_lines group by all": [
            ("1-40-2016", 2),
            ("1-40-2017", 1),
            ("2-40-2016-absent", 1),
        ],
        "birth_date from patients": [(date(1950, 7, 1),)],
    }
    assert {query: rows_of_case(loaded[0], "recurring", query) for query in expected} == expected


def test_claims_describe_a_patient_who_has_no_beneficiary_row(loaded):
    assert rows_of_case(loaded[0], "unlisted", "patient_id, birth_date, race from patients") == [
        ("n", date(1961, 1, 1), "asian"),
        ("unlisted_b", date(1950, 1, 1), "black"),
    ]
    assert any(f.message.endswith("mortality ratio. (1 patient)") for f in loaded[1].findings)


def test_usrds_files_fill_the_registry_tables(loaded):
    expected = {
        "birth_date from patients": [(date(1955, 5, 5),)],
        "ccn, modality, sessions_per_week, discharge_reason from facility_stays": [
            ("012500", "in_center_hd", 3, "transfer"),
            ("USRDS-102500", "pd", None, "transplant"),
        ],
        "test, value from lab_results": [("calcium", 9.5), ("ktv_hd", 1.5)],
        "reported_date, access_type from vascular_accesses": [(date(2024, 1, 1), "14")],
        "removed_date from waitlistings": [(date(2024, 3, 10),)],
        "transplant_date from transplants": [(date(2024, 3, 10),)],
        "has_heart_failure from medical_evidence": [(True,)],
    }
    assert {query: rows_of_case(loaded[0], "usrds", query) for query in expected} == expected
    notes = " ".join(finding.message for finding in loaded[1].findings)
    for words in ("CMS's results. (2 numbers)", "at no facility. (1 period)", "left out. (1 row)"):
        assert words in notes


def test_overlapping_extracts_count_once(loaded):
    output, intake = loaded
    assert rows_of_case(output, "tuva", "claim_type, paid_amount from claims") == [("carrier", 100)]
    assert [f.message for f in intake.findings if f.kind == "repeated_rows"] == [
        "claim_lines: 1 row repeated another exactly, and counted once."
    ]


def test_the_run_is_told_what_the_layouts_hold_and_lack(loaded):
    intake = loaded[1]
    assert intake.contents >= {"dialysis_claims", "carrier_claims", "patients", "claim_values"}
    notes = " ".join(finding.message for finding in intake.findings if finding.kind == "layout")
    for words in ("no standardized amounts", "no birth dates", "supports no dialysis measure"):
        assert words in notes


def test_a_users_seed_changes_headers_and_loses_no_column(tmp_path):
    seed = "part,name,type,headers,repeats,is_required\nccw_claims,ccn,string,HOSPITAL,,false\n"
    saved(tmp_path, "seeds/inputs/layout_columns.csv", seed)
    headers = {
        c.name: c.headers for c in claim_layouts.layout_parts(tmp_path)["ccw_claims"].columns
    }
    assert (headers["ccn"], headers["claim_id"]) == (("HOSPITAL",), ("CLM_ID",))


@pytest.mark.slow
def test_one_part_can_be_converted_on_a_callers_connection():
    with duckdb.connect() as connection:
        connection.execute("create schema input")
        for table in input_tables().values():
            create_table(connection, f"input.{table.name}", table)
        part = claim_layouts.layout_parts(ROOT)["ccw_conditions"]
        create_table(connection, claim_layouts.ROWS, part)
        connection.execute(f"insert into {claim_layouts.ROWS} values ('c', '71', 'a.csv', 2)")
        assert claim_layouts.convert(connection, part.name) == []
        assert connection.sql("from input.claim_conditions").fetchall() == [("c", "71", "a.csv", 2)]


def read(path, delimiter):
    with path.open(newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


@pytest.mark.slow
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


@pytest.mark.slow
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


def test_a_beneficiary_file_with_no_plan_for_january_or_december_is_noted(loaded):
    assert any("have no HMO indicator" in finding.message for finding in loaded[1].findings)
