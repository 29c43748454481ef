"""A made-up nation and its impact file, and one hospital with the national figures given."""

import random
from decimal import Decimal
from zipfile import ZipFile

import pytest

from support.runs import command, succeed, write_table
from support.targets import just_reach_their_goals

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


def other_years():
    """HAC by deciles and by z-scores, and VBP in a year with no slope and no payments."""
    draw = random.Random(7).uniform
    for ccn in (f"14{number:04}" for number in range(400)):
        for name in ("psi_90", "clabsi", "cauti", "ssi_colon", "ssi_hysterectomy"):
            yield from (result(ccn, year, "hac", name, draw(0, 2)) for year in (2016, 2019))
        rates = {"mort_30_hf": draw(86, 92), "mort_30_pn": draw(82, 90), "mspb": draw(0.8, 1.2)}
        rates |= {"cdi": draw(0, 1), "mrsa": draw(0, 1)}
        yield from (result(ccn, 2024, "vbp", *item) for item in rates.items())


def early_readmissions():
    """Ratios of 1.1 in four conditions, and another hospital that is 5% in excess."""
    shares = {"readm_hf": 0.05, "readm_copd": 0.04, "readm_hip_knee": 0.03, "readm_cabg": 0.02}
    for year in range(2013, 2019):
        for name, share in shares.items():
            yield result("360001", year, "hrrp", name, 1.1, payment_ratio=share)
        yield result("360002", year, "hrrp", "readm_hf", 1.5, payment_ratio=0.1)


def write_impact_files(path):
    """The final rule's file, and its correction with 100 cases and one more for each hospital."""
    header = "Provider Number\tFY 2027 Wage Index\tCASETA43\tTACMIV43\tCASETA44\tTACMIV44\tTCHOP"
    with ZipFile(path, "w") as archive:
        for name, title, first in (("a", "Correction Notice", 100), ("b", "Final Rule", 900)):
            rows = [f"14{n:04}\t1\t5\t5\t{first + n}\t2\t0.25" for n in range(400)]
            rows += [f"{ALONE}\t1\t5\t5\t9\t2\t", "10001\t1\t5\t5\t9\t2\t"]
            archive.writestr(f"{name}.txt", "\n".join([f"Impact File - {title}", header, *rows]))


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hospitals")
    results, payments = nation()
    vbp = {"mort_30_hf": 99, "mort_30_pn": 99, "mspb": 1.5, "cdi": 0, "mrsa": 3}
    results += [result(ALONE, 2020, "vbp", *item) for item in vbp.items()]
    results += [
        result(ALONE, 2020, "hrrp", "readm_hf", 1.12, payment_ratio=0.05),
        result(ALONE, 2020, "hac", "cdi", 1.5),
        *other_years(),
        *early_readmissions(),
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
    write_impact_files(folder / "in" / "impact.zip")
    return succeed(folder / "out", "run", folder / "in")


@pytest.mark.parametrize(("year", "source"), [(2019, "derived"), (2024, "estimated")])
def test_vbp_pays_out_exactly_its_pool(output, year, source):
    net, winners, losers = output.row(
        "select sum(annual_impact), count_if(annual_impact > 0), count_if(annual_impact < 0) "
        "from vbp_total_scores where fiscal_year = ? and slope_source = ?",
        year,
        source,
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


@pytest.mark.parametrize(
    ("year", "factor", "floor"),
    [
        (2013, "0.995", "0.99"),
        (2014, "0.995", "0.98"),
        (2015, "0.988", "0.97"),
        (2016, "0.988", "0.97"),
        (2017, "0.986", "0.97"),
        (2018, "0.986", "0.97"),
    ],
)
def test_an_early_year_of_hrrp_has_its_own_conditions_and_cap(output, year, factor, floor):
    """Heart failure costs 0.5%. COPD and joints add 0.7% from FY2015, bypass 0.2% from FY2017."""
    query = "select adjustment_factor from hrrp_adjustments where fiscal_year = ? and ccn = ?"
    assert output.value(query, year, "360001") == Decimal(factor)
    assert output.value(query, year, "360002") == Decimal(floor)


def test_the_corrected_impact_file_is_priced_under_its_years_grouper(output):
    """100 cases x 2 x 6,848, and a quarter more for teaching."""
    assert output.row(
        """select base_operating_payments, total_payments, estimate_year, is_estimate
        from hospital_impacts where ccn = '140000' and fiscal_year = 2024"""
    ) == (1_369_600, 1_712_000, 2027, True)
    assert output.value("select min(ccn) from hospital_payment_estimates") == "010001"


def test_an_estimate_is_marked_wherever_it_shows(output):
    stored = ("140000", "--output", output.folder)
    trial = command("what-if", *stored, "--set", "vbp_total=50").stdout
    page = (output.folder / "reports/hospital/140000.html").read_text()
    assert "FY2027's, estimated" in output.summary
    assert "all, estimated" in trial
    for text in (trial, command("explain", *stored).stdout, page):
        assert "are estimates of FY2027's" in text
    assert not output.value("select is_estimate from hospital_impacts where ccn = ?", ALONE)


def test_each_target_just_reaches_its_goal(output):
    checked = just_reach_their_goals(output, 20)
    assert min(checked[kind] for kind in ("total", "ratio", "rate", "z", "points")) >= 20


def test_a_shared_measure_moves_both_programs_and_the_combined_impact(output):
    """At 3, VBP's safety falls to 0 and the total to 33.3, which breaks even. HAC then takes 1% of
    12,952,000, and HRRP its 48,000."""
    done = command("what-if", ALONE, "--set", "cdi=3", "--output", output.folder)
    lines = [line.split() for line in done.stdout.splitlines()]
    assert ["2020", "cdi", "z_score", "1", "2"] in lines
    assert ["2020", "all", "combined_impact", "-78,520", "-177,520"] in lines
