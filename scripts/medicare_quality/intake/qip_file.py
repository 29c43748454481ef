"""CMS's Complete QIP Data file, which is known by its headers and stored a cell to a row."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from medicare_quality.errors import InputError, located
from medicare_quality.intake import values
from medicare_quality.intake.cells import read_header
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import Column, Table, plain_name
from medicare_quality.project import read_seed
from medicare_quality.warehouse import Connection, identifier, literal

TABLE = "qip_file_cells"

_MARKS = ("Total Performance Score", "CMS Certification Number (CCN)", "CMS Certification Number")
_TEXT_FIELDS = ("ccn", "name", "address", "city", "state", "score_basis")
_OPTIONAL_FIELDS = ("name", "address", "city", "state", "score_basis", "numerator", "denominator")
# What CMS prints in place of a number, beyond the usual spellings of no value.
_WORDS_FOR_NUMBERS = r"<\s*\d+|no reduction"


@dataclass(frozen=True)
class _FileColumn:
    header: str
    field: str


@cache
def _layouts() -> dict[int, list[_FileColumn]]:
    layouts: dict[int, list[_FileColumn]] = {}
    for row in read_seed("codes/qip_file_columns.csv"):
        layouts.setdefault(int(row["payment_year"]), []).append(
            _FileColumn(row["header"], row["field"])
        )
    return layouts


def is_qip_file(connection: Connection, path: Path) -> bool:
    names = {plain_name(cell) for cell in read_header(connection, path, _MARKS).cells}
    return len(names & {plain_name(mark) for mark in _MARKS}) >= 2


def read_qip_file(
    connection: Connection, path: Path, relation: str, scratch: Path, year: int | None
) -> int:
    """Append the file's cells to `relation`, and return its payment year."""
    header = read_header(connection, path, _MARKS)
    payment_year = _payment_year(path, header.cells, year)
    layout = _layouts()[payment_year]
    # The reduction's header holds the year, which a file named by --year does not state.
    printed = {
        column.header: next(
            (cell for cell in header.cells if "paymentreduction" in plain_name(cell)), column.header
        )
        if column.field == "payment_reduction_pct"
        else column.header
        for column in layout
    }
    table = Table(
        path.name,
        tuple(
            Column(
                printed[column.header],
                "date" if column.field == "certified_date" else "string",
                required=column.field not in _OPTIONAL_FIELDS,
                may_be_blank=column.field != "ccn",
            )
            for column in layout
        ),
    )
    create_table(connection, "printed_rows", table)
    read_file(connection, path, table, "printed_rows", scratch)

    ccn = next(column.header for column in layout if column.field == "ccn")
    cells = ", ".join(
        f"{{header: {literal(column.header)}, field: {literal(column.field)}, "
        f"text_value: cast({identifier(printed[column.header])} as varchar)}}"
        for column in layout
    )
    connection.execute(
        f"create or replace temp table printed_cells as select {identifier(ccn)} as ccn, "
        f"source_file, source_row, unnest([{cells}], recursive := true) from printed_rows"
    )
    connection.execute("drop table printed_rows")
    _append_cells(connection, path, relation, payment_year)
    return payment_year


def _payment_year(path: Path, headers: tuple[str, ...], year: int | None) -> int:
    stated = [
        int(match[1]) for cell in headers if (match := re.match(r"py(\d{4})", plain_name(cell)))
    ]
    payment_year = stated[0] if stated else year
    if payment_year is None:
        raise InputError(f"{path}: the file does not state its payment year. Give it with --year.")
    if payment_year not in _layouts():
        known = ", ".join(map(str, sorted(_layouts())))
        raise InputError(
            f"{path}: this is a QIP file for payment year {payment_year}. "
            f"The years that can be read are: {known}."
        )
    return payment_year


def _append_cells(connection: Connection, path: Path, relation: str, payment_year: int) -> None:
    number = Column("number_value", "decimal(20, 6)")
    is_number = f"field not in ({', '.join(map(literal, (*_TEXT_FIELDS, 'certified_date')))})"
    has_decimal_commas = connection.execute(
        f"select 1 from printed_cells where {is_number} and regexp_full_match(text_value, ?)",
        [values.DECIMAL_COMMA],
    ).fetchone()
    style = values.NumberStyle(",", None) if has_decimal_commas else values.NumberStyle()
    connection.execute(
        "create or replace temp table printed_cells as select *, "
        f"case when {is_number} then {values.parsed('text_value', number, style)} end "
        "as number_value, "
        "case when field = 'certified_date' then cast(text_value as date) end as date_value "
        "from printed_cells"
    )
    fault = connection.execute(
        f"select source_row, header, text_value from printed_cells where {is_number} "
        f"and number_value is null and not {values.is_blank('text_value', number)} "
        "and not regexp_full_match(lower(text_value), ?) order by all limit 1",
        [_WORDS_FOR_NUMBERS],
    ).fetchone()
    if fault:
        row, header, text = fault
        raise InputError(
            f"{located(path, row, header)}: {text[:40]!r} is not {values.expectation(number)}."
        )
    connection.execute(
        f"insert into {relation} by name "
        f"select {payment_year} as payment_year, * exclude (field) from printed_cells"
    )
