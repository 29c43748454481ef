"""The three hospital programs against CMS's published files, all years in one run."""

import csv
from decimal import Decimal

import pytest

from support.releases import write_reply
from support.runs import public_files, succeed_without_pages
from support.targets import just_reach_their_goals

pytestmark = pytest.mark.slow

SUPPLEMENT = "hospitals/fy2025/FY2025_Final_Rule_Supplemental_File.csv"


def rows_of(path, skip=0):
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        return list(csv.DictReader(file.readlines()[skip:]))


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    return succeed_without_pages(tmp_path_factory.mktemp("all"), "run", public_files("hospitals"))


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    """FY2025's public files, and FY2024's VBP measures as the API names them."""
    folder = tmp_path_factory.mktemp("api")
    for path in public_files("hospitals/fy2024").glob("hvbp*"):
        rows = rows_of(path)
        write_reply(folder / "in" / f"{path.stem}.json", rows, len(rows))
    inputs = (folder / "in", public_files("hospitals/fy2025-catalog"))
    return succeed_without_pages(folder / "out", "run", *inputs)


def agreement(output, year, stage, basis, at_least):
    matched, compared = output.row(
        """select count_if(matches), count(*) from reconciliation
        where year = ? and stage like ? and basis = ?""",
        year,
        stage,
        basis,
    )
    assert compared >= at_least
    return matched / compared


@pytest.mark.parametrize("year", [2013, 2014, 2017, 2018, 2019, 2020, 2021, 2024, 2026])
def test_every_vbp_total(output, year):
    assert agreement(output, year, "total_performance_score", "end_to_end", 1_650) == 1


@pytest.mark.parametrize("year", range(2017, 2026))
def test_vbp_points(output, year):
    assert agreement(output, year, "achievement_points", "stage", 1_000) >= 0.999
    assert agreement(output, year, "improvement_points", "stage", 1_000) >= 0.999


@pytest.mark.parametrize("year", [2018, 2019, 2020, 2021, 2024])
def test_every_hac_total_and_penalty(output, year):
    assert agreement(output, year, "total_hac_score", "end_to_end", 2_900) == 1
    assert agreement(output, year, "is_penalized", "end_to_end", 3_000) == 1


def test_hac_decile_years(output):
    assert agreement(output, 2015, "total_hac_score", "end_to_end", 3_200) == 1
    assert agreement(output, 2017, "total_hac_score", "end_to_end", 3_250) == 3_206 / 3_250
    query = "select count_if(is_penalized) from hac_total_scores where fiscal_year = 2017"
    assert output.value(query) == 769


def test_fy2024_hac_z_scores(output):
    assert agreement(output, 2024, "z_score", "stage", 13_000) == 1


def test_hrrp_factors_and_peer_medians(output):
    assert agreement(output, 2025, "adjustment_factor", "end_to_end", 2_980) == 1
    assert agreement(output, 2025, "peer_median%", "stage", 30) == 1
    query = "select adjustment_factor from hrrp_adjustments where fiscal_year = 2023"
    assert output.value(query) == Decimal("0.9956")


def test_the_impact_files_base_payments(output):
    """4,257.85 x 1.838 x (4,245.76 x 0.8702 + 2,602.24), and for Alaska
    5,209.96 x 2.286 x (4,519.68 x 1.1315 + 2,328.32 x 1.28)."""
    query = "select round(base_operating_payments) from hospital_payment_estimates order by ccn"
    assert output.rows(query) == [(49_279_091,), (96_402_472,)]


def test_each_target_just_reaches_its_goal(output):
    checked = just_reach_their_goals(output, 15)
    assert min(checked[kind] for kind in ("total", "ratio", "rate", "z", "points")) >= 60


def test_every_difference_has_a_cause(output):
    assert output.value("select count(*) from reconciliation where cause = 'unexplained'") == 0


def test_the_apis_shortened_names_change_no_total(catalog):
    assert agreement(catalog, 2024, "total_performance_score", "end_to_end", 1_654) == 1
    query = "select count_if(score_basis = 'published') from vbp_domain_scores"
    assert catalog.value(query) == 0


def test_one_domains_file_gives_no_total(catalog):
    assert catalog.rows(
        """select distinct total_performance_score, adjustment_factor, reason
        from vbp_total_scores where fiscal_year = 2025"""
    ) == [(None, None, "file_missing")]


def test_the_error_of_the_hrrp_estimate(catalog):
    estimates = dict(catalog.rows("select ccn, adjustment_factor from hrrp_adjustments"))
    pairs = [
        (estimates.get(row["Hospital CNN"], 1), Decimal(row["  Payment adjustment factor "]))
        for row in rows_of(public_files(SUPPLEMENT), skip=1)
        if row["Hospital CNN"].isdigit()
    ]
    assert len(pairs) == 2_980
    assert sum((ours < 1) == (theirs < 1) for ours, theirs in pairs) >= 2_858
    assert sum(abs(ours - theirs) <= Decimal("0.001") for ours, theirs in pairs) >= 2_003


def test_the_mock_reports_ratios_and_counts_follow_from_their_rows(output):
    assert output.rows(
        """select stage, count_if(matches), count(*) from reconciliation
        where ccn = 'REPORT' and basis = 'end_to_end' and year in (2020, 2023)
            and stage != 'adjustment_factor'
        group by all order by all"""
    ) == [
        ("discharges", 10, 10),
        ("dual_stays", 2, 2),
        ("excess_ratio", 10, 10),
        ("readmissions", 10, 10),
    ]
