"""A build that dbt has compiled once is replayed, and gives what dbt would."""

import gzip

import duckdb
import pytest

from medicare_quality.engines.recordings import entry_for, read
from medicare_quality.engines.replay import replay
from support.runs import command, succeed, write_table

# An excess of 0.1 on 5% of payments is a cut of 0.5%.
RESULT = {
    **{"ccn": "330001", "fiscal_year": 2018, "program": "hrrp", "measure_id": "readm_hf"},
    **{"rate": 1.1, "cases": 100, "payment_ratio": 0.05},
}
FACTOR = "select adjustment_factor::double from hrrp_adjustments"


def step(name, sql, *parents, kind="model", table=None, severity="ERROR", error_if="!= 0"):
    config = {"fail_calc": "count(*)", "warn_if": "!= 0", "error_if": error_if}
    node = {
        **{"name": name, "relation_name": name, "schema": "main", "resource_type": kind},
        **{"original_file_path": f"{name}.csv", "description": "", "compiled_code": sql},
        **{"config": config | {"severity": severity}, "depends_on": {"nodes": parents}},
    }
    return {name: {"node": node, "table": table and f"create table {name}({table});"}}


@pytest.mark.parametrize(
    ("sql", "options", "outcome"),
    [
        ("from doubled where n > 9", {}, ("pass", 0)),
        ("from doubled", {"severity": "warn"}, ("warn", 2)),
        ("from doubled", {"error_if": "< 0"}, ("warn", 2)),
        ("from doubled", {}, None),
        ("from doubled where error('broken')", {}, None),
    ],
)
def test_a_replay_runs_parents_first_and_leaves_any_failure_to_dbt(tmp_path, sql, options, outcome):
    project = tmp_path / "l'été [1]"
    project.mkdir()
    (project / "given.csv").write_text("code,n\n007,1\nnull,2\n")
    steps = {
        **step("gate", sql, "doubled", kind="test", **options),
        **step("doubled", "select 2 * n as n, code from shown", "shown", table="code text, n int"),
        **step("shown", "from given", "given", "source.input"),
        **step("given", None, kind="seed", table="code text, n int"),
    }
    with duckdb.connect() as connection:
        results = {node.name: node for node in replay(connection, steps, project)}
        assert connection.execute("from doubled order by n").fetchall() == [("007", 2), (None, 4)]
    assert (results and (results["gate"].status, results["gate"].failures)) == (outcome or {})


def test_a_recording_is_for_the_same_files_arguments_and_columns(tmp_path):
    with duckdb.connect() as connection:

        def entry(*arguments):
            return entry_for(tmp_path, connection, *arguments)

        (tmp_path / "seed.csv").write_text("1")
        connection.execute("create table given (a int)")
        seen = [entry("a"), entry("b")]
        connection.execute("insert into given values (1)")
        (tmp_path / "target").mkdir()
        (tmp_path / "target/manifest.json").write_text("{}")
        assert entry("a") == seen[0]
        connection.execute("alter table given add column b int")
        seen.append(entry("a"))
        (tmp_path / "seed.csv").write_text("2")
        assert len({*seen, entry("a")}) == 4


@pytest.mark.parametrize("content", [b"", b"damaged", gzip.compress(b'{"a": 1}')[:-9]])
def test_a_damaged_recording_is_none(tmp_path, content):
    (tmp_path / "entry").write_bytes(content)
    assert read(tmp_path / "entry") == {}


def contents(output):
    """Every relation's kind, columns and rows."""
    columns = output.rows(
        "select table_schema, table_name, table_type, list((column_name, data_type, is_nullable) "
        "order by ordinal_position) from information_schema.columns "
        "join information_schema.tables using (table_schema, table_name) group by all order by all"
    )
    return [(row, output.rows(f"from {row[0]}.{row[1]} order by all")) for row in columns]


@pytest.mark.slow
def test_a_second_run_reuses_the_sql_and_not_the_input(tmp_path, monkeypatch):
    monkeypatch.setenv("MEDICARE_QUALITY_CACHE", str(tmp_path / "cache"))
    folder, options = tmp_path / "in", ("--program", "hrrp")
    write_table(folder, "hospital_results", [RESULT])
    built = succeed(tmp_path / "out", "run", folder, *options)
    by_dbt = contents(built)
    (entry,) = (tmp_path / "cache").iterdir()
    written = entry.stat().st_mtime_ns
    assert b"330001" not in gzip.decompress(entry.read_bytes())

    replayed = succeed(tmp_path / "out", "run", folder, *options)
    assert (contents(replayed), replayed.summary) == (by_dbt, built.summary)
    write_table(folder, "hospital_results", [RESULT | {"rate": 1.2}])
    assert succeed(tmp_path / "out", "run", folder, *options).value(FACTOR) == 0.99
    assert entry.stat().st_mtime_ns == written

    write_table(folder, "hospital_results", [RESULT, RESULT | {"rate": 1.2}])
    refused = command("run", folder, *options, "--output", tmp_path / "out")
    assert refused.returncode == 2
    assert "hospital_results.csv, row 2" in refused.stderr
