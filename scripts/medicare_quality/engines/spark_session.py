"""A Spark session, and its relations as a Database."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow
from pyspark.errors import PySparkException
from pyspark.logger import PySparkLogger
from pyspark.sql import DataFrame, SparkSession

from medicare_quality.engines.protocols import Columns, Texts
from medicare_quality.errors import InputError, RunError
from medicare_quality.project import read_yaml
from medicare_quality.resources import duckdb_settings

_DEFAULT_SCHEMA = "medicare_quality"
# These, like Spark's own log, quote the values that a query fails on.
_CLIENT_LOGS = ("SQLQueryContextLogger", "DataFrameQueryContextLogger")
_LOCAL = {
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.host": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.log.level": "OFF",
    "spark.driver.maxResultSize": "0",
    # Most joins are to a seed, and by default each takes a page of tens of megabytes.
    "spark.buffer.pageSize": "1m",
    "spark.driver.extraJavaOptions": "-XX:+UseParallelGC",
}


def schema_name(given: str | None) -> str:
    name = given or os.environ.get("MEDICARE_QUALITY_SPARK_SCHEMA", _DEFAULT_SCHEMA)
    if not (name.isascii() and name.isidentifier()):
        raise InputError(f"{name}: a Spark schema's name must be letters, digits and underscores.")
    return name


@contextmanager
def session(scratch: Path | None) -> Iterator[SparkSession]:
    """The cluster that SPARK_REMOTE names, or else a local session.

    A local one keeps its tables in `scratch` or, without that, where plain dbt keeps them.
    """
    for name in _CLIENT_LOGS:
        PySparkLogger.getLogger(name).disabled = True
    profile = read_yaml("profiles.yml")["medicare_quality"]["outputs"]["spark"]
    settings = dict(profile["server_side_parameters"])
    if "SPARK_REMOTE" not in os.environ:
        os.environ.setdefault("SPARK_LOCAL_IP", _LOCAL["spark.driver.bindAddress"])
        settings |= _local_settings(scratch)
    try:
        spark = SparkSession.Builder().config(map=settings).getOrCreate()
    except PySparkException as error:
        raise RunError(f"Spark did not start. It needs Java 17 or later. {error}") from None
    try:
        yield spark
    except PySparkException as error:
        raise RunError(f"Spark failed: {error.getCondition()}.") from None
    finally:
        spark.stop()


def _local_settings(scratch: Path | None) -> dict[str, str]:
    limits = duckdb_settings()
    threads = limits.get("threads") or str(os.cpu_count() or 1)
    settings = _LOCAL | {
        "spark.master": f"local[{threads}]",
        "spark.sql.shuffle.partitions": threads,
        "spark.driver.memory": os.environ.get("MEDICARE_QUALITY_SPARK_MEMORY", "4g"),
    }
    if scratch is None:
        return settings | {"spark.sql.catalogImplementation": "hive"}
    return settings | {
        "spark.sql.warehouse.dir": (scratch / "tables").as_uri(),
        "spark.local.dir": limits.get("temp_directory", str(scratch / "spill")),
    }


class SparkDatabase:
    def __init__(self, spark: SparkSession, schema: str) -> None:
        self._spark = spark
        spark.sql(f"create schema if not exists {schema}")
        spark.sql(f"use {schema}")

    def _frame(self, query: str, parameters: tuple[object, ...] = ()) -> DataFrame:
        return self._spark.sql(query, args=list(parameters) or None)

    def relations(self) -> set[str]:
        return {row.tableName for row in self._frame("show tables").collect()}

    def views(self) -> set[str]:
        return {row.viewName for row in self._frame("show views").collect()}

    def column_names(self, query: str) -> list[str]:
        return list(self._frame(query).columns)

    def rows(self, query: str, *parameters: object) -> list[tuple[Any, ...]]:
        return [tuple(row) for row in self._frame(query, parameters).collect()]

    def columns(self, query: str, *parameters: object) -> Columns:
        table = self._frame(query, parameters).toArrow()
        return {name: table[name].to_numpy().copy() for name in table.column_names}

    def keep(self, name: str, query: str, *parameters: object) -> None:
        self._frame(query, parameters).localCheckpoint().createOrReplaceTempView(name)

    def hold(self, view: str) -> None:
        """Spark works the view out again for each query."""

    def let_go(self) -> None:
        """Nothing was held."""

    def clear(self, table: str) -> None:
        self._frame(f"truncate table {table}")

    def append(self, table: str, rows: Texts) -> None:
        types = self._spark.table(table).dtypes
        cells = [pyarrow.array(column, pyarrow.string()) for column in zip(*rows, strict=True)]
        frame = self._spark.createDataFrame(pyarrow.table(cells, names=[name for name, _ in types]))
        frame.select([frame[name].cast(kind) for name, kind in types]).write.insertInto(table)
