"""Presents a file to SQL as rows of cells named c0, c1 and so on, with their row numbers."""

import csv
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from medicare_quality.errors import InputError
from medicare_quality.intake import limits, text_files
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import plain_name
from medicare_quality.intake.text_files import Header
from medicare_quality.warehouse import Connection, column_types, exactly, literal

_INSTANT = "TIMESTAMP WITH TIME ZONE"


@dataclass(frozen=True)
class Cells:
    query: str
    types: Sequence[str]


def read_header(connection: Connection, source: Source, names: Collection[str]) -> Header:
    """The file's own headers, then those of its partition folders that it lacks."""
    if source.is_parquet:
        header = Header(",", 1, tuple(_parquet_types(connection, source)))
    else:
        header = text_files.find_header(source.path, names)
    limits.check_columns(source.name, len(header.cells))
    own = set(map(plain_name, header.cells))
    added = {key: value for key, value in source.partitions if own and plain_name(key) not in own}
    return replace(header, cells=(*header.cells, *added), constants=tuple(added.values()))


def direct_cells(connection: Connection, source: Source, header: Header) -> Cells | None:
    """The file through DuckDB's own reader, unless it needs tidying first."""
    if source.is_parquet:
        return _with_constants(_parquet_cells(connection, source), header)
    text_files.check_line_lengths(source)
    if not text_files.is_plain(source.path, header):
        return None
    columns = {f"c{index}": "varchar" for index in range(header.width)}
    reader = _csv(source.path, columns, header.delimiter)
    query = f"select *, row_number() over () + {1 - source.added_rows} as source_row from {reader}"
    return _with_constants(Cells(query, ["VARCHAR"] * header.width), header)


@contextmanager
def tidied_cells(
    source: Source, header: Header, scratch: Path, unread: Collection[int] = ()
) -> Iterator[Cells]:
    """The file rewritten as plain UTF-8, by a reader that is slower but can name a faulty row."""
    tidy = scratch / "tidied.csv"
    columns = {f"c{index}": "varchar" for index in range(header.width)}
    try:
        with tidy.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
            writer.writerow([*columns, "source_row"])
            rows = text_files.data_rows(source, header, unread)
            writer.writerows([*cells, row - source.added_rows] for row, cells in rows)
        reader = _csv(tidy, columns | {"source_row": "bigint"}, ",")
        yield _with_constants(Cells(f"select * from {reader}", ["VARCHAR"] * header.width), header)
    finally:
        tidy.unlink(missing_ok=True)


def _with_constants(cells: Cells, header: Header) -> Cells:
    added = [f"{literal(v)} as c{i}" for i, v in enumerate(header.constants, start=header.width)]
    query = f"select {', '.join(['*', *added])} from ({cells.query})"
    return Cells(query, [*cells.types, *["VARCHAR"] * len(added)])


def _parquet_cells(connection: Connection, source: Source) -> Cells:
    """An instant falls on its day in UTC, or in the zone that the file names: never in ours."""
    types = _parquet_types(connection, source)
    zones = _zones(connection, source) if _INSTANT in types.values() else {}
    names = [f"c{index}" for index in range(len(types))]
    selected = [
        f"cast(timezone({literal(zones.get(header, 'UTC'))}, {name}) as date) as {name}"
        if kind == _INSTANT
        else name
        for name, (header, kind) in zip(names, types.items(), strict=True)
    ]
    # A window function would number the rows on one thread.
    query = (
        f"select {', '.join(selected)}, file_row_number + 1 as source_row "
        f"from {_parquet(source.path)} as file({', '.join(names)})"
    )
    return Cells(query, ["DATE" if kind == _INSTANT else kind for kind in types.values()])


def _zones(connection: Connection, source: Source) -> dict[str, str]:
    """The time zones that pandas recorded for its columns."""
    query = f"""
        select noted ->> 'name', noted -> 'metadata' ->> 'timezone' as zone
        from (
            select unnest(json_extract(try(cast(decode(value) as json)), '$.columns[*]')) as noted
            from parquet_kv_metadata({exactly(source.path)}) where key = 'pandas'
        )
        where zone in (select name from pg_timezone_names())"""
    return dict(connection.execute(query).fetchall())


def _parquet(path: Path) -> str:
    return f"read_parquet({exactly(path)}, hive_partitioning = false)"


def _parquet_types(connection: Connection, source: Source) -> dict[str, str]:
    try:
        return column_types(connection, _parquet(source.path))
    except duckdb.Error:
        raise InputError(f"{source.name}: not a readable Parquet file.") from None


def _csv(path: Path, columns: dict[str, str], delimiter: str) -> str:
    declared = ", ".join(f"{name}: '{kind}'" for name, kind in columns.items())
    return (
        f"read_csv({exactly(path)}, auto_detect = false, header = true, "
        f"delim = {literal(delimiter)}, quote = '\"', escape = '\"', columns = {{{declared}}}, "
        "compression = 'none', hive_partitioning = false)"
    )
