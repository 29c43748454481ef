"""A made-up nation in FY2019, and one hospital with the national figures given in FY2020."""

import random
from decimal import Decimal

import pytest

from support.runs import succeed, write_table

CONDITIONS = ("readm_hf", "readm_ami", "readm_copd")
ALONE = "330001"


def result(ccn, year, program, measure_id, rate, **more):
    keys = {"ccn": ccn, "fiscal_year": year, "program": program, "measure_id": measure_id}
    return keys | {"rate": round(rate, 4), "cases": 100, "predicted": 5} | more


def nation():
    draw = random.Random(6).uniform
    results, payments = [], []
    for number in range(400):
        ccn = f"14{number:04}"
        rates = {"mort_30_hf": draw(86, 92), "mort_30_pn": draw(86, 92), "mspb": draw(0.8, 1.2)}
        rates |= {"cdi": draw(0, 2), "mrsa": draw(0, 2)}
        results += [result(ccn, 2019, "vbp", *item) for item in rates.items()]
        results += [
            result(ccn, 2019, "hrrp", name, draw(0.7, 1.35), payment_ratio=round(draw(0, 0.15), 4))
            for name in CONDITIONS
        ]
        payments.append(
            {
                "ccn": ccn,
                "fiscal_year": 2019,
                "base_operating_payments": round(draw(1e6, 9e7)),
                "dual_proportion": round(draw(0, 0.8), 6),
            }
        )
    return results, payments


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hospitals")
    results, payments = nation()
    vbp = {"mort_30_hf": 99, "mort_30_pn": 99, "mspb": 1.5, "cdi": 0, "mrsa": 3}
    results += [result(ALONE, 2020, "vbp", *item) for item in vbp.items()]
    results += [
        result(ALONE, 2020, "hrrp", "readm_hf", 1.12, payment_ratio=0.05),
        result(ALONE, 2020, "hac", "cdi", 1.5),
    ]
    payments.append(
        {
            "ccn": ALONE,
            "fiscal_year": 2020,
            "base_operating_payments": 10_000_000,
            "total_payments": 13_000_000,
            "peer_group": 3,
        }
    )
    constants = [
        {"name": "vbp_slope", "value": 3},
        {"name": "hrrp_modifier", "value": 0.96},
        {"name": "hrrp_peer_median", "measure_id": "readm_hf", "peer_group": 3, "value": 1.02},
        {"name": "hac_cutoff", "value": 0.35},
    ] + [
        {"name": f"hac_{name}", "measure_id": "cdi", "value": value}
        for name, value in {"lower": 0, "upper": 2, "mean": 1, "sd": 0.5}.items()
    ]
    write_table(folder / "in", "hospital_results", results)
    write_table(folder / "in", "hospital_payments", payments)
    write_table(folder / "in", "hospital_constants", [{"fiscal_year": 2020} | c for c in constants])
    return succeed(folder / "out", "run", folder / "in")


def test_vbp_pays_out_exactly_its_pool(output):
    net, winners, losers = output.row(
        "select sum(annual_impact), count_if(annual_impact > 0), count_if(annual_impact < 0) "
        "from vbp_total_scores where fiscal_year = 2019"
    )
    assert winners + losers == 400
    assert min(winners, losers) > 100
    assert abs(net) <= 400 * Decimal("0.005")


def test_the_peer_method_saves_what_the_older_method_would(output):
    results, payments = nation()
    excess = dict.fromkeys((row["ccn"] for row in payments), 0)
    for row in results:
        if row["program"] == "hrrp":
            excess[row["ccn"]] += row["payment_ratio"] * max(0, row["rate"] - 1)
    older = sum(row["base_operating_payments"] * min(0.03, excess[row["ccn"]]) for row in payments)
    saved, capped = output.row(
        "select -sum(annual_impact), count_if(adjustment_factor = 0.97) "
        "from hrrp_adjustments where fiscal_year = 2019"
    )
    assert capped > 10
    # Each factor is rounded to four places.
    assert float(saved) == pytest.approx(older, rel=3e-4)


def test_one_hospital_is_scored_from_the_national_figures(output):
    """VBP: domains of 100, 0 and 50 give 50, and 2% x (0.5 x 3 - 1) is a gain of 1%.
    HRRP: 0.96 x 0.05 x 0.10 is 0.48%. HAC: z is 1, and takes 1% of 13,052,000."""
    assert output.row(
        "select vbp_impact, hrrp_impact, hac_impact, combined_impact from hospital_impacts "
        "where ccn = ?",
        ALONE,
    ) == (100_000, -48_000, -130_520, -78_520)
