"""The demo on DuckDB and on a local Spark session, table by table."""

import csv
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import pytest

from support.runs import ROOT, public_files, succeed

pytestmark = pytest.mark.spark

POPULATION = ("--patients", "1000")
FORECAST = ("--current-year", "--forecast", "2028")
CMS_FILES = (
    *("qip/py2018", "hospitals/fy2024", "stars/2026-04"),
    *("hospitals/fy2023/FY2023_HRRP_MockHSR.xlsx", "hospitals/fy2027/impact.txt"),
)
# The demo has no hospital's report and no file of CMS's, so the last test has their tables.
RESULT_TABLES = sorted(
    path.stem
    for path in ROOT.glob("models/marts/**/*.sql")
    if path.parent.name != "discharges"
    and path.stem not in ("reconciliation", "hospital_payment_estimates")
)
FITTED_SEEDS = sorted(path.name for path in ROOT.glob("seeds/fitted/*.csv"))
# It shows a fitted ratio to six places. Two that agree to eight may lie each side of a half.
ROUNDED_FIT = ("star_measure_scores", "measure_value")


def on_both_engines(folder, *arguments):
    def run(target):
        return succeed(folder / target, *arguments, "--target", target)

    with ThreadPoolExecutor() as pool:
        return list(pool.map(run, ("duckdb", "spark")))


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return on_both_engines(tmp_path_factory.mktemp("parity"), "demo", *POPULATION, *FORECAST)


def close(value):
    return pytest.approx(value, rel=1e-6, abs=1e-6) if isinstance(value, float) else value


def close_row(table, columns, row):
    return tuple(
        pytest.approx(value, abs=Decimal("1e-6")) if (table, name) == ROUNDED_FIT else close(value)
        for (name, _), value in zip(columns, row, strict=True)
    )


def compare(table, runs):
    """A decimal or a whole number is exact. Only a double or a rounded fit may differ."""
    duck, spark = runs
    columns = [row[:2] for row in duck.rows(f"describe {table}")]
    assert [row[:2] for row in spark.rows(f"describe {table}")] == columns
    order = ", ".join(f'"{name}"' for name, kind in columns if kind != "DOUBLE")
    expected, found = (run.rows(f"select * from {table} order by {order}") for run in runs)
    assert len(found) == len(expected), table
    different = [
        (one, other)
        for one, other in zip(expected, found, strict=True)
        if one != other and close_row(table, columns, one) != other
    ]
    assert different[:5] == [], table
    return len(expected)


@pytest.mark.parametrize("table", RESULT_TABLES)
def test_a_result_table_is_the_same(runs, table):
    assert compare(table, runs)


@pytest.mark.parametrize("seed", FITTED_SEEDS)
def test_a_fitted_seed_is_the_same_within_a_millionth(runs, seed):
    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text

    expected, found = (
        [tuple(map(cell, row)) for row in csv.reader(path.read_text().splitlines())]
        for path in (run.folder / "fitted" / seed for run in runs)
    )
    assert len(expected) > 1
    assert found == [tuple(map(close, row)) for row in expected]


def test_the_summary_is_the_same(runs):
    duck, spark = (run.summary.replace(str(run.folder), "").splitlines() for run in runs)
    assert spark == duck


def test_cms_files_give_the_same_results(tmp_path):
    """The demo has no input files, and nothing to reconcile."""
    runs = on_both_engines(tmp_path, "run", *map(public_files, CMS_FILES))
    rows = {path.stem: compare(path.stem, runs) for path in runs[0].folder.glob("results/*.csv")}
    assert min(rows[name] for name in ("qip_total_scores", "vbp_total_scores", "star_ratings"))
    assert min(rows["hospital_payment_estimates"], compare("hrrp_discharges", runs))
