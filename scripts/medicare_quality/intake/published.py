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
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Column, Table, plain_name
from medicare_quality.warehouse import Connection, identifier, literal, scalar

TABLE = "published_values"

# Fields that any list of providers might have, and so say nothing of what a file is.
_COMMON_FIELDS = (
    "ccn",
    "name",
    "address",
    "city",
    "state",
    "certified_date",
    "year",
    "measure_name",
)
_KINDS_WITHOUT_A_YEAR = ("dfc", "dfc_national")
_THE_FILES_MEASURE = "*"
_REPORT = "hrrp_report"
_STATED_YEAR = re.compile(r"^[pf]y(\d{4})")
# What CMS prints in place of a number, beyond the usual spellings of no value.
_WORDS_FOR_NUMBERS = r"<\s*\d+|no reduction|insufficient data|nq|too few to report"
# A footnote's number after a value, or the most that points could be.
_AFTER_NUMBERS = r"\s*(\(\d+\)|out of \d+)$"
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
        if plain_name(column.header) in cells and column.type != "value"
    ]
    telling = {column.kind for column in found if column.field not in _COMMON_FIELDS}
    if not telling:
        return None
    counts = Counter(column.kind for column in found if column.kind in telling)
    kind = max(sorted(counts, reverse=True), key=lambda kind: counts[kind])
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
    _name_measures(connection, source, file, known)
    _check_numbers(connection, source)
    period = scalar(
        connection, "select strftime(max(date_value), '%Y-%m') from cells where type = 'period'"
    )
    if file.kind == "dfc" and period is None:
        raise InputError(f"{located(source.name, None, 'Claims Date')}: no row has the period.")
    connection.execute(
        f"""insert into {relation} by name
        select ? as kind, ? as period, * exclude (header, type), coalesce(
            max(number_value) filter (field = 'year') over (partition by source_row), ?
        ) as year
        from cells qualify field not in ('ccn', 'year', 'measure_name')""",
        [file.kind, period, _year(source, file, year)],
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


def _year(source: Source, file: PublishedFile, given: int | None) -> int | None:
    if file.kind in _KINDS_WITHOUT_A_YEAR:
        return None
    has_column = any(column.field == "year" for column in file.columns)
    if file.stated_year is None and given is None and not has_column:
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
        f"{{header: {literal(column.header)}, "
        f"measure_id: nullif({literal(column.measure_id)}, ''), "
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
    bare_number = f"regexp_replace(text_value, '{_AFTER_NUMBERS}', '')"
    # A period is two dates with a dash between them, and is known by its end.
    period_end = r"regexp_extract(text_value, '(\d{4}-\d\d-\d\d|[^- ]+)$')"
    connection.execute(
        f"""create or replace temp table cells as select *,
            case when type = 'number' then {values.parsed(bare_number, _NUMBER, style)} end
                as number_value,
            case when type in ('date', 'period')
                then {values.parsed(period_end, Column("end", "date"), style)} end as date_value
        from cells"""
    )


def _name_measures(
    connection: Connection, source: Source, file: PublishedFile, known: Sequence[PublishedColumn]
) -> None:
    """In a file with a row for each measure, one cell of the row names it."""
    measures = {
        plain_name(column.header): column.measure_id
        for column in known
        if column.kind == file.kind and column.type == "value"
    }
    if file.kind == _REPORT:
        # The report is for one hospital, which it does not name, and has notes below its tables.
        stated = re.search(r"(?<![0-9])[0-9]{6}(?![0-9])", Path(source.name).name)
        connection.execute("update cells set ccn = ?", [stated[0] if stated else "REPORT"])
        connection.execute(
            "delete from cells where source_row in "
            "(select source_row from cells group by all having count(number_value) = 0)"
        )
    names = connection.execute(
        "select text_value, header, min(source_row) from cells "
        "where field = 'measure_name' group by all order by 3"
    )
    for name, header, row in names.fetchall():
        if plain_name(name or "") not in measures:
            raise InputError(
                f"{located(source.name, row, header)}: {name!r} is not a known measure."
            )
        connection.execute(
            "update cells set measure_id = ? where measure_id = ? and source_row in "
            "(select source_row from cells where field = 'measure_name' and text_value = ?)",
            [measures[plain_name(name)], _THE_FILES_MEASURE, name],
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
