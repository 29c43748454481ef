"""The three hospital programs against CMS's published files."""

import csv

import pytest

from support.runs import public_files, succeed, write_table

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=[2018, 2019, 2020])
def early(request, tmp_path_factory):
    folder = public_files(f"hospitals/fy{request.param}")
    return succeed(tmp_path_factory.mktemp("early"), "run", folder, "--year", request.param)


@pytest.fixture(scope="module")
def recent(tmp_path_factory):
    """The FY2024 files state their year, and the FY2025 file takes the one given."""
    folders = [public_files(f"hospitals/fy{year}") for year in (2024, 2025)]
    # One state again as FY2023, which has no seed rows.
    relabelled = tmp_path_factory.mktemp("fy2023")
    for path in folders[0].glob("hvbp*"):
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            rows = [row for row in csv.DictReader(file) if row["State"] == "AL"]
        write_table(relabelled, path.stem, [row | {"Fiscal Year": 2023} for row in rows])
    return succeed(tmp_path_factory.mktemp("recent"), "run", *folders, relabelled, "--year", 2025)


def agreement(output, stage, basis, at_least):
    matched, compared = output.row(
        "select count_if(matches), count(*) from reconciliation where stage like ? and basis = ?",
        stage,
        basis,
    )
    assert compared >= at_least
    return matched / compared


def test_vbp_points_and_totals_from_fy2018_to_fy2020(early):
    assert agreement(early, "achievement_points", "stage", 45_000) >= 0.999
    assert agreement(early, "improvement_points", "stage", 45_000) >= 0.999
    assert agreement(early, "total_performance_score", "stage", 2_700) >= 0.998


def test_hac_totals_and_penalties_from_fy2018_to_fy2020(early):
    assert agreement(early, "total_hac_score", "end_to_end", 3_100) == 1
    assert agreement(early, "is_penalized", "end_to_end", 3_100) >= 0.998


def test_every_difference_has_a_cause(early):
    assert early.value("select count(*) from reconciliation where cause = 'unexplained'") == 0


def test_all_of_fy2024_vbp(recent):
    for stage in ("achievement_points", "improvement_points", "measure_score"):
        assert agreement(recent, stage, "stage", 28_000) == 1
    assert agreement(recent, "total_performance_score", "end_to_end", 1_654) == 1


def test_a_year_with_no_seed_rows_is_scored_from_the_printed_standards(recent):
    query = "select distinct source from vbp_thresholds where fiscal_year = 2023"
    assert recent.value(query) == "input_file"
    query = "select count(total_performance_score) from vbp_total_scores where fiscal_year = 2023"
    assert recent.value(query) > 20


def test_fy2024_hac(recent):
    assert agreement(recent, "z_score", "stage", 13_000) == 1
    assert agreement(recent, "total_hac_score", "end_to_end", 2_900) == 1
    assert agreement(recent, "is_penalized", "end_to_end", 3_000) >= 0.998


def test_fy2025_hrrp_factors_and_peer_medians(recent):
    assert agreement(recent, "adjustment_factor", "end_to_end", 2_980) == 1
    assert agreement(recent, "peer_median%", "stage", 30) == 1
