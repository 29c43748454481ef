"""Turns dbt's test results into messages that say where in the input a fault is."""

from collections.abc import Sequence
from pathlib import Path

from medicare_quality.console import counted
from medicare_quality.dbt_process import NodeResult
from medicare_quality.errors import InputError, RunError, located
from medicare_quality.warehouse import Connection, column_types, connect

_LOCATIONS_SHOWN = 3


def enforce_gates(results: Sequence[NodeResult], warehouse: Path) -> list[str]:
    """Raise if a model or a gate failed. Otherwise return the gates' warnings."""
    failed = [result for result in results if result.status == "fail"]
    warned = [result for result in results if result.status == "warn"]
    with connect(warehouse, read_only=True) as connection:
        failures = "\n".join(_describe(connection, result) for result in failed)
        warnings = [_describe(connection, result) for result in warned]

    # A gate on the input names the column at fault. Any other is an invariant of the results.
    if any("column" in result.meta for result in failed):
        raise InputError(failures)
    if failed:
        raise RunError(f"A check on the results failed.\n{failures}")
    broken = [f"{result.name}: {result.message}" for result in results if result.status == "error"]
    if broken:
        raise RunError("\n".join(broken))
    return warnings


def _describe(connection: Connection, test: NodeResult) -> str:
    """Only locations are read from the failing rows, since the rest of a row may be a patient's."""
    finding = f"{test.description or 'Failed.'} ({counted(test.failures, 'row')}; test {test.name})"
    rows = f"(\n{test.sql}\n)"
    if "source_row" not in column_types(connection, rows):
        return finding
    places = connection.execute(
        f"select distinct source_file, source_row from {rows} order by all limit {_LOCATIONS_SHOWN}"
    ).fetchall()
    where = "; ".join(located(file, row, test.meta.get("column")) for file, row in places)
    return f"{where}: {finding}"
