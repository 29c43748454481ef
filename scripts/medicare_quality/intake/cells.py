"""Presents a file to SQL as rows of cells named c0, c1 and so on, with their row numbers."""

import csv
import glob
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from medicare_quality.errors import InputError
from medicare_quality.intake import limits, text_files
from medicare_quality.intake.source import Source
from medicare_quality.intake.text_files import Header
from medicare_quality.warehouse import Connection, column_types, literal


@dataclass(frozen=True)
class Cells:
    query: str
    types: Sequence[str]


def read_header(connection: Connection, source: Source, names: Collection[str]) -> Header:
    if source.is_parquet:
        header = Header(",", 1, tuple(_parquet_types(connection, source)))
    else:
        header = text_files.find_header(source.path, names)
    limits.check_columns(source.name, len(header.cells))
    return header


def direct_cells(connection: Connection, source: Source, header: Header) -> Cells | None:
    """The file through DuckDB's own reader, unless it needs tidying first."""
    names = [f"c{index}" for index in range(len(header.cells))]
    if source.is_parquet:
        # A window function would number the rows on one thread.
        query = (
            f"select {', '.join(names)}, file_row_number + 1 as source_row "
            f"from {_parquet(source.path)} as file({', '.join(names)})"
        )
        return Cells(query, list(_parquet_types(connection, source).values()))
    text_files.check_line_lengths(source)
    if not text_files.is_plain(source.path, header):
        return None
    reader = _csv(source.path, dict.fromkeys(names, "varchar"), header.delimiter)
    query = f"select *, row_number() over () + 1 as source_row from {reader}"
    return Cells(query, ["VARCHAR"] * len(names))


@contextmanager
def tidied_cells(source: Source, header: Header, scratch: Path) -> Iterator[Cells]:
    """The file rewritten as plain UTF-8, by a reader that is slower but can name a faulty row."""
    tidy = scratch / "tidied.csv"
    columns = {f"c{index}": "varchar" for index in range(len(header.cells))}
    try:
        with tidy.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
            writer.writerow([*columns, "source_row"])
            writer.writerows([*cells, row] for row, cells in text_files.data_rows(source, header))
        reader = _csv(tidy, columns | {"source_row": "bigint"}, ",")
        yield Cells(f"select * from {reader}", ["VARCHAR"] * len(columns))
    finally:
        tidy.unlink(missing_ok=True)


def _exactly(path: Path) -> str:
    """DuckDB treats a path as a pattern."""
    return literal(glob.escape(str(path.resolve())))


def _parquet(path: Path) -> str:
    return f"read_parquet({_exactly(path)}, hive_partitioning = false)"


def _parquet_types(connection: Connection, source: Source) -> dict[str, str]:
    try:
        return column_types(connection, _parquet(source.path))
    except duckdb.Error:
        raise InputError(f"{source.name}: not a readable Parquet file.") from None


def _csv(path: Path, columns: dict[str, str], delimiter: str) -> str:
    declared = ", ".join(f"{name}: '{kind}'" for name, kind in columns.items())
    return (
        f"read_csv({_exactly(path)}, auto_detect = false, header = true, "
        f"delim = {literal(delimiter)}, quote = '\"', escape = '\"', columns = {{{declared}}}, "
        "compression = 'none', hive_partitioning = false)"
    )
