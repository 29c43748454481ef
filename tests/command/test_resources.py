"""The benchmark, the limits on DuckDB and the cache of dbt's parse."""

import os
import re

import pytest

from medicare_quality.engines.parse_cache import cached_parse
from medicare_quality.resources import Resources, duckdb_settings, limited_to, models_at_once
from medicare_quality.warehouse import connect
from support.runs import command, succeed, write_table

# An excess of 0.1 on 5% of payments is a cut of 0.5%.
RESULT = {
    **{"ccn": "330001", "fiscal_year": 2018, "program": "hrrp", "measure_id": "readm_hf"},
    **{"rate": 1.1, "cases": 100, "payment_ratio": 0.05},
}
FACTOR = "select adjustment_factor::double from hrrp_adjustments"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("MEDICARE_QUALITY_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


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


@pytest.mark.slow
def test_a_second_run_reuses_the_parse_and_not_the_input(tmp_path, cache):
    folder, options = tmp_path / "in", ("--program", "hrrp")
    write_table(folder, "hospital_results", [RESULT])
    succeed(tmp_path / "first", "run", folder, *options)
    (entry,) = cache.iterdir()
    assert b"330001" not in entry.read_bytes()
    write_table(folder, "hospital_results", [RESULT | {"rate": 1.2}])
    assert succeed(tmp_path / "second", "run", folder, *options).value(FACTOR) == 0.99
    assert list(cache.iterdir()) == [entry]
    entry.write_bytes(b"damaged")
    assert succeed(tmp_path / "third", "run", folder, *options).value(FACTOR) == 0.99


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


@pytest.mark.parametrize(
    ("model", "settings", "is_found"),
    [("select 1", ["a"], True), ("select 2", ["a"], False), ("select 1", ["b"], False)],
)
def test_a_parse_is_reused_unchanged_and_for_the_same_project(
    tmp_path, cache, model, settings, is_found
):
    first, second = (tmp_path / name / "target/partial_parse.msgpack" for name in "12")
    for parse, sql in ((first, "select 1"), (second, model)):
        parse.parent.mkdir(parents=True)
        (parse.parents[1] / "model.sql").write_text(sql)
    with cached_parse(first.parents[1], ["a"]):
        first.write_bytes(b"as dbt wrote it")
    with cached_parse(second.parents[1], settings):
        assert (second.exists() and second.read_bytes() == b"as dbt wrote it") == is_found


@pytest.mark.parametrize("name", ["MEDICARE_QUALITY_MEMORY_LIMIT", "MEDICARE_QUALITY_THREADS"])
def test_a_bad_variable_is_named(tmp_path, monkeypatch, name):
    monkeypatch.setenv(name, "lots")
    done = command("check", tmp_path)
    assert (done.returncode, done.stderr.split(":")[1]) == (2, f" {name}")
