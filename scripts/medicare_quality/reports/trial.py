"""A stand-in for a finished run's warehouse, in which its models can run on other rates.

It is held in memory under the warehouse's own name, so each model's SQL runs exactly as dbt
compiled it. The stored warehouse is attached beside it, read-only.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from graphlib import TopologicalSorter
from pathlib import Path

import duckdb

from medicare_quality.engines.duckdb_engine import COMPILED_MODELS
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import connect, identifier, literal, scalar


def _relation(name: str, schema: str = "main", catalog: str = "warehouse") -> str:
    return ".".join(map(identifier, (catalog, schema, name)))


class Trial:
    """Holds `wanted` and all that they read. `changed` is a copy, for the caller to update."""

    def __init__(
        self, results: Results, changed: str, wanted: Collection[str], fixed: Collection[str]
    ) -> None:
        stored = results.connection
        path = scalar(stored, "select path from duckdb_databases() where path is not null")
        self._models = {_relation(n): sql for n, sql in stored.table(COMPILED_MODELS).fetchall()}
        listed = "select table_name, table_schema from information_schema.tables"
        self._stored = {_relation(*row): row for row in stored.execute(listed).fetchall()}
        self._parents: dict[str, set[str]] = {}
        pending = list(map(_relation, wanted))
        while pending:
            if (name := pending.pop()) not in self._parents:
                self._parents[name] = {n for n in self._stored if n in self._models.get(name, "")}
                pending += self._parents[name]

        self.connection = connect(Path(":memory:"))
        self.connection.execute("attach ':memory:' as warehouse; use warehouse")
        self.connection.execute(f"attach {literal(path)} as stored (read_only)")
        self._order = list(TopologicalSorter(self._parents).static_order())
        self._followers, copied = {_relation(changed)}, set(map(_relation, (changed, *fixed)))
        for name in self._order:
            if self._parents[name] & self._followers and name not in copied:
                self._followers.add(name)
            table, schema = self._stored[name]
            # Nothing that is rescored reads the claims, whose Parquet files may have moved.
            with suppress(duckdb.IOException):
                self.connection.execute(
                    f"create schema if not exists {identifier(schema)}; "
                    f"create {'table' if name in copied else 'view'} {name} "
                    f"as from {_relation(table, schema, 'stored')}"
                )
        self._followers -= copied
        self._amendments = defaultdict[str, list[tuple[str, Sequence[object]]]](list)

    def amend(self, table: str, clauses: str, parameters: Sequence[object]) -> None:
        """Update a table at `rebuild`, before any model reads it. `clauses` follow the word set."""
        self._amendments[_relation(table)].append((clauses, parameters))

    def rebuild(self) -> set[str]:
        """Run each model that follows from the changed table. Returns their names."""
        for name in self._order:
            if name in self._followers:
                self.connection.execute(f"drop view {name}")
                self.connection.execute(f"create table {name} as (\n{self._models[name]}\n)")
            for clauses, parameters in self._amendments[name]:
                self.connection.execute(f"update {name} set {clauses}", parameters)
        return {self._stored[name][0] for name in self._followers}
