"""Reads one file into a table of typed columns, or says which cell is at fault."""

from collections.abc import Mapping
from pathlib import Path

import duckdb

from medicare_quality.errors import InputError, located
from medicare_quality.intake import values
from medicare_quality.intake.cells import (
    Cells,
    direct_cells,
    read_header,
    tidied_cells,
)
from medicare_quality.intake.sources import Source
from medicare_quality.intake.tables import Column, Table, plain_name
from medicare_quality.intake.text_files import Header
from medicare_quality.intake.values import NumberStyle
from medicare_quality.warehouse import Connection, identifier, literal, scalar

_FAULT = "unreadable cell"


def create_table(connection: Connection, relation: str, table: Table) -> None:
    columns = ", ".join(f"{identifier(column.name)} {column.data_type}" for column in table.columns)
    connection.execute(
        f"create or replace table {relation} ({columns}, source_file varchar, source_row bigint)"
    )


def read_file(
    connection: Connection, source: Source, table: Table, relation: str, scratch: Path
) -> list[str]:
    """Append the file's rows to `relation`. Returns the headers that are no column of `table`."""
    header = read_header(connection, source, [column.name for column in table.columns])
    positions = _match_columns(source, header, table)
    style = NumberStyle(group="," if header.delimiter == "," else None)

    cells = direct_cells(connection, source, header)
    if cells is None or not _append(connection, source, relation, cells, positions, style):
        if cells is not None and source.is_parquet:
            raise _first_fault(connection, source, table, cells, positions, style)
        with tidied_cells(source, header, scratch) as tidied:
            if _has_decimal_commas(connection, tidied, positions):
                style = NumberStyle(point=",", group=None)
            if not _append(connection, source, relation, tidied, positions, style):
                raise _first_fault(connection, source, table, tidied, positions, style)

    used = set(positions.values())
    return [cell for index, cell in enumerate(header.cells) if index not in used and cell.strip()]


def _match_columns(source: Source, header: Header, table: Table) -> dict[Column, int]:
    names = [plain_name(cell) for cell in header.cells]
    positions = {}
    for column in table.columns:
        where = located(source.name, None if source.is_parquet else header.row, column.name)
        found = names.count(plain_name(column.name))
        if found > 1:
            raise InputError(f"{where}: the header has this column {found} times.")
        if found:
            positions[column] = names.index(plain_name(column.name))
        elif column.required:
            raise InputError(f"{where}: this column is required, and the header does not have it.")
    return positions


def _texts(cells: Cells, positions: Mapping[Column, int]) -> str:
    texts = ", ".join(
        f"{values.cell_text(f'c{index}', cells.types[index])} as c{index}"
        for index in positions.values()
    )
    return f"(select {texts}, source_row from ({cells.query}))"


def _is_allowed_blank(column: Column, index: int) -> str:
    return values.is_blank(f"c{index}", column) if column.may_be_blank else "false"


def _append(
    connection: Connection,
    source: Source,
    relation: str,
    cells: Cells,
    positions: Mapping[Column, int],
    style: NumberStyle,
) -> bool:
    """Insert every row, or none if any is at fault."""
    typed = ", ".join(
        f"coalesce({values.parsed(f'c{index}', column, style)}, "
        f"case when not {_is_allowed_blank(column, index)} then error('{_FAULT}') end) "
        f"as {identifier(column.name)}"
        for column, index in positions.items()
    )
    try:
        connection.execute(
            f"insert into {relation} by name "
            f"select {typed}, {literal(source.name)} as source_file, source_row "
            f"from {_texts(cells, positions)}"
        )
    except (duckdb.InvalidInputException, duckdb.ConversionException):
        # DuckDB's message quotes the row, which may be a patient's, so it is never shown.
        return False
    return True


def _has_decimal_commas(
    connection: Connection, cells: Cells, positions: Mapping[Column, int]
) -> bool:
    """Whether some number has a comma that must be decimal, and none has a point."""
    numbers = [
        f"c{index}" for column, index in positions.items() if column.data_type.startswith("decimal")
    ]
    if not numbers:
        return False
    query = (
        "select bool_or(regexp_full_match(cell, ?)) "
        r"and not bool_or(regexp_matches(cell, '\d\.\d')) "
        f"from (select unnest([{', '.join(numbers)}]) as cell from {_texts(cells, positions)})"
    )
    return bool(scalar(connection, query, values.DECIMAL_COMMA))


def _first_fault(
    connection: Connection,
    source: Source,
    table: Table,
    cells: Cells,
    positions: Mapping[Column, int],
    style: NumberStyle,
) -> InputError:
    columns = list(positions)
    checks = " ".join(
        f"when ({values.parsed(f'c{index}', column, style)}) is null "
        f"and not {_is_allowed_blank(column, index)} "
        f"then ({place}, c{index}, {values.is_blank(f'c{index}', column)})"
        for place, (column, index) in enumerate(positions.items())
    )
    try:
        found = connection.execute(
            f"select source_row, case {checks} end as fault from {_texts(cells, positions)} "
            "where fault is not null order by source_row limit 1"
        ).fetchone()
    except duckdb.Error:
        found = None
    if found is None:
        return InputError(f"{source.name}: the file is damaged, or has a row too long to read.")
    row, (place, text, is_blank) = found
    where = located(source.name, row, columns[place].name)
    if is_blank:
        return InputError(f"{where}: a value is required.")
    shown = "the value" if table.holds_patients else repr(text[:40])
    return InputError(f"{where}: {shown} is not {values.expectation(columns[place])}.")
