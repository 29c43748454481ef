"""CMS's published files, which are known by their headers and stored a cell to a row.

The seed `published_columns` says which measure and field each header holds.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from medicare_quality.errors import InputError, located
from medicare_quality.intake import values
from medicare_quality.intake.cells import read_header
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.sources import Source
from medicare_quality.intake.tables import Column, Table, plain_name
from medicare_quality.warehouse import Connection, identifier, literal, scalar

TABLE = "published_values"

# Fields that any list of providers might have, and so say nothing of what a file is.
_COMMON_FIELDS = ("ccn", "name", "address", "city", "state", "certified_date")
_KINDS_WITHOUT_A_YEAR = ("dfc", "dfc_national")
_THE_FILES_MEASURE = "*"
_STATED_YEAR = re.compile(r"^[pf]y(\d{4})")
# What CMS prints in place of a number, beyond the usual spellings of no value.
_WORDS_FOR_NUMBERS = r"<\s*\d+|no reduction|insufficient data"
_NUMBER = Column("number_value", "decimal(20, 6)")


@dataclass(frozen=True)
class PublishedColumn:
    kind: str
    header: str
    measure_id: str
    field: str
    type: str
    needed_with: str


@dataclass(frozen=True)
class PublishedFile:
    """A recognised file. Its `columns` have the headers as this file spells them."""

    kind: str
    header_row: int
    columns: tuple[PublishedColumn, ...]
    stated_year: int | None


def recognise(
    connection: Connection, source: Source, known: Sequence[PublishedColumn]
) -> PublishedFile | None:
    header = read_header(connection, source, [column.header for column in known])
    cells = {_STATED_YEAR.sub("", plain_name(cell)): cell for cell in header.cells}
    found = [
        replace(column, header=cells[plain_name(column.header)])
        for column in known
        if plain_name(column.header) in cells
    ]
    telling = {column.kind for column in found if column.field not in _COMMON_FIELDS}
    if not telling:
        return None
    kind = Counter(column.kind for column in found if column.kind in telling).most_common(1)[0][0]
    columns = [column for column in found if column.kind == kind]
    measures = {column.measure_id for column in columns} - {"", _THE_FILES_MEASURE}
    if len(measures) == 1:
        columns = [
            replace(column, measure_id=min(measures))
            if column.measure_id == _THE_FILES_MEASURE
            else column
            for column in columns
        ]
    years = [
        int(match[1]) for cell in header.cells if (match := _STATED_YEAR.match(plain_name(cell)))
    ]
    return PublishedFile(kind, header.row, tuple(columns), years[0] if years else None)


def read_published(
    connection: Connection,
    source: Source,
    file: PublishedFile,
    known: Sequence[PublishedColumn],
    relation: str,
    scratch: Path,
    year: int | None,
) -> None:
    """Append the file's cells to `relation`. `year` is the user's, for a file that states none."""
    _check_columns(source, file, known)
    _read_cells(connection, source, file, scratch)
    _check_numbers(connection, source)
    period = scalar(
        connection, "select strftime(max(date_value), '%Y-%m') from cells where type = 'period'"
    )
    if file.kind == "dfc" and period is None:
        raise InputError(f"{located(source.name, None, 'Claims Date')}: no row has the period.")
    connection.execute(
        f"insert into {relation} by name select ? as kind, ? as year, ? as period, "
        "* exclude (header, type) from cells where field != 'ccn'",
        [file.kind, _year(connection, source, file, year), period],
    )


def _check_columns(source: Source, file: PublishedFile, known: Sequence[PublishedColumn]) -> None:
    present = {(column.measure_id, column.field) for column in file.columns}
    for column in known:
        is_needed = column.field in ("ccn", "period") or (
            (column.measure_id, column.needed_with) in present
        )
        if (
            column.kind == file.kind
            and is_needed
            and (column.measure_id, column.field) not in present
        ):
            raise InputError(
                f"{located(source.name, file.header_row, column.header)}: this column is required, "
                "and the header does not have it."
            )


def _year(
    connection: Connection, source: Source, file: PublishedFile, given: int | None
) -> int | None:
    if file.kind in _KINDS_WITHOUT_A_YEAR:
        return None
    if file.stated_year is None and given is None:
        raise InputError(f"{source.name}: the file does not state its year. Give it with --year.")
    return file.stated_year or given


def _read_cells(connection: Connection, source: Source, file: PublishedFile, scratch: Path) -> None:
    """Leaves a temporary table, `cells`."""
    types = {column.header: column for column in file.columns}
    table = Table(
        source.name,
        tuple(
            Column(
                header,
                "date" if column.type == "date" else "string",
                may_be_blank=column.field != "ccn",
            )
            for header, column in types.items()
        ),
    )
    create_table(connection, "printed_rows", table)
    read_file(connection, source, table, "printed_rows", scratch)
    ccn = next(
        (identifier(column.header) for column in file.columns if column.field == "ccn"), "null"
    )
    cells = ", ".join(
        f"{{header: {literal(column.header)}, measure_id: nullif({literal(column.measure_id)}, ''), "
        f"field: {literal(column.field)}, type: {literal(column.type)}, "
        f"text_value: cast({identifier(column.header)} as varchar)}}"
        for column in file.columns
    )
    connection.execute(
        f"create or replace temp table cells as select cast({ccn} as varchar) as ccn, source_file, "
        f"source_row, unnest([{cells}], recursive := true) from printed_rows"
    )
    connection.execute("drop table printed_rows")

    has_decimal_commas = scalar(
        connection,
        "select bool_or(regexp_full_match(text_value, ?)) from cells where type = 'number'",
        values.DECIMAL_COMMA,
    )
    style = values.NumberStyle(",", None) if has_decimal_commas else values.NumberStyle()
    # A period is two dates with a dash between them, and is known by its end.
    period_end = r"regexp_extract(text_value, '(\d{4}-\d\d-\d\d|[^- ]+)$')"
    connection.execute(
        f"""create or replace temp table cells as select *,
            case when type = 'number' then {values.parsed("text_value", _NUMBER, style)} end
                as number_value,
            case when type in ('date', 'period')
                then {values.parsed(period_end, Column("end", "date"), style)} end as date_value
        from cells"""
    )


def _check_numbers(connection: Connection, source: Source) -> None:
    fault = connection.execute(
        "select source_row, header, text_value from cells where type = 'number' "
        f"and number_value is null and not {values.is_blank('text_value', _NUMBER)} "
        "and not regexp_full_match(lower(text_value), ?) order by all limit 1",
        [_WORDS_FOR_NUMBERS],
    ).fetchone()
    if fault:
        row, header, text = fault
        where = located(source.name, row, header)
        raise InputError(f"{where}: {text[:40]!r} is not {values.expectation(_NUMBER)}.")
