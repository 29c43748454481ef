"""The models on DuckDB, in the warehouse file itself."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from medicare_quality.engines import recordings
from medicare_quality.engines.dbt_process import DbtProcess, NodeResult
from medicare_quality.engines.protocols import Columns, Texts
from medicare_quality.engines.replay import replay
from medicare_quality.errors import InputError
from medicare_quality.warehouse import (
    INPUT_SCHEMA,
    Connection,
    column_types,
    connect,
    identifier,
    table_names,
)

# Each model's compiled SQL, which what-if runs again.
COMPILED_MODELS = "compiled_models"
_SET_ASIDE = "medicare_quality_held_"


class DuckDatabase:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def relations(self) -> set[str]:
        return table_names(self._connection)

    def views(self) -> set[str]:
        query = "select view_name from duckdb_views() where schema_name = current_schema()"
        return {name for (name,) in self.rows(query)}

    def column_names(self, query: str) -> list[str]:
        return list(column_types(self._connection, f"(\n{query}\n)"))

    def rows(self, query: str, *parameters: object) -> list[tuple[Any, ...]]:
        return self._connection.execute(query, parameters).fetchall()

    def columns(self, query: str, *parameters: object) -> Columns:
        found = self._connection.execute(query, parameters).fetchnumpy()
        return {name: np.asarray(data) for name, data in found.items()}

    def keep(self, name: str, query: str, *parameters: object) -> None:
        self._connection.execute(f"create or replace temp table {name} as {query}", parameters)

    def hold(self, view: str) -> None:
        if view not in self.views():
            return
        self._connection.execute(f"alter view {view} rename to {_SET_ASIDE}{view}")
        self._connection.execute(f"create table {view} as select * from {_SET_ASIDE}{view}")

    def let_go(self) -> None:
        for name in self.relations():
            if (view := name.removeprefix(_SET_ASIDE)) != name:
                self._connection.execute(f"drop table {view}; alter view {name} rename to {view}")

    def clear(self, table: str) -> None:
        self._connection.execute(f"delete from {table}")

    def append(self, table: str, rows: Texts) -> None:
        columns = [list(column) for column in zip(*rows, strict=True)]
        selected = ", ".join(["unnest(cast(? as varchar[]))"] * len(columns))
        self._connection.execute(f"insert into {table} select {selected}", columns)


class DuckEngine:
    def __init__(
        self, warehouse: Path, schema: str | None = None, dbt: DbtProcess | None = None
    ) -> None:
        self._warehouse = warehouse
        self._dbt = dbt or DbtProcess(warehouse.parent)
        self._schema = schema or "main"
        self._has_replayed = False

    def take_input(self, tables: Collection[str]) -> str:
        return INPUT_SCHEMA

    def expect_build(self) -> None:
        if not self._has_replayed:
            self._dbt.warm_up()

    def build(
        self,
        project: Path,
        variables: Mapping[str, object],
        select: Sequence[str],
        exclude: Sequence[str] = (),
    ) -> list[NodeResult]:
        with connect(self._warehouse) as connection:
            entry = recordings.entry_for(project, connection, variables, select, exclude)
            if steps := recordings.read(entry):
                self._dbt.close()
            nodes = replay(connection, steps, project)
        self._has_replayed = bool(nodes)
        if not nodes:
            nodes = self._dbt.build(project, variables, select, exclude)
            if all(node.status in ("success", "pass", "warn") for node in nodes):
                with connect(self._warehouse, read_only=True) as connection:
                    recordings.record(entry, project, connection)
        return nodes

    @contextmanager
    def opened(self) -> Iterator[DuckDatabase]:
        """Changes are kept only if all of them succeed."""
        with connect(self._warehouse) as connection:
            query = "select 1 from information_schema.schemata where schema_name = ?"
            if not connection.execute(query, [self._schema]).fetchall():
                raise InputError(f"{self._warehouse}: has no schema {self._schema}.")
            connection.execute(f"use {identifier(self._schema)}")
            connection.begin()
            yield DuckDatabase(connection)
            connection.commit()

    def leave_results(self, nodes: Sequence[NodeResult]) -> None:
        with connect(self._warehouse) as connection:
            store_models(connection, nodes)


def store_models(connection: Connection, nodes: Sequence[NodeResult]) -> None:
    models = {node.name: node.sql for node in nodes if node.kind == "model"}
    connection.execute(
        f"create or replace table {COMPILED_MODELS} as "
        "select unnest(cast(? as varchar[])) as name, unnest(cast(? as varchar[])) as sql",
        [list(models), list(models.values())],
    )
