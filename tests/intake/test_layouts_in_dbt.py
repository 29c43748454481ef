"""Plain dbt on a warehouse's own tables in every layout, with the layouts' unit tests."""

import json
import os
import subprocess
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest

from support.runs import ROOT, Output

pytestmark = pytest.mark.slow

TABLES = {
    "mbsf": """'b' as BENE_ID, 2016 as BENE_ENROLLMT_REF_YR, '01JAN1950' as BENE_BIRTH_DT,
        '' as BENE_DEATH_DT, 2.0::double as BENE_RACE_CD, '3' as MDCR_ENTLMT_BUYIN_IND_01""",
    "outpatient": """'b' as bene_id, 'long' as clm_id, '40' as nch_clm_type_cd,
        date '2016-01-01' as clm_from_dt, timestamp '2016-01-31 08:00:00' as clm_thru_dt,
        '012500' as prvdr_num, '7' as clm_fac_type_cd, '2' as clm_srvc_clsfctn_type_cd,
        '2016-02-05 00:00:00' as nch_wkly_proc_dt, 'N186' as icd_dgns_cd10""",
    "carrier": """'b' as Bene_Id, 'short' as Clm_Id, 71 as Clm_Type, 20160201 as From_Dt,
        '2/2/2016' as Thru_Dt, '05-Feb-2016' as Wkly_Dt, 1 as Line_Num, '100.50' as Lalowchg""",
    "revenue": "'long' as CLM_ID, '1' as CLM_LN, '0821' as REV_CNTR, '00000000' as REV_DT",
    "revenue_again": "'long' as CLM_ID, 1 as CLM_LINE_NUM, '0821' as REV_CNTR",
    "medical_claim": """'tuva' as claim_id, 1 as claim_line_number, 't' as person_id,
        'professional' as claim_type, date '2016-03-01' as claim_start_date,
        date '2016-03-02' as claim_end_date, 75.0 as allowed_amount""",
    "eligibility": """'t' as person_id, date '2016-01-01' as enrollment_start_date,
        date '2016-12-31' as enrollment_end_date, 'female' as gender""",
    "lds_claims": """'l' as DSYSRTKY, 7 as CLAIMNO, '40' as CLM_TYPE, '20160430' as THRU_DT,
        1 as PMT_AMT, '2' as DOB_DT""",
    "lds_lines": "7 as CLAIMNO, 1 as CLM_LN, '20160404' as REV_DT",
    "cclf_ids": "'new' as CRNT_NUM, 'old' as PRVS_NUM",
    "cclf_beneficiaries": """'new' as BENE_MBI_ID, '1940-01-01' as BENE_DOB,
        '1000-01-01' as BENE_DEATH_DT, '~' as BENE_RACE_CD""",
    "patients": "'old' as patient_id, 'M' as sex",
    "transplants": "'old' as patient_id, date '2020-01-01' as transplant_date",
    "vaccination_reports": "'012500' as ccn, 2016 as year, null as submitted_date from range(2)",
    # The user's own tables, as a data frame leaves them.
    "claims": """'own' as CLAIM_ID, '7.0' as patient_id, 'carrier' || chr(13) as claim_type,
        timestamptz '2016-05-01 00:00:00+00' as from_date, '2016/05/02' as thru_date,
        'NaT' as processed_date, 'nan' as original_claim_id, ' \\N' as non_payment_reason,
        'nan'::double as is_medicare_advantage, 'nan'::double as paid_amount""",
    "medical_evidence": """12345678.0::double as patient_id, date '2016-01-01' as form_date,
        date '2016-01-01' as dialysis_start_date, 'NA' as primary_cause, 1.0::double as has_copd""",
    "hospital_results": """10001.0::double as ccn, 2024.0::double as fiscal_year, 'vbp' as program,
        'hcahps_nurses' as measure_id, 68.1::float as rate, '' as cases, '' as status""",
    "usrds_patients": "7.0::double as USRDS_ID, date '1955-05-05' as BORN, '1' as SEX",
    "rxhist": """7.0::double as USRDS_ID, 102500.0::double as PROVUSRD, '1' as RXGROUP,
        '01/15/2020' as BEGDATE, '' as ENDDATE""",
    "usrds_transplants": "7 as usrds_id, date '2010-01-01' as tdate, 1 as inccount",
}
VARIABLES = {
    "programs": ["hrrp"],
    "input_schema": "raw",
    "input_layouts": ["ccw", "lds", "cclf", "tuva", "usrds"],
    "input_tables": {
        "ccw_beneficiaries": "mbsf",
        "ccw_claims": ["outpatient", "carrier"],
        "ccw_lines": ["revenue", "revenue_again", "carrier"],
        "usrds_treatments": "rxhist",
    },
}
STAGED = ("stg_claim_versions", "stg_claim_line_versions", "stg_patients", "stg_transplants")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("layouts")
    with duckdb.connect(str(folder / "warehouse.duckdb")) as connection:
        connection.execute("create schema raw")
        for name, row in TABLES.items():
            connection.execute(f"create table raw.{name} as select {row}")
    done = subprocess.run(
        [
            *(sys.executable, "-m", "dbt.cli.main", "build", "--vars", json.dumps(VARIABLES)),
            *("--indirect-selection", "buildable", "--select", "path:models/staging/layouts"),
            *(f"+{model}" for model in STAGED),
            *("+stg_vaccination_reports", "+stg_medical_evidence", "+stg_hospital_results"),
        ],
        cwd=ROOT,
        env=os.environ
        | {
            "MEDICARE_QUALITY_WAREHOUSE": str(folder / "warehouse.duckdb"),
            "TZ": "America/New_York",
            "DBT_TARGET_PATH": str(folder / "target"),
            "DBT_LOG_PATH": str(folder / "logs"),
        },
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout[done.stdout.rfind("Finished running") :]
    return Output(folder)


def statuses(built):
    results = json.loads((built.folder / "target/run_results.json").read_text())["results"]
    return {result["unique_id"]: result["status"] for result in results}


def test_claims_are_staged_whatever_their_columns_names_and_types(built):
    assert built.rows(
        "select claim_id, claim_type, from_date, thru_date, processed_date, source_file "
        "from stg_claim_versions order by from_date"
    ) == [
        ("long", "outpatient", date(2016, 1, 1), date(2016, 1, 31), date(2016, 2, 5), "outpatient"),
        ("short", "carrier", date(2016, 2, 1), date(2016, 2, 2), date(2016, 2, 5), "carrier"),
        ("tuva", "carrier", date(2016, 3, 1), date(2016, 3, 2), None, "medical_claim"),
        ("7", "outpatient", date(2016, 4, 4), date(2016, 4, 30), None, "lds_claims"),
        ("own", "carrier", date(2016, 5, 1), date(2016, 5, 2), None, "claims"),
    ]


def test_a_line_in_two_tables_counts_once_with_a_warning(built):
    query = "select claim_id, standardized_amount from stg_claim_line_versions order by 1"
    assert built.rows(query) == [("7", None), ("long", None), ("short", 100.5), ("tuva", 75)]
    assert [s for name, s in statuses(built).items() if "lines_are_given_once" in name] == ["warn"]


def test_nan_and_words_for_no_value_are_blank_and_floats_are_read_as_written(built):
    assert built.rows(
        """select patient_id, original_claim_id, non_payment_reason, is_medicare_advantage,
        paid_amount from stg_layouts__claims where claim_id = 'own'"""
    ) == [("7", None, None, None, None)]
    query = "select patient_id, primary_cause, has_copd from stg_layouts__medical_evidence"
    assert built.rows(query) == [("12345678", None, True)]
    query = "select ccn, fiscal_year, rate, cases from stg_hospital_results"
    assert built.rows(query) == [("010001", 2024, Decimal("68.1"), None)]


def changed(built, change):
    with duckdb.connect(str(built.folder / "warehouse.duckdb")) as connection:
        connection.execute(f"begin; update raw.hospital_results set {change}")
        rows = connection.execute("select cases, status, * from stg_hospital_results").fetchall()
        return [row[:2] for row in rows]


def test_each_word_for_no_value_that_the_command_knows_is_blank(built):
    for word in ("NA", "n/a", "#N/A", "NULL", "\\N", "NaN", "-nan", "<NA>", "None", ".", "~", "\t"):
        assert changed(built, f"cases = '{word}', status = '{word}'") == [(None, None)], word
    for word in ("-", "--", "Not Available", "No Score"):
        assert changed(built, f"cases = '{word}', status = 'nano'") == [(None, "nano")], word


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("fiscal_year = 2024.5", "hospital_results.fiscal_year cannot be read as integer"),
        ("cases = 'many'", "hospital_results.cases cannot be read as"),
        ("ccn = 2 ** 53", "hospital_results.ccn has lost digits"),
    ],
)
def test_a_value_that_cannot_be_read_names_its_table_and_column(built, change, message):
    with pytest.raises(duckdb.Error, match=message):
        changed(built, change)


