"""Has dbt map the claim layouts' typed tables to the input tables.

A run is planned from what its input tables hold, so these models are built ahead of the rest. They
are built in a warehouse of their own, which is not kept.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from medicare_quality.console import counted, progress
from medicare_quality.engines.dbt_process import DbtProcess, NodeResult
from medicare_quality.engines.duckdb_engine import DuckEngine
from medicare_quality.errors import RunError
from medicare_quality.findings import Finding
from medicare_quality.intake.reader import create_table
from medicare_quality.intake.tables import INPUT_SCHEMA, Table
from medicare_quality.project import disabled_files, project_root, scratch_project, skip_parsing
from medicare_quality.warehouse import WAREHOUSE_FILE, Connection, connect, literal

_DATABASE = "claim_layouts"
_MODELS = "models/staging/layouts"
_COMBINED = "stg_layouts__"
_ONLY_THE_LAYOUTS = (
    *("seeds/", "tests/data/", "models/**", "!models/staging/_sources.yml", f"!{_MODELS}/**"),
    "*_unit_tests.yml",
)


def relation_of(part: str) -> str:
    """Where the rows of a part go, within `mapped`."""
    return f"{_DATABASE}.{INPUT_SCHEMA}.{part}"


@contextmanager
def mapped(
    connection: Connection,
    parts: Collection[Table],
    layouts: Collection[str],
    scratch: Path | None = None,
) -> Iterator[list[Finding]]:
    """The caller fills the parts' tables. On leaving, their rows are in the connection's input
    tables, and the list holds what the layouts' tests found."""
    findings: list[Finding] = []
    with TemporaryDirectory(dir=scratch) as name, closing(DbtProcess(Path(name))) as dbt:
        dbt.warm_up()
        warehouse = Path(name) / WAREHOUSE_FILE
        with _attached(connection, warehouse):
            connection.execute(f"create schema {_DATABASE}.{INPUT_SCHEMA}")
            for part in parts:
                create_table(connection, relation_of(part.name), part)
            for table in _fed_tables(layouts):
                connection.execute(
                    f"create table {relation_of(table)} as from {INPUT_SCHEMA}.{table}"
                )
            yield findings
        progress(f"Mapping the claim layouts: {', '.join(sorted(layouts))}")
        nodes = _build(DuckEngine(warehouse, dbt=dbt), parts, layouts)
        findings += _findings(warehouse, nodes)
        with _attached(connection, warehouse):
            _take_rows(connection, layouts)


@contextmanager
def _attached(connection: Connection, warehouse: Path) -> Iterator[None]:
    connection.execute(f"attach {literal(warehouse)} as {_DATABASE}")
    try:
        yield
    finally:
        connection.execute(f"detach {_DATABASE}")


def _fed_tables(layouts: Collection[str]) -> list[str]:
    off = set(disabled_files(layouts))
    return sorted(
        path.stem.removeprefix(_COMBINED)
        for path in (project_root() / _MODELS).glob(f"*/{_COMBINED}*.sql")
        if f"{_MODELS}/{path.parent.name}/*.*" not in off
    )


def _build(
    engine: DuckEngine, parts: Collection[Table], layouts: Collection[str]
) -> list[NodeResult]:
    variables = {
        "input_schema": INPUT_SCHEMA,
        "input_layouts": sorted(layouts),
        "input_tables": {part.name: part.name for part in parts},
        "layouts_are_typed": True,
        "input_is_clean": True,
        "gates_stop": False,
    }
    with scratch_project(with_demo=False) as project:
        skip_parsing(project, [*_ONLY_THE_LAYOUTS, *disabled_files(layouts)])
        nodes = engine.build(project, variables, [f"path:{_MODELS}"])
    if broken := [f"{node.name}: {node.message}" for node in nodes if node.status == "error"]:
        raise RunError("\n".join(broken))
    return nodes


def _findings(warehouse: Path, nodes: Sequence[NodeResult]) -> list[Finding]:
    """A warning is a note on the layout. An error names the first row at fault in each file."""
    findings = []
    with connect(warehouse, read_only=True) as connection:
        for test in (node for node in nodes if node.status in ("warn", "fail")):
            if test.severity == "warning":
                unit = test.meta.get("counts")
                count = f" ({counted(test.failures, unit)})" if unit else ""
                findings.append(Finding("warning", "layout", test.description + count))
                continue
            query = (
                f"select source_file, min(source_row) from (\n{test.sql}\n) group by 1 order by 1"
            )
            message = test.description[0].lower() + test.description[1:]
            findings += [
                Finding("error", test.name, message, file, row, test.meta["column"])
                for file, row in connection.execute(query).fetchall()
            ]
    return findings


def _take_rows(connection: Connection, layouts: Collection[str]) -> None:
    for table in _fed_tables(layouts):
        connection.execute(
            f"create or replace table {INPUT_SCHEMA}.{table} as "
            f"select * exclude (copies) from {_DATABASE}.main.{_COMBINED}{table}"
        )
