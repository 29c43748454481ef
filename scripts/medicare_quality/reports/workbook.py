"""One Excel workbook of the provider-level results. It holds no patient, and no small count."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from medicare_quality.reports.formats import SMALLEST_SHOWN
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import column_types, identifier, literal

WORKBOOK_FILE = "results.xlsx"
# Excel's limit, less the headings.
MOST_ROWS = 1_048_575


@dataclass(frozen=True)
class _Sheet:
    """`spread` names the columns that are repeated for each measure, in the latest year."""

    name: str
    table: str
    about: str
    columns: str = "*"
    rest: str = ""
    spread: tuple[str, ...] = ()


_LATEST = "qualify year = max(year) over ()"
_NO_COUNTS = "columns(lambda c: c not in ('units', 'observed', 'expected', 'patients'))"
_SHEETS = (
    _Sheet("Organisations", "organization_impacts", "What each program costs each organisation."),
    _Sheet(
        "Providers",
        "provider_impacts",
        "Each provider's score, change in payments, dollars at risk and next step, by program and "
        "year. A step is in points for the QIP and VBP, in readmissions for HRRP, and in the total "
        "score for HAC. Priority 1 saves most for the least.",
    ),
    _Sheet(
        "Costliest measures",
        "organization_measure_costs",
        "Each measure's share of the cuts. Rows with no organisation are of the whole input.",
    ),
    _Sheet(
        "QIP forecast", "qip_forecasts", "Expected scores, with an 80% range. All are estimates."
    ),
    _Sheet(
        "QIP measures",
        "qip_measure_scores",
        "Points and rates in the latest year, with the marks of the facility's total.",
        spread=("score", "rate", "carried_from"),
    ),
    _Sheet("Stars", "star_ratings", "Star ratings."),
    _Sheet(
        "Dialysis rates",
        "esrd_measure_rates",
        "Rates computed from your rows, in the latest year.",
        "* exclude (numerator, denominator, patients, unsuppressed_rate, reason)",
        f"where rate is not null {_LATEST}",
    ),
    _Sheet(
        "Standardized ratios",
        "esrd_standardized_ratios",
        "SMR, SHR, STrR and SRR in the latest year.",
        _NO_COUNTS,
        f"where ratio is not null {_LATEST}",
    ),
    _Sheet("Hospital dollars", "hospital_impacts", "VBP, HRRP and HAC together."),
    _Sheet("VBP measures", "vbp_measure_scores", "Points in the latest year.", spread=("score",)),
    _Sheet(
        "HRRP ratios", "hrrp_conditions", "Ratios in the latest year.", spread=("excess_ratio",)
    ),
    _Sheet("HAC measures", "hac_measure_scores", "The latest year.", spread=("z_score", "points")),
    _Sheet(
        "MIPS points",
        "mips_cost_points",
        f"Cost scores and points. Under {SMALLEST_SHOWN} episodes, both count and score are blank.",
        "* replace ("
        + ", ".join(
            f"if(episodes < {SMALLEST_SHOWN}, null, {c}) as {c}" for c in ("episodes", "score")
        )
        + ")",
    ),
)
# A warehouse of an earlier release has only these in place of provider_impacts.
_TOTALS = (
    _Sheet("QIP", "qip_total_scores", "Totals and reductions."),
    _Sheet("VBP", "vbp_total_scores", "Totals and adjustment factors."),
    _Sheet("HRRP", "hrrp_adjustments", "Adjustment factors."),
    _Sheet("HAC", "hac_total_scores", "Totals and penalties."),
)
_NOTES = (
    "These are unofficial estimates, not issued by CMS.",
    "is_estimate marks a forecast, or figures that rest on an estimated factor, estimated payments "
    "or paid claims. is_provisional marks assumed rules, uses_carried_rates and carried_from "
    "results carried over from an earlier year, has_input_gap a figure that lacks some input, "
    "and projected_from a year that is not over.",
    "A blank is not known, and is never a zero. A negative impact is a loss. Where "
    "providers_unknown is over 0, a sum of dollars leaves out that many providers.",
    "Every other table, and the measures of earlier years, are CSV files in the folder results "
    "beside this workbook. docs/result-columns.md describes each column.",
)
_YEARS = ("year", "payment_year", "fiscal_year")


def write_workbook(results: Results, folder: Path, only: str | None, *, is_synthetic: bool) -> None:
    """`only` is the one organisation to keep."""
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        # The time of writing would make the same results give other bytes.
        book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        about, listed = book.add_worksheet("About"), []
        for sheet in (*_SHEETS, *(() if "provider_impacts" in results.tables else _TOTALS)):
            for name, rows in _write_table(book, results, sheet, only):
                listed.append((name, f"{sheet.about} {rows:,} rows of {sheet.table}."))
        notes = [
            *(["All data here is synthetic."] if is_synthetic else []),
            *([f"Only {only} is here. The whole input is still the norm."] if only else []),
            *_NOTES,
        ]
        if warnings := len(results.rows("data_quality_findings")):
            notes.append(f"Warnings about the input: {warnings}. See reports/diagnostics.html.")
        about.set_column(0, 0, 24, book.add_format({"bold": True, "valign": "top"}))
        about.set_column(1, 1, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        lines = [("Medicare quality results", notes[0]), *(("", n) for n in notes[1:]), ("", "")]
        for number, line in enumerate([*lines, *listed]):
            for place, text in enumerate(line):
                about.write_string(number, place, text)
    (folder / WORKBOOK_FILE).write_bytes(content.getvalue())


def _query(results: Results, sheet: _Sheet, only: str | None) -> str | None:
    """The sheet's rows, latest first, with each provider's name and organisation beside its CCN."""
    if sheet.table not in results.tables:
        return None
    rows = f"(select {sheet.columns} from {sheet.table} {sheet.rest})"
    rows = _spread(results, sheet) if sheet.spread else rows
    own = list(column_types(results.connection, rows))
    columns = list(map(identifier, own))
    if "ccn" in own and "providers" in results.tables:
        known = column_types(results.connection, "providers")
        added = [n for n in ("name", "state", "organization") if n in known and n not in own]
        after = own.index("ccn") + 1
        columns[after:after] = added
        rows += f" left join (select ccn, {', '.join(added)} from providers) using (ccn)"
    elif only and "organization" not in own:
        return None
    kept = f"where organization = {literal(only)}" if only else ""
    first = [f"{name} desc" for name in _YEARS if name in own]
    first += [name for name in ("program", "organization", "cost_rank") if "cost_rank" in own]
    return f"select {', '.join(columns)} from {rows} {kept} order by {', '.join(first + columns)}"


def _spread(results: Results, sheet: _Sheet) -> str:
    known = column_types(results.connection, sheet.table)
    year, values = next(n for n in _YEARS if n in known), [n for n in sheet.spread if n in known]
    latest = f"{sheet.table} where {year} = (select max({year}) from {sheet.table})"
    counts = ", ".join(f"count({value}) as {value}" for value in values)
    cells = [
        f"max({value}) filter (measure_id = {literal(row['measure_id'])}) "
        f"as {identifier(row['measure_id'] + ' ' + value)}"
        for row in results.query(f"select measure_id, {counts} from {latest} group by 1 order by 1")
        for value in values
        if row[value]
    ]
    rows = f"select {', '.join([year, 'ccn', *cells])} from {latest} group by all"
    if sheet.table == "qip_measure_scores":
        marks = "columns('^(payment_year|ccn|is_provisional|has_input_gap|projected_from)$')"
        rows = f"from ({rows}) left join (select {marks} from qip_total_scores) using ({year}, ccn)"
    return f"({rows})"


def _write_table(
    book: Workbook, results: Results, sheet: _Sheet, only: str | None
) -> Iterator[tuple[str, int]]:
    """Yields the name and length of each sheet that the table fills."""
    if not (query := _query(results, sheet, only)):
        return
    types = column_types(results.connection, f"({query})")
    # Floats are much quicker to fetch and to write than decimals.
    cells = (
        f"cast({identifier(name)} as double)" if kind.startswith("DECIMAL") else identifier(name)
        for name, kind in types.items()
    )
    cursor, part = results.connection.execute(f"select {', '.join(cells)} from ({query})"), 1
    while rows := cursor.fetchmany(MOST_ROWS):
        name = sheet.name if part == 1 else f"{sheet.name} {part}"
        _write_sheet(book, name, types, rows)
        yield name, len(rows)
        part += 1


def _write_sheet(
    book: Workbook, name: str, types: dict[str, str], rows: Sequence[Sequence[Any]]
) -> None:
    sheet = book.add_worksheet(name)
    heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})

    def write_text(row: int, column: int, text: str, style: object = None) -> None:
        if text.startswith("<r>"):
            # XlsxWriter would take this for XML of its own making, and not escape it.
            sheet.write_rich_string(row, column, "<", "r", text[2:])
        else:
            sheet.write_string(row, column, text, style)

    # Text has the text format, so that it stays text when its cell is edited.
    kinds = {
        "VARCHAR": (write_text, "@"),
        "BOOLEAN": (sheet.write_boolean, "General"),
        "DATE": (sheet.write_datetime, "yyyy-mm-dd"),
        "DECIMAL(20,2)": (sheet.write_number, "#,##0.00"),
    }
    writers = []
    for place, (column, kind) in enumerate(types.items()):
        write, pattern = kinds.get(kind, (sheet.write_number, "General"))
        style = book.add_format({"num_format": pattern})
        width = 38 if column in ("name", "organization") else max(map(len, column.split())) + 4
        sheet.set_column(place, place, max(width, 16 if "#" in pattern else 12), style)
        write_text(0, place, column, heading)
        writers.append((place, write, style))
    for number, row in enumerate(rows, 1):
        for (place, write, style), value in zip(writers, row, strict=True):
            if value is not None:
                write(number, place, value, style)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(types) - 1)