def test_a_repeat_in_a_table_that_no_layout_feeds_counts_once_with_a_warning(built):
    assert built.rows("select ccn, year from stg_vaccination_reports") == [("012500", 2016)]
    gates = {name: s for name, s in statuses(built).items() if "_rows_are_given_once" in name}
    assert [(name.split(".")[2], s) for name, s in gates.items()] == [
        ("vaccination_reports_rows_are_given_once", "warn")
    ]


def test_the_users_own_tables_are_read_too_and_follow_the_changes_of_id(built):
    query = "select patient_id, birth_date, sex, race_as_given from stg_patients order by 1"
    assert built.rows(query) == [
        ("7", date(1955, 5, 5), "male", None),
        ("b", date(1950, 1, 1), None, "black"),
        ("new", date(1940, 1, 1), "male", None),
        ("t", None, "female", None),
    ]
    assert built.rows("select patient_id from stg_transplants order by 1") == [("7",), ("new",)]


def test_a_usrds_provider_number_is_not_taken_for_a_ccn(built):
    query = "select patient_id, ccn, admit_date, modality from stg_layouts__facility_stays"
    assert built.rows(query) == [("7", "USRDS-102500", date(2020, 1, 15), "in_center_hd")]


def test_every_node_of_the_layouts_is_described_and_every_unit_test_runs(built):
    manifest = json.loads((built.folder / "target/manifest.json").read_text())
    nodes = [
        node
        for node in manifest["nodes"].values()
        if "layouts" in Path(node["original_file_path"]).parts
    ]
    assert [node["name"] for node in nodes if not node["description"]] == []
    files = ROOT.glob("models/staging/layouts/*/_unit_tests.yml")
    written = sum(path.read_text().count("\n  - name: ") for path in files)
    models = {node["name"] for node in nodes}
    ran = [n for n in statuses(built) if n.startswith("unit_test.") and n.split(".")[2] in models]
    assert len(ran) == written
