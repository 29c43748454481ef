"""Scores at and beside every rounding boundary, against Python's exact fractions."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest

from support.runs import succeed, write_table

HALF = Fraction(1, 2)
# Threshold, benchmark, adjuster target, upper units, decimal places.
STANDARDS = {
    "fistula": ("53.51", "79.60", "79.9", 25, 2),
    "catheter": ("16.79", "2.59", "3.1", 25, 2),
    "ktv_adult_hd": ("92.88", "99.43", "99.7", 25, 2),
    "hypercalcemia": ("3.92", "0", "0", 25, 2),
    "srr": ("1.297", "0.588", "0.630", 41, 3),
}


def half_up(value, places=0):
    return Fraction(math.floor(value * 10**places + HALF), 10**places)


def expected(measure_id, rate, units, baseline):
    *standards, upper, places = STANDARDS[measure_id]
    threshold, benchmark, target = map(Fraction, standards)
    better = 1 if benchmark > threshold else -1
    if units <= upper and better * (rate - target) < 0:
        weight = Fraction(units, upper + 1)
        rate = weight * rate + (1 - weight) * target
    rate = half_up(rate, places)
    if better * (rate - benchmark) >= 0:
        return rate, 10
    achievement = improvement = 0
    if better * (rate - threshold) >= 0:
        achievement = half_up(9 * (rate - threshold) / (benchmark - threshold) + HALF)
    if better * (rate - baseline) >= 0:
        improvement = half_up(10 * (rate - baseline) / (benchmark - baseline) - HALF)
    return rate, max(achievement, improvement)


def cases(measure_id):
    """Every printable rate across the scale, then counts whose rates end in a half."""
    threshold, benchmark = map(Fraction, STANDARDS[measure_id][:2])
    scale = 10 ** STANDARDS[measure_id][-1]
    baseline = threshold - (benchmark - threshold) / 10
    baseline = half_up(baseline, STANDARDS[measure_id][-1])
    low, high = sorted(int(end * scale) for end in (baseline, benchmark))
    percent = 1 if measure_id == "srr" else 100
    for step in range(max(low - 2, 0), high + 3):
        yield step, percent * scale, 50, baseline
    for step in range(low, high, 7):
        yield 2 * step + 1, 2 * percent * scale, (13, 21, 50)[step % 3], baseline


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exact")
    rows = []
    for measure_id in STANDARDS:
        for index, (numerator, denominator, units, baseline) in enumerate(cases(measure_id)):
            key = {"ccn": f"{index:06}", "measure_id": measure_id, "units": units}
            rows.append(key | {"year": 2016, "numerator": numerator, "denominator": denominator})
            rows.append(key | {"year": 2015, "rate": Decimal(int(baseline * 1000)) / 1000})
    write_table(folder / "in", "measure_results", rows)
    return succeed(folder / "out", "run", folder / "in", "--program", "qip", "--year", 2018)


@pytest.mark.parametrize("measure_id", STANDARDS)
def test_rates_and_points_are_exact(output, measure_id):
    percent = 1 if measure_id == "srr" else 100
    computed = output.rows(
        """select adjusted_rate, score from qip_measure_scores
        where measure_id = ? and payment_year = 2018 and origin = 'supplied' order by ccn""",
        measure_id,
    )
    assert [(Fraction(rate), score) for rate, score in computed] == [
        expected(measure_id, Fraction(percent * numerator, denominator), units, baseline)
        for numerator, denominator, units, baseline in cases(measure_id)
    ]
