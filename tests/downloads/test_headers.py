"""Headers are read by their meaning, in spellings that no file at hand has."""

import pytest

from medicare_quality.intake.cms import impact
from medicare_quality.intake.cms.headers import known_columns, known_terms, read_headers
from support.releases import api_name
from support.runs import ROOT

COLUMNS, TERMS = known_columns(ROOT), known_terms(ROOT)


def read(kind, *cells):
    columns, unclear = read_headers(
        cells, [c for c in COLUMNS if c.kind == kind], [t for t in TERMS if t.kind == kind]
    )
    return {column.header: " ".join(column.slot).strip() for column in columns}, unclear


@pytest.mark.parametrize(
    ("kind", "header", "meaning"),
    [
        ("qip", "NHSN DE Measure Score\t", "nhsn_dialysis_event score"),
        ("qip", "NHSN Bloodstream Infection Achievement Measure Ratio", "nhsn_bsi rate"),
        ("qip", "Standardized Fistula Rate Measure Score", "fistula score"),
        ("qip", "Standardized Fistula Rate Improvement Measure Rate", "fistula baseline_rate"),
        ("qip", "Ultrafiltration Rate Reporting Measure Score", "ultrafiltration_reporting score"),
        ("qip", "Kt/V Dialysis Adequacy Comprehensive Measure Score", "ktv_comprehensive score"),
        ("qip", "Number of Patients Included in PPPW Measure Score", "pppw units"),
        ("qip", "PY 2031 Payment Reduction Percentage", "payment_reduction_pct"),
        ("qip", "National Avg SHR Measure Score", None),
        ("qip", "SHR Reason for No Score (See Footnotes File)", None),
        ("qip", "SHR Improvement Period Numerator", None),
        ("vbp", "SEP-1 Achievement Threshold", "sep_1 achievement_threshold"),
        ("vbp", "Unweighted Normalized Outcome Domain Score", "clinical domain_score"),
        ("vbp", "Weighted Safety Domain Score", None),
        ("hac", "AHRQ_PSI_90_Score", "psi_90 points"),
        ("hac", "CDI SIR Footnote", None),
        ("dfc", "Percentage of Adult HD patients with Kt/V >=1.2", "ktv_adult_hd rate"),
        ("dfc", "Mortality Rate: Upper Confidence Limit (97.5%)", None),
    ],
)
def test_a_header_is_read_by_its_words(kind, header, meaning):
    assert read(kind, header)[0].get(header) == meaning


def test_a_score_of_no_known_measure_is_named_and_not_guessed():
    found, unclear = read("qip", "Home Dialysis Measure Score", "SRR Measure Score")
    assert found == {"SRR Measure Score": "srr score"}
    assert unclear == ["Home Dialysis Measure Score"]


def test_every_known_header_means_the_same_under_the_apis_name():
    for column in (column for column in COLUMNS if column.type != "value" and column.measure_id):
        if column.measure_id != "*":
            name = api_name(column.header)
            assert read(column.kind, name)[0] == {name: " ".join(column.slot)}, column


def test_two_names_that_the_api_cuts_alike_follow_the_order_of_another_measures():
    cut = "cleanliness_and_quietness_of_hospital_environment_achieveme"
    other = ("care_transition_achievement_threshold", "care_transition_achievement_points")
    found, _ = read("vbp", *other, f"{cut}_0000", f"{cut}_1111")
    assert found[f"{cut}_0000"] == "hcahps_environment achievement_threshold"
    assert found[f"{cut}_1111"] == "hcahps_environment achievement_points"


@pytest.mark.parametrize(
    ("index", "year", "grouper"),
    [("FY 2027 Wage Index", 2027, 44), ("FY2026 wage index", 2026, 43), ("Wage Index", 2027, 44)],
)
def test_an_impact_file_is_read_under_its_years_grouper(index, year, grouper):
    grouped = [f"{name}{n}" for n in (44, 43) for name in ("IME_CASETA", "CASETA", "TACMIV")]
    found, cells = impact.of_its_year([index, *grouped])
    assert found == year
    assert read("impact", *cells)[0] == {
        index: "wage_index",
        f"CASETA{grouper}": "cases",
        f"TACMIV{grouper}": "case_mix",
    }
