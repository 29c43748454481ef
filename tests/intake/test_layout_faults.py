"""A fault in a claim layout's file is named by that file's own row and header."""

import os
import re

import pytest

from medicare_quality.intake.loader import load_inputs
from support.cclf import stay
from support.reading import saved

GOOD = stay(1, "PATIENT", "0", "2024-03-20")
FAULTS = {
    "date/cclf1.txt": (
        GOOD + stay(2, "PATIENT", "0", "2024-13-01"),
        "row 2, column CLM_EFCTV_DT: ",
    ),
    "cut_short/cclf1.txt": (
        GOOD + stay(3, "PATIENT", "0", "2024-03-20")[:100],
        "row 2, column CLM_ADJSMT_TYPE_CD: a value is",
    ),
    "adjustment/cclf1.txt": (
        GOOD + stay(4, "PATIENT", "7", "2024-03-20"),
        "row 2, column CLM_ADJSMT_TYPE_CD: the value is not 0, 1 or 2",
    ),
    "no_header/cclf1.txt": (
        "1|010001|PATIENT|60\n",
        "row 1: the file has delimiters and no header",
    ),
    "ccw/revenue.csv": (
        "CLM_ID,CLM_LINE_NUM,REV_CNTR_DT\nCLAIM9,1,20161304\n",
        "row 2, column REV_CNTR_DT",
    ),
    "lds/revenue.csv": ("CLAIMNO,CLM_LN\nCLAIM9,1\n", "row 2, column CLAIM_NO: several claims"),
    "lds/mbsf.csv": (
        "DESY_SORT_KEY,REFERENCE_YEAR,AGE\nPATIENT,2016,65\nPATIENT,,66\n",
        "row 3, column REFERENCE_YEAR: a value is required",
    ),
}
ONE_NUMBER_TWICE = (
    "DSYSRTKY,CLAIMNO,CLM_TYPE,THRU_DT,PMT_AMT\n"
    "PATIENT,CLAIM9,40,20160131,1\nPATIENT,CLAIM9,40,20170131,1\n"
)


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    saved(folder / "in", "lds/base.csv", ONE_NUMBER_TWICE)
    for name, (text, _) in FAULTS.items():
        saved(folder / "in", name, text)
    intake = load_inputs(folder / "warehouse.duckdb", [folder / "in"], None, keep_going=True)
    return [str(finding).replace(os.sep, "/") for finding in intake.findings if finding.is_error]


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_an_error_that_says_where_it_is(errors, name):
    assert [error for error in errors if f"{name}, {FAULTS[name][1]}" in error], errors


def test_nothing_else_is_an_error_and_none_names_a_patient_or_claim(errors):
    assert len(errors) == len(FAULTS)
    assert not re.search("PATIENT|CLAIM9|0000000", " ".join(errors))
