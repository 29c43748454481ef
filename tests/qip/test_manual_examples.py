"""The worked examples of the Measures Manual, section 4, and thresholds derived from an input."""

from decimal import Decimal

import pytest

from support.runs import succeed, write_table

FACILITY_A = {
    "nhsn_bsi": 8,
    "ich_cahps": 9,
    "srr": 9,
    "strr": 10,
    "dialysis_adequacy": 10,
    "vascular_access": 9,
    "hypercalcemia": 10,
    "mineral_metabolism_reporting": 8,
    "anemia_reporting": 8,
    "pain_reporting": 10,
    "depression_reporting": 10,
    "nhsn_hcp": 10,
}
SCORES = {
    "01000A": FACILITY_A,
    "01000B": FACILITY_A | {"nhsn_bsi": None, "mineral_metabolism_reporting": None},
    # 0.9 x 50 + 0.1 x (5 + 0 + 0 + 9) / 40 x 100 = 48.5, with sixths in the clinical weights.
    "01000C": dict.fromkeys(list(FACILITY_A)[:6], 5)
    | {"anemia_reporting": 5, "pain_reporting": 0, "depression_reporting": 0, "nhsn_hcp": 9},
    "01000D": {"hypercalcemia": 0},
}


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    rows = [
        {"ccn": ccn, "measure_id": measure_id, "year": 2016, "score": score}
        for ccn, scores in SCORES.items()
        for measure_id, score in scores.items()
        if score is not None
    ]
    # Twenty facilities at 41, 42 ... 60, and one too small to count.
    rows += [
        {"ccn": f"0200{n:02}", "measure_id": "fistula", "year": 2014, "rate": 40 + n, "units": 30}
        for n in range(1, 21)
    ]
    rows += [
        {"ccn": "020099", "measure_id": "fistula", "year": 2014, "rate": 2, "units": 10},
        {"ccn": "030001", "measure_id": "fistula", "year": 2016, "rate": 41, "units": 15},
    ]
    write_table(folder / "in", "measure_results", rows)
    options = ("--rules", "manual", "--thresholds", "derived")
    return succeed(folder / "out", "run", folder / "in", *options)


@pytest.mark.parametrize(
    ("ccn", "domain", "expected"),
    [
        ("01000A", "clinical", "91.2"),
        ("01000B", "clinical", "93.84"),
        ("01000A", "reporting", "92"),
        ("01000B", "reporting", "95"),
    ],
)
def test_domain_scores(output, ccn, domain, expected):
    query = "select score from qip_domain_scores where ccn = ? and domain = ?"
    assert output.value(query, ccn, domain) == Decimal(expected)


@pytest.mark.parametrize(
    ("ccn", "total"), [("01000A", 91), ("01000B", 94), ("01000C", 49), ("01000D", None)]
)
def test_totals(output, ccn, total):
    query = """select total_performance_score, payment_reduction_pct
        from qip_total_scores where ccn = ?"""
    assert output.row(query, ccn) == (total, 0)


def test_thresholds_are_the_15th_50th_and_90th_percentiles(output):
    assert output.row(
        """select achievement_threshold, performance_standard, benchmark, facilities
        from qip_thresholds where measure_id = 'fistula' and payment_year = 2018"""
    ) == (43.5, 50.5, 58.5, 20)


def test_derived_thresholds_are_used_to_adjust_and_score(output):
    # 15/25 x 41 + 10/25 x 58.5 = 48, and 9 x 4.5 / 15 + 0.5 = 3.2.
    assert output.row(
        """select adjusted_rate, score from qip_measure_scores
        where ccn = '030001' and measure_id = 'fistula'"""
    ) == (48, 3)


def test_a_measure_with_no_rates_to_derive_from_is_reported(output):
    assert "kept its published thresholds" in output.summary
