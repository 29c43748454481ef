"""CMS's files for PY2014, PY2017, PY2024 and PY2026, in both of its layouts."""

import pytest

from support.runs import command, public_files, succeed


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folders = [public_files(f"qip/py{year}") for year in (2014, 2017, 2024, 2026)]
    return succeed(tmp_path_factory.mktemp("years"), "run", *folders, "--year", 2024)


def agreement(output, year, stage, basis):
    return output.row(
        """select count(published), count_if(computed = published) / count(published),
            count_if(not matches)
        from reconciliation where year = ? and stage = ? and basis = ?""",
        year,
        stage,
        basis,
    )


# The number of totals that each file prints.
@pytest.mark.parametrize(("year", "totals"), [(2014, 4102), (2024, 5282), (2026, 77)])
def test_every_total_follows_from_cms_measure_scores(output, year, totals):
    assert agreement(output, year, "total_performance_score", "stage") == (totals, 1, 0)
    assert agreement(output, year, "payment_reduction_pct", "stage")[2] == 0


def test_py2017_totals_follow_from_cms_measure_scores(output):
    totals, share, _ = agreement(output, 2017, "total_performance_score", "stage")
    assert totals > 4000
    assert share >= 0.997


@pytest.mark.parametrize("year", [2014, 2026])
def test_every_measure_score_follows_from_the_rates(output, year):
    scores, _, differences = agreement(output, year, "measure_score", "stage")
    assert scores > 500
    assert differences == 0


@pytest.mark.parametrize(
    ("year", "cause"), [(2017, "rounded_rates"), (2024, "no_baseline_in_file")]
)
def test_the_other_years_differences_are_reported_with_their_cause(output, year, cause):
    assert output.rows(
        """select distinct cause from reconciliation
        where year = ? and stage = 'measure_score' and not matches""",
        year,
    ) == [(cause,)]


def test_a_file_that_does_not_state_its_year_asks_for_it(tmp_path):
    done = command("run", public_files("qip/py2024"), "--output", tmp_path)
    assert done.returncode == 2
    assert "--year" in done.stderr
