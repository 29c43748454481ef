"""CMS's published PY2018 results, read here without the product's reader."""

import csv
from decimal import Decimal

import pytest

from support.next_points import earns_its_next_point
from support.runs import public_files, succeed


@pytest.fixture(scope="module")
def published():
    (path,) = public_files("qip/py2018").glob("*.csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["CMS Certification Number (CCN)"]: row for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    return succeed(tmp_path_factory.mktemp("cms"), "run", public_files("qip/py2018"))


def number(text):
    return Decimal(text.rstrip("%")) if text[0].isdigit() else None


@pytest.mark.parametrize(
    ("measure_id", "header"),
    [
        ("fistula", "VAT Fistula"),
        ("catheter", "VAT Catheter"),
        ("ktv_adult_hd", "Kt/V Adult Hemodialysis"),
        ("ktv_adult_pd", "Kt/V Adult Peritoneal Dialysis"),
        ("ktv_pediatric_hd", "Kt/V Pediatric Hemodialysis"),
        ("ktv_pediatric_pd", "Kt/V Pediatric Peritoneal Dialysis"),
        ("hypercalcemia", "Hypercalcemia"),
        ("nhsn_bsi", "NHSN BSI"),
        ("ich_cahps", "ICH CAHPS"),
        ("srr", "SRR"),
        ("strr", "STrR"),
    ],
)
def test_every_clinical_score_is_reproduced(output, published, measure_id, header):
    computed = output.rows(
        "select ccn, score from qip_measure_scores where measure_id = ?", measure_id
    )
    assert dict(computed) == {
        ccn: number(row[f"{header} Measure Score"]) for ccn, row in published.items()
    }


def test_a_clinical_score_is_taken_from_the_file_only_as_a_zero_with_no_rate(output):
    """A topic, which has no rate of its own, may be taken for want of its patient counts."""
    assert output.rows(
        """select distinct measure_id, score, rate from qip_measure_scores
        where score_basis = 'published' and domain = 'clinical'
            and measure_id not in ('vascular_access', 'dialysis_adequacy') order by all"""
    ) == [("ich_cahps", 0, None), ("nhsn_bsi", 0, None)]


def test_totals_and_reductions_agree_end_to_end(output, published):
    rows = output.rows(
        "select ccn, total_performance_score, payment_reduction_pct from qip_total_scores"
    )
    assert len(rows) == len(published)
    totals = [
        total == number(published[ccn]["Total Performance Score"])
        for ccn, total, _ in rows
        if total is not None or number(published[ccn]["Total Performance Score"]) is not None
    ]
    reductions = [
        cut == (number(published[ccn]["PY2018 Payment Reduction Percentage"]) or 0)
        for ccn, _, cut in rows
    ]
    assert sum(totals) / len(totals) >= 0.98
    assert sum(reductions) / len(reductions) >= 0.997


@pytest.mark.parametrize(
    "stage", ["measure_score", "total_performance_score", "payment_reduction_pct"]
)
def test_each_stage_is_exact_from_cms_inputs(output, published, stage):
    compared, agreed = output.row(
        """select count(*), count_if(computed is not distinct from published)
        from reconciliation where stage = ? and basis = 'stage'""",
        stage,
    )
    assert agreed == compared >= len(published)


def test_every_difference_has_a_known_cause(output):
    causes = output.rows("select distinct cause from reconciliation where not matches order by 1")
    assert causes == [("baseline_patient_count",), ("rounded_expected_count",)]


def test_the_claims_side_is_not_built_and_the_summary_leads_with_the_result(output):
    assert output.rows("select * from duckdb_tables() where table_name like 'esrd_mod%'") == []
    lead, where, *_ = output.summary.split("\n\n")
    assert lead.startswith("QIP PY2018: ")
    assert where.startswith(f"Start at {output.folder / 'reports/index.html'}")
    assert "Left out" not in output.summary


def test_a_next_point_rate_earns_that_point(output):
    assert earns_its_next_point(output, facilities=6) > 30
