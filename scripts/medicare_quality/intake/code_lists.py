"""An episode measure's code workbook, in the layout of CMS's Codes List files or in ours.

In CMS's, a sheet has titles, a header that starts with "Initial Sort Order", a row of filter cells
and then its rules. Its other headers are not known here, so the column map has to name them.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatch
from pathlib import Path
from typing import NamedTuple

from medicare_quality.console import counted
from medicare_quality.errors import InputError
from medicare_quality.findings import Finding
from medicare_quality.intake import text_files
from medicare_quality.intake.cms.datasets import path_of
from medicare_quality.intake.column_map import CODE_TABLES, UNUSED, ColumnMap, Wording
from medicare_quality.intake.conversions import written
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Table, plain_name
from medicare_quality.intake.text_files import Header
from medicare_quality.project import project_root, read_seed

_SORT_ORDER = "initialsortorder"
_FILTER = "thisisafiltercell"
_OVERVIEW = "overview"
# These hold the codes of the sheets that they are named after.
_DETAILS = {"exclusionsdetails": "exclusions", "radetails": "ra"}
_SHEETS = {plain_name(table): table for table in CODE_TABLES} | _DETAILS
# A header that only describes a code, unless it also speaks of when or whether a rule applies.
_DESCRIBES = re.compile(r"(description|label|title|note|comment|remark|rationale|source)s?$")
_QUALIFIES = re.compile("rule|logic|time|timing|window|period|incidence|lookback|assign|condition")
_CODE_COLUMNS = ("code", "detail_code", "diagnosis", "first_code", "last_code")
_ONE_CODE = re.compile(r"([0-9A-Z.]*(?<!\.X)|#?N/A)", re.IGNORECASE)
_ADVICE = f"Give your headers in the column map, or leave the sheet out there as `{UNUSED}`."
_ROWS_SHOWN = 5

_Row = tuple[int, Sequence[str]]


class Block(NamedTuple):
    """A header and its rows, ready for the reader. It has no table if it is not to be read."""

    source: Source
    table: str | None
    findings: tuple[Finding, ...] = ()


def read(
    sheets: Mapping[Source, str | None], mapping: ColumnMap, scratch: Path, project: Path | None
) -> dict[Source, list[Block]]:
    """What takes the place of some of one file's sheets, given the table that each seemed to be.

    Nothing does unless the file holds codes. If it does, every sheet is read or is named.
    """
    tables = {
        sheet: table or mapping.table_of(_name(sheet)) or _SHEETS.get(plain_name(_stem(sheet)))
        for sheet, table in sheets.items()
    }
    headers = {
        sheet: header
        for sheet, table in tables.items()
        if (sheet.sheet or table in CODE_TABLES) and (header := _cms_header(sheet))
    }
    if not headers and not any(table in CODE_TABLES for table in sheets.values()):
        return {}

    terms = read_seed("code_list_terms", project or project_root())
    words = {(term["field"], plain_name(term["spelling"])): term["word"] for term in terms}
    detailed = {_DETAILS.get(plain_name(_stem(sheet))) for sheet in sheets}
    is_stone = bool(headers) and any(map(_names_stones, sheets))
    found: dict[Source, list[Block]] = {}
    for sheet, name in tables.items():
        if any(fnmatch(_name(sheet).lower(), pattern) for pattern in mapping.unused_sheets):
            found[sheet] = [_unread(sheet, "the column map leaves it out.")]
        elif plain_name(sheet.sheet or "") == _OVERVIEW and not mapping.table_of(_name(sheet)):
            found[sheet] = []
        elif name is None:
            advice = "it is not understood. If it holds codes, name its table in the column map."
            found[sheet] = [_unread(sheet, advice)]
        elif name in CODE_TABLES:
            wordings = [w for w in mapping.wordings if w.table == name and _is_for(w, sheet)]
            if sheet in headers or wordings or not sheets[sheet]:
                has_details = plain_name(_stem(sheet)) in detailed
                reading = _Reading(sheet, mapping.tables[name], wordings, words, is_stone)
                found[sheet] = reading.blocks(headers.get(sheet), has_details, scratch)
    return found


def _name(sheet: Source) -> str:
    return sheet.sheet or path_of(sheet).name


def _stem(sheet: Source) -> str:
    return _name(sheet).split(".")[0]


def _is_for(wording: Wording, sheet: Source) -> bool:
    names = (_name(sheet), path_of(sheet).name)
    return any(fnmatch(name.lower(), wording.pattern or "*") for name in names)


def _names_stones(sheet: Source) -> bool:
    return "stone" in path_of(sheet).name.lower() or b"stone" in sheet.path.read_bytes().lower()


def _cms_header(sheet: Source) -> Header | None:
    header = None if sheet.is_parquet else text_files.find_header(sheet.path, [_SORT_ORDER])
    return header if header and header.cells else None


def _unread(sheet: Source, why: str) -> Block:
    return Block(sheet, None, (Finding("warning", "unread_sheet", f"not read: {why}", sheet.name),))


def _same(text: str, other: str) -> bool:
    return text.lower().split() == other.lower().split()


def _split(sheet: Source, header: Header) -> Iterator[tuple[_Row, list[_Row]]]:
    """Each header of a sheet, with the rows under it less that of the filter cells."""
    head: _Row = (header.row, header.cells[: header.width])
    rows: list[_Row] = []
    for number, cells in text_files.data_rows(sheet, header):
        names = [plain_name(cell) for cell in cells]
        if _SORT_ORDER in names:
            yield head, rows
            head, rows = (number, cells), []
        elif not any(name.startswith(_FILTER) for name in names):
            rows.append((number, [cell.strip() for cell in cells]))
    yield head, rows


@dataclass
class _Reading:
    """One sheet, rewritten with our headers and words, and with each row's own number."""

    sheet: Source
    table: Table
    wordings: Sequence[Wording]
    words: Mapping[tuple[str, str], str]
    is_stone: bool
    findings: list[Finding] = field(default_factory=list)

    def blocks(self, cms_header: Header | None, has_details: bool, scratch: Path) -> list[Block]:
        if self.sheet.is_parquet:
            raise InputError(f"{self.sheet.name}: the column map cannot reword Parquet. Use CSV.")
        names = [name for column in self.table.columns for name in column.names]
        header = cms_header or text_files.find_header(self.sheet.path, names)
        if has_details and "code" not in self._places(header.cells):
            return [
                _unread(
                    self.sheet, "it has no column of codes, which its details sheet should give."
                )
            ]
        if not header.cells:
            self._note("error", f"no row is a header of {self.table.name}. {_ADVICE}")
            return [Block(self.sheet, None, tuple(self.findings))]
        return [
            self._block(head, rows, cms_header is not None, scratch)
            for head, rows in _split(self.sheet, header)
        ]

    def _block(self, head: _Row, rows: list[_Row], is_cms: bool, scratch: Path) -> Block:
        self.findings = []
        top, headers = head
        places = self._places(headers)
        given = {*places, *(w.column for w in self.wordings if not w.text)}
        rows = self._rules(headers, rows)
        columns = [column for column in self.table.columns if column.name in given]
        if lacking := [c.name for c in self.table.columns if c.required and c not in columns]:
            message = f"no header stands for {', '.join(lacking)}, which {self.table.name} needs."
            self._note("error", f"{message} {_ADVICE}", top)
        self._check_other_columns(head, rows, places, is_cms)
        has_measure = any(column.name == "measure_id" for column in self.table.columns)
        if is_cms and has_measure and "measure_id" not in given and not self.is_stone:
            self._note("warning", "it names no measure, so it is read as the stone measure's.")

        lines: list[list[str]] = [[column.names[0] for column in columns]]
        for number, cells in rows:
            texts = {name: cells[place] for name, place in places.items()}
            lines += [[] for _ in range(number - top - len(lines))]
            lines.append([self._value(c.name, texts.get(c.name, "")) for c in columns])
        for index, column in enumerate(columns):
            if is_cms and column.name in _CODE_COLUMNS and column.name in places:
                values = [(number, lines[number - top][index]) for number, _ in rows]
                self._check_codes(headers[places[column.name]], values)
        if any(finding.is_error for finding in self.findings):
            return Block(self.sheet, None, tuple(self.findings))
        path, added = written(lines, scratch), self.sheet.added_rows + 1 - top
        source = replace(self.sheet, path=path, added_rows=added)
        return Block(source, self.table.name, tuple(self.findings))

    @property
    def _unused(self) -> set[str]:
        return {plain_name(w.header) for w in self.wordings if w.column == UNUSED and not w.text}

    def _places(self, headers: Sequence[str]) -> dict[str, int]:
        """The user's header for a column comes first, then ours, then CMS's."""
        names = ["" if name in self._unused else name for name in map(plain_name, headers)]
        places = {}
        for column in self.table.columns:
            if found := [names.index(n) for n in map(plain_name, column.names) if n and n in names]:
                places[column.name] = found[0]
        for place, name in enumerate(names):
            word = self.words.get(("header", name))
            if place not in places.values() and word in [c.name for c in self.table.columns]:
                places.setdefault(str(word), place)
        return places

    def _rules(self, headers: Sequence[str], rows: Sequence[_Row]) -> list[_Row]:
        """The rows less any line of prose among them, and those that the column map leaves out."""
        names = [plain_name(header) for header in headers]
        left_out = [
            (names.index(plain_name(w.header)), w.text)
            for w in self.wordings
            if w.column == UNUSED and w.text and plain_name(w.header) in names
        ]
        kept, notes, unused = [], [], []
        for number, cells in rows:
            filled = [names[place] for place, cell in enumerate(cells) if cell]
            if filled == [_SORT_ORDER]:
                notes.append(number)
            elif any(_same(cells[place], text) for place, text in left_out):
                unused.append(number)
            else:
                kept.append((number, cells))
        for numbers, why in ((notes, "with only a note"), (unused, "left out by the column map")):
            if numbers:
                first = ", ".join(map(str, numbers[:_ROWS_SHOWN]))
                self._note("warning", f"{counted(len(numbers), 'row')} {why}. First: {first}.")
        return kept

    def _check_other_columns(
        self, head: _Row, rows: Sequence[_Row], places: Mapping[str, int], is_cms: bool
    ) -> None:
        """Any column of CMS's may narrow a rule, so only a harmless one can be passed over."""
        top, headers = head
        passed = []
        for place, header in enumerate(headers):
            name, shown = plain_name(header), " ".join(header.split())
            if place in places.values() or name == _SORT_ORDER:
                continue
            is_harmless = name in self._unused or (
                _DESCRIBES.search(name) and not _QUALIFIES.search(name)
            )
            if is_cms and not is_harmless and any(row[place] for _, row in rows):
                message = (
                    f"this column is not understood, and may change what a rule means. In the "
                    f"column map, give it a column of {self.table.name}, or `{UNUSED}`."
                )
                self._note("error", message, top, shown or str(place + 1))
            elif shown:
                passed.append(shown)
        if passed:
            self._note("warning", f"columns not used: {', '.join(passed)}.", kind="unused_columns")

    def _check_codes(self, header: str, values: Sequence[tuple[int, str]]) -> None:
        """A list, a range or a pattern would be read as one code, which no claim has."""
        if faults := [(number, text) for number, text in values if not _ONE_CODE.fullmatch(text)]:
            number, text = faults[0]
            message = f"{text[:40]!r} is not one code. Give each code a row of its own."
            self._note("error", f"{message} ({counted(len(faults), 'row')})", number, header)

    def _value(self, column: str, text: str) -> str:
        own = (w.value for w in self.wordings if w.column == column and _same(w.text, text))
        return next(own, self.words.get((column, plain_name(text)), text))

    def _note(
        self,
        severity: str,
        message: str,
        row: int | None = None,
        column: str | None = None,
        kind: str = "code_list",
    ) -> None:
        self.findings.append(Finding(severity, kind, message, self.sheet.name, row, column))
