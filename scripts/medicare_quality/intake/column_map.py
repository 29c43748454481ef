"""The user's own names for files and columns."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from medicare_quality.errors import InputError, located
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import Column, Table, input_tables, plain_name
from medicare_quality.intake.unpacking import unpack
from medicare_quality.warehouse import Connection

NAME = "column_map"
CODE_TABLES = (
    *("episode_measures", "triggers", "sub_groups_details", "attribution"),
    *("service_assignment", "service_groups", "exclusions", "ra"),
)
UNUSED = "unused"

_COLUMNS = (
    Column("table", "string", required=True, may_be_blank=False),
    *(Column(name, "string") for name in ("column", "header", "file", "text", "value")),
)


class Wording(NamedTuple):
    """What a code table's `text` stands for in a column. With no text, it is what a blank does.

    Where the column is `unused`, so is all that is under `header`, or each row with `text` there.
    """

    table: str
    pattern: str
    column: str
    header: str
    text: str
    value: str


@dataclass
class ColumnMap:
    """The input tables with the user's headers, and the patterns of each one's file names."""

    tables: dict[str, Table] = field(default_factory=lambda: dict(input_tables()))
    patterns: dict[str, str] = field(default_factory=dict)
    wordings: list[Wording] = field(default_factory=list)
    unused_sheets: list[str] = field(default_factory=list)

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
    for *cells, file, row in connection.table(NAME).fetchall():
        name, column, header, pattern, text, value = (cell or "" for cell in cells)
        if name.lower() == UNUSED and pattern:
            mapping.unused_sheets.append(pattern.lower())
            continue
        if (table := mapping.tables.get(name.lower())) is None:
            raise InputError(f"{located(file, row, 'table')}: {name!r} is not an input table.")
        if pattern:
            mapping.patterns[pattern.lower()] = table.name
        if column or header or text or value:
            wording = Wording(table.name, pattern.lower(), column.lower(), header, text, value)
            _add(mapping, wording, file, row)
    connection.execute(f"drop table {NAME}")
    return mapping


def _add(mapping: ColumnMap, wording: Wording, file: str, row: int) -> None:
    table, is_unused = mapping.tables[wording.table], wording.column == UNUSED
    is_worded = bool(wording.text or wording.value)
    if not wording.header and (is_unused or not is_worded):
        raise InputError(f"{located(file, row, 'header')}: give your name for the column.")
    if not is_unused and wording.column not in [known.name for known in table.columns]:
        where = located(file, row, "column")
        raise InputError(f"{where}: {wording.column!r} is not a column of {table.name}.")
    if is_unused or is_worded:
        if table.name not in CODE_TABLES:
            raise InputError(
                f"{located(file, row, 'table')}: text, value and {UNUSED} are only for an "
                "episode measure's code tables."
            )
        mapping.wordings.append(wording)
    if wording.header and not is_unused:
        mapping.tables[table.name] = _renamed(table, wording.column, wording.header)


def _renamed(table: Table, name: str, header: str) -> Table:
    """The user's header comes first, and no longer stands for a column that has its name."""

    def headers(column: Column) -> tuple[str, ...]:
        others = tuple(text for text in column.names if plain_name(text) != plain_name(header))
        return (header, *others) if column.name == name else others or (f"{column.name} (unused)",)

    return replace(table, columns=tuple(replace(c, headers=headers(c)) for c in table.columns))
