"""CMS's published files, which are known by their headers and stored a cell to a row."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from medicare_quality.errors import InputError, located
from medicare_quality.intake import values
from medicare_quality.intake.cells import read_header
from medicare_quality.intake.cms import impact
from medicare_quality.intake.cms.headers import (
    STATED_YEAR,
    THE_FILES_MEASURE,
    PublishedColumn,
    Term,
    read_headers,
)
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Column, Table, plain_name
from medicare_quality.warehouse import Connection, identifier, literal, scalar

TABLE = "published_values"
KINDS_WITHOUT_A_YEAR = ("dfc", "dfc_national")

# Fields that hold a result. A file with none of them is of no use, whatever else it has.
_RESULT_FIELDS = {
    *("rate", "event_rate", "score", "stars", "total_performance_score", "domain_score"),
    *("total_hac_score", "z_score", "points", "adjustment_factor", "observed"),
}
REPORT = "hrrp_report"
_KINDS_WITHOUT_A_CCN = ("dfc_national", REPORT)
# What CMS prints in place of a number, beyond the usual spellings of no value.
_WORDS_FOR_NUMBERS = (
    r"<\s*\d+|nq|n/a|\**|(no|not|insufficient|too few|suppressed|data suppressed)\b[a-z /.-]*"
)
# Footnote marks after a value, and the most that points could be.
_AFTER_NUMBERS = r"(\s*(\(\d+(, ?\d+)*\)|out of \d+|\*+))+$"
# CMS writes 07-OCT-97, and a spreadsheet 10/7/97. Medicare began in 1966.
_FULL_YEAR = (
    r"regexp_replace(regexp_replace(text_value, '^(\d\d?[-/]\w+[-/])([6-9]\d)$', '\119\2'), "
    r"'^(\d\d?[-/]\w+[-/])([0-5]\d)$', '\120\2')"
)
_DAY_NUMBERS = values.NumberStyle(has_day_numbers=True)
_DATE = Column("date_value", "date")
_NUMBER = Column("number_value", "decimal(20, 6)")


@dataclass(frozen=True)
class PublishedFile:
    """A recognised file. Its `columns` have the headers as this file spells them.

    `unclear` are headers that seem to hold a score or a rate, but of no one known measure.
    """

    kind: str
    header_row: int
    columns: tuple[PublishedColumn, ...]
    stated_year: int | None
    unclear: tuple[str, ...] = ()


def recognise(
    connection: Connection,
    source: Source,
    known: Sequence[PublishedColumn],
    terms: Sequence[Term] = (),
) -> PublishedFile | None:
    header = read_header(connection, source, [column.header for column in known])
    names = [plain_name(cell) for cell in header.cells]
    year = next((int(match[1]) for name in names if (match := STATED_YEAR.match(name))), None)
    cells, kinds = list(header.cells), {column.kind for column in known} - {impact.KIND}
    if own := impact.of_its_year(cells):
        (year, cells), kinds = own, {impact.KIND}
    readings = []
    for kind in sorted(kinds, reverse=True):
        columns, unclear = read_headers(
            cells,
            [column for column in known if column.kind == kind],
            [term for term in terms if term.kind == kind],
        )
        if _is_of_kind(kind, {column.field for column in columns}, names):
            readings.append(PublishedFile(kind, header.row, tuple(columns), year, tuple(unclear)))
    return max(readings, key=lambda file: len(file.columns), default=None)


def _is_of_kind(kind: str, fields: set[str], headers: Sequence[str]) -> bool:
    """A table of states has a facility file's measures, but neither numbers nor names."""
    if kind != impact.KIND and fields.isdisjoint(_RESULT_FIELDS):
        return False
    if kind in _KINDS_WITHOUT_A_CCN:
        return "state" not in headers
    return not fields.isdisjoint(("ccn", "name"))


def read_published(
    connection: Connection,
    source: Source,
    file: PublishedFile,
    known: Sequence[PublishedColumn],
    relation: str,
    scratch: Path,
    year: int | None,
    terms: Sequence[Term] = (),
) -> None:
    """Append the file's cells to `relation`. `year` is for a file that states none."""
    _check_columns(source, file, known)
    _read_cells(connection, source, file, scratch)
    _name_measures(connection, source, file, known, terms)
    _check_numbers(connection, source)
    _check_dates(connection, source)
    period = scalar(
        connection, "select strftime(max(date_value), '%Y-%m') from cells where field = 'period'"
    )
    if file.kind == "dfc" and period is None and scalar(connection, "select count(*) from cells"):
        raise InputError(f"{located(source.name, None, 'Claims Date')}: no row has the period.")
    year = None if file.kind in KINDS_WITHOUT_A_YEAR else file.stated_year or year
    connection.execute(
        f"""insert into {relation} by name
        select ? as kind, ? as period, * exclude (header, type), coalesce(
            max(number_value) filter (field = 'year') over (partition by source_row), ?
        ) as year
        from cells qualify field not in ('ccn', 'year', 'measure_name')""",
        [file.kind, period, year],
    )


