"""The benchmark, and the limits on DuckDB."""

import os
import re

import pytest

from medicare_quality.resources import Resources, duckdb_settings, limited_to, models_at_once
from medicare_quality.warehouse import connect
from support.runs import command, succeed, write_table

# An excess of 0.1 on 5% of payments is a cut of 0.5%.
RESULT = {
    **{"ccn": "330001", "fiscal_year": 2018, "program": "hrrp", "measure_id": "readm_hf"},
    **{"rate": 1.1, "cases": 100, "payment_ratio": 0.05},
}
FACTOR = "select adjustment_factor::double from hrrp_adjustments"


@pytest.mark.slow
def test_a_benchmark_reports_its_figures_and_leaves_nothing_spilled(tmp_path):
    folder, spill = tmp_path / "in", tmp_path / "l'été"
    write_table(folder, "hospital_results", [RESULT])
    spill.mkdir()
    options = ("--program", "hrrp", "--memory-limit", "1GB", "--threads", "1")
    options += ("--spill-folder", spill)
    timed = succeed(tmp_path / "first", "benchmark", folder, *options)
    assert timed.value(FACTOR) == 0.995
    assert "DuckDB: 1GB, threads: 1" in timed.summary
    assert re.search(r"Floor.*\nRun: .* times the floor\nPeak memory: \d\.\d GB", timed.summary)
    assert "Slowest models" in timed.summary
    assert list(spill.iterdir()) == []


def test_the_limits_reach_duckdb_and_what_spills_is_private(tmp_path):
    before = duckdb_settings()
    query = "select current_setting('threads'), current_setting('temp_directory')"
    with limited_to(Resources("1GB", 1, tmp_path)), connect(tmp_path / "w.duckdb") as connection:
        threads, spill = connection.execute(query).fetchone()
        assert (threads, os.path.dirname(spill)) == (1, str(tmp_path))
        assert os.name == "nt" or os.stat(spill).st_mode & 0o077 == 0
    assert duckdb_settings() == before


@pytest.mark.parametrize(("limit", "models"), [("4GB", 1), ("7999MB", 1), ("8GB", 2), ("1TB", 2)])
def test_under_a_low_limit_the_models_are_built_one_at_a_time(limit, models):
    with limited_to(Resources(limit)):
        assert models_at_once() == models


@pytest.mark.parametrize(
    ("option", "value"),
    [("--memory-limit", "lots"), ("--threads", "0"), ("--spill-folder", "nowhere")],
)
def test_a_bad_limit_exits_with_2(tmp_path, option, value):
    done = command("check", tmp_path, option, value)
    assert done.returncode == 2
    assert re.search(f"error: (argument {option}|{value}): ", done.stderr)


@pytest.mark.parametrize("name", ["MEDICARE_QUALITY_MEMORY_LIMIT", "MEDICARE_QUALITY_THREADS"])
def test_a_bad_variable_is_named(tmp_path, monkeypatch, name):
    monkeypatch.setenv(name, "lots")
    done = command("check", tmp_path)
    assert (done.returncode, done.stderr.split(":")[1]) == (2, f" {name}")
