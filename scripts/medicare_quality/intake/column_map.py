"""The user's own names for files and columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatch
from pathlib import Path

from medicare_quality.errors import InputError, located
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import Column, Table, input_tables, plain_name
from medicare_quality.intake.unpacking import unpack
from medicare_quality.warehouse import Connection

NAME = "column_map"

_COLUMNS = (
    Column("table", "string", required=True, may_be_blank=False),
    *(Column(name, "string") for name in ("column", "header", "file")),
)


@dataclass
class ColumnMap:
    """The input tables with the user's headers, and the patterns of each one's file names."""

    tables: dict[str, Table] = field(default_factory=lambda: dict(input_tables()))
    patterns: dict[str, str] = field(default_factory=dict)

    def table_of(self, file_name: str) -> str | None:
        matches = (t for pattern, t in self.patterns.items() if fnmatch(file_name.lower(), pattern))
        return next(matches, None)


def is_column_map(path: Path) -> bool:
    return plain_name(path.name.split(".")[0]) == plain_name(NAME)


def read_column_maps(connection: Connection, paths: Sequence[Path], scratch: Path) -> ColumnMap:
    mapping, layout = ColumnMap(), Table(NAME, _COLUMNS)
    create_table(connection, NAME, layout)
    for source in (source for path in paths for source in unpack(path, scratch)):
        read_file(connection, source, layout, NAME, scratch)
    for name, column, header, pattern, file, row in connection.table(NAME).fetchall():
        if (table := mapping.tables.get(name.lower())) is None:
            raise InputError(f"{located(file, row, 'table')}: {name!r} is not an input table.")
        if pattern:
            mapping.patterns[pattern.lower()] = table.name
        if not column and not header:
            continue
        if not header:
            raise InputError(f"{located(file, row, 'header')}: give your name for the column.")
        if (column or "").lower() not in [known.name for known in table.columns]:
            where = located(file, row, "column")
            raise InputError(f"{where}: {column!r} is not a column of {table.name}.")
        mapping.tables[table.name] = _renamed(table, column.lower(), header)
    connection.execute(f"drop table {NAME}")
    return mapping


def _renamed(table: Table, name: str, header: str) -> Table:
    """The user's header comes first, and no longer stands for a column that has its name."""

    def headers(column: Column) -> tuple[str, ...]:
        others = tuple(text for text in column.names if plain_name(text) != plain_name(header))
        return (header, *others) if column.name == name else others or (f"{column.name} (unused)",)

    return replace(table, columns=tuple(replace(c, headers=headers(c)) for c in table.columns))