def report_ccn(source: Source) -> str:
    """CMS starts the name of a hospital's report with its number."""
    stated = re.search(r"(?<![0-9])[0-9]{6}(?![0-9])", Path(source.name).name)
    return stated[0] if stated else "REPORT"


def _check_columns(source: Source, file: PublishedFile, known: Sequence[PublishedColumn]) -> None:
    present = {column.slot for column in file.columns}
    for column in known:
        is_needed = column.field in ("ccn", "period") or (
            (column.measure_id, column.needed_with) in present
        )
        if column.kind == file.kind and is_needed and column.slot not in present:
            raise InputError(
                f"{located(source.name, file.header_row, column.header)}: this column is required, "
                "and the header does not have it."
            )


def _read_cells(connection: Connection, source: Source, file: PublishedFile, scratch: Path) -> None:
    """Leaves a temporary table, `cells`."""
    types = {column.header: column for column in file.columns}
    table = Table(
        source.name,
        tuple(
            Column(
                header,
                "string",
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
            case type
                when 'period' then {values.parsed(period_end, _DATE, style)}
                when 'date'
                    then {values.parsed(_FULL_YEAR, _DATE, _DAY_NUMBERS)}
            end as date_value
        from cells"""
    )


def _name_measures(
    connection: Connection,
    source: Source,
    file: PublishedFile,
    known: Sequence[PublishedColumn],
    terms: Sequence[Term],
) -> None:
    """In a file with a row for each measure, one cell of the row names it."""
    measures = {
        plain_name(column.header): column.measure_id
        for column in known
        if column.kind == file.kind and column.type == "value"
    }
    if file.kind == REPORT:
        # The report is for one hospital, which it does not name, and has notes below its tables.
        connection.execute("update cells set ccn = ?", [report_ccn(source)])
        # Its shares and ratios are fractions, whichever way a cell is formatted.
        connection.execute(
            "update cells set number_value = number_value * 0.01 "
            "where contains(text_value, '%') and field not in ('predicted', 'expected')"
        )
        connection.execute(
            "delete from cells where source_row in "
            "(select source_row from cells group by all having count(number_value) = 0)"
        )
    names = connection.execute(
        "select text_value, header, min(source_row) from cells "
        "where field = 'measure_name' group by all order by 3"
    )
    for name, header, row in names.fetchall():
        plain = plain_name(name or "")
        described = (
            term.meaning
            for term in terms
            if (term.kind, term.role) == (file.kind, "measure") and re.search(term.pattern, plain)
        )
        if not (measure := measures.get(plain) or next(described, None)):
            raise InputError(
                f"{located(source.name, row, header)}: {name!r} is not a known measure."
            )
        connection.execute(
            "update cells set measure_id = ? where measure_id = ? and source_row in "
            "(select source_row from cells where field = 'measure_name' and text_value = ?)",
            [measure, THE_FILES_MEASURE, name],
        )


def _check_dates(connection: Connection, source: Source) -> None:
    """A certification date decides eligibility. Any other is only a hint of the year."""
    fault = connection.execute(
        "select source_row, header, text_value from cells where field = 'certified_date' "
        f"and date_value is null and not {values.is_blank('text_value', _DATE)} "
        "order by all limit 1"
    ).fetchone()
    if fault:
        row, header, text = fault
        where = located(source.name, row, header)
        raise InputError(f"{where}: {text[:40]!r} is not {values.expectation(_DATE)}.")


def _check_numbers(connection: Connection, source: Source) -> None:
    fault = connection.execute(
        "select source_row, header, text_value from cells where type = 'number' "
        f"and number_value is null and not {values.is_blank('text_value', _NUMBER)} "
        "and not regexp_full_match(regexp_replace(lower(text_value), ?, ''), ?) "
        "order by all limit 1",
        [_AFTER_NUMBERS, _WORDS_FOR_NUMBERS],
    ).fetchone()
    if fault:
        row, header, text = fault
        where = located(source.name, row, header)
        raise InputError(f"{where}: {text[:40]!r} is not {values.expectation(_NUMBER)}.")
