"""Fills the input tables of an HRRP hospital-specific report from its patient-level sheets.

No message here quotes a cell, since any cell may be a patient's.
"""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from medicare_quality.findings import Finding
from medicare_quality.intake.cms.datasets import claim_of, path_of
from medicare_quality.intake.cms.headers import Term
from medicare_quality.intake.cms.report_sheets import (
    DISCHARGES,
    DUAL_STAYS,
    EFFECTS,
    ReportSheet,
    Row,
    measure_of,
    rows_of,
)
from medicare_quality.intake.published import report_ccn
from medicare_quality.intake.reader import UnreadableCellsError, create_table, read_file
from medicare_quality.intake.source import Source, new_file
from medicare_quality.intake.tables import INPUT_SCHEMA, input_tables
from medicare_quality.warehouse import Connection

_COEFFICIENTS = "hrrp_report_coefficients"
_FACTORS = "hrrp_report_factors"
_NEEDED = {
    "inclusion_indicator": "Inclusion/Exclusion Indicator",
    "is_readmitted": "Unplanned Readmission within 30 Days",
    **{name: name for name in EFFECTS},
}
# A fault in any other column changes no ratio and no count of readmissions, so it only warns.
_DECISIVE = ("inclusion_indicator", "is_readmitted", "value", "coefficient")
_DATES = ("discharge_date", "readmission_date")
_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


@dataclass(frozen=True)
class _Record:
    """A row of an input table: what it is of, and where in the sheet each of its values is."""

    row: Row
    keys: Mapping[str, object]
    positions: Mapping[str, int]


def year_of(
    source: Source, sheet: ReportSheet, settled: Mapping[Source, object], asked: int | None
) -> object:
    """That of the summary sheets in its workbook, so that the two cannot part, or else its own."""
    beside = {year for other, year in settled.items() if path_of(other) == path_of(source)}
    if len(beside) == 1:
        return beside.pop()
    claim = claim_of(source, sheet.header.row)
    return claim.year if claim else asked


@dataclass(frozen=True)
class SheetReading:
    connection: Connection
    source: Source
    sheet: ReportSheet
    scratch: Path

    def read(self, year: object, terms: Sequence[Term]) -> Iterator[Finding]:
        """A sheet that cannot be placed is left out with a warning: the payment needs none."""
        keys, at = {"ccn": report_ccn(self.source), "fiscal_year": year}, self.sheet.positions
        coefficients, stays = rows_of(self.source, self.sheet)
        if not stays:
            return
        if not year:
            yield self._not_read("no fiscal year is stated. Give it with --year.")
        elif self.sheet.table == DUAL_STAYS:
            yield from self._append(DUAL_STAYS, [_Record(row, keys, at) for row in stays])
        elif missing := [header for name, header in _NEEDED.items() if name not in at]:
            yield self._not_read(f"the header lacks {' and '.join(missing)}.")
        elif not (measure := measure_of(self.source, self.sheet, terms)):
            yield self._not_read("neither its name nor its title gives one of the conditions.")
        else:
            keys["measure_id"] = measure
            yield from self._append(DISCHARGES, [_Record(row, keys, at) for row in stays])
            if coefficients:
                yield from self._read_model(keys, coefficients, stays)

    def _not_read(self, why: str) -> Finding:
        return Finding("warning", "sheet_not_read", f"not read: {why}", self.source.name)

    def _read_model(
        self, keys: Mapping[str, object], coefficients: Row, stays: Sequence[Row]
    ) -> Iterator[Finding]:
        """A column is a risk factor if it has a coefficient, and is not all words."""
        factors, unused, seen = {}, [], Counter[str]()
        for position in self.sheet.other_positions:
            name = self.sheet.label(position)
            seen[name] += 1
            cells = [row[position] for _, row in (coefficients, *stays)]
            if cells[0] and any(map(_NUMBER.fullmatch, cells)):
                factors[name if seen[name] == 1 else f"{name} ({seen[name]})"] = position
            else:
                unused.append(name)
        terms = factors | {name: self.sheet.positions[name] for name in EFFECTS}
        yield from self._append(
            _COEFFICIENTS,
            [
                _Record(coefficients, {**keys, "term": name}, {"coefficient": position})
                for name, position in terms.items()
                if coefficients[1][position]
            ],
        )
        yield from self._append(
            _FACTORS,
            [
                _Record(row, {**keys, "term": name}, {"value": position})
                for row in stays
                for name, position in factors.items()
                if row[1][position]
            ],
        )
        if unused:
            message = f"columns not used, since they have no coefficient: {', '.join(unused)}."
            yield Finding("warning", "unused_columns", message, self.source.name)

    def _append(self, name: str, records: Sequence[_Record]) -> Iterator[Finding]:
        """Types the records as any file's rows are, and puts each fault back in its own cell."""
        if not records:
            return
        table = replace(input_tables()[name], holds_patients=True)
        path = new_file(self.scratch, ".csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, [c.name for c in table.columns], extrasaction="ignore")
            writer.writeheader()
            for record in records:
                number, cells = record.row
                values = {column: cells[position] for column, position in record.positions.items()}
                writer.writerow({**record.keys, "report_row": number, **values})
        typed = Source(path, self.source.name, day_zero=self.source.day_zero)
        create_table(self.connection, "report_rows", table)
        try:
            read_file(self.connection, typed, table, "report_rows", self.scratch)
        except UnreadableCellsError as error:
            yield from (self._placed(finding, records) for finding in error.findings)
            # If one date has its day first, the others may have been read wrongly.
            if any(finding.column in _DATES for finding in error.findings):
                self.connection.execute(
                    "update report_rows set discharge_date = null, readmission_date = null"
                )
        row = "report_row" if name != _COEFFICIENTS else records[0].row[0]
        self.connection.execute(
            f"insert into {INPUT_SCHEMA}.{name} by name "
            f"select * replace ({row} as source_row) from report_rows; "
            "drop table report_rows"
        )

    def _placed(self, finding: Finding, records: Sequence[_Record]) -> Finding:
        assert finding.row
        assert finding.column
        record = records[finding.row - 2]
        column = self.sheet.label(record.positions[finding.column])
        placed = replace(finding, row=record.row[0], column=column)
        if finding.column in _DECISIVE:
            return placed
        fate = "No date of this sheet is used." if finding.column in _DATES else "It is left blank."
        return replace(placed, severity="warning", message=f"{finding.message} {fate}")
