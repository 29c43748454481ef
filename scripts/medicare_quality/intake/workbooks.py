"""An xlsx workbook's sheets, as rows of the text that their cells show."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from medicare_quality.intake import limits
from medicare_quality.intake.values import UNCALCULATED

# In a number format: quoted text, an escaped, padding or filling character, or a [condition].
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Sheet(NamedTuple):
    title: str
    day_zero: date
    rows: Iterator[list[str]]


class _Merge(NamedTuple):
    """Columns count from 0, and rows from 1."""

    columns: range
    rows: range


@dataclass
class _Marks:
    """What openpyxl's streaming reader leaves out, by the row in which it starts."""

    merges: dict[int, list[_Merge]] = field(default_factory=lambda: defaultdict(list))
    uncalculated: dict[int, set[int]] = field(default_factory=lambda: defaultdict(set))


def sheets(file: IO[bytes], name: str) -> Iterator[Sheet]:
    reader: Any = ExcelReader(file, read_only=True, data_only=True)
    reader.read()
    settings = fromstring(reader.archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
    awaits_calculation = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    for sheet in reader.wb.worksheets:
        with reader.archive.open(parts[sheet.title]) as stream:
            marks = _marks(stream, awaits_calculation)
        rows = _texts(sheet, marks, f"{name}, sheet {sheet.title}")
        yield Sheet(sheet.title, reader.wb.epoch.date(), _unmerged(rows, marks))


def _marks(stream: IO[bytes], awaits_calculation: bool) -> _Marks:
    marks, row = _Marks(), 0
    for _, element in iterparse(stream):
        if element.tag.endswith("}row"):
            row, column = int(float(element.get("r", row + 1))), 0
            for cell in element if element.find("*/{*}f") is not None else ():
                place = cell.get("r")
                column = coordinate_to_tuple(place)[1] if place else column + 1
                if _is_uncalculated(cell, awaits_calculation):
                    marks.uncalculated[row].add(column - 1)
            element.clear()
        elif element.tag.endswith("}mergeCell"):
            left, top, right, bottom = range_boundaries(element.get("ref", ""))
            if left and top and right and bottom:
                merge = _Merge(range(left - 1, min(right, limits.COLUMNS)), range(top, bottom + 1))
                marks.merges[top].append(merge)
    return marks


def _is_uncalculated(cell: Element, awaits_calculation: bool) -> bool:
    """A library that cannot calculate stores nothing, or 0 and a request to do so on opening."""
    if cell.find("{*}f") is None or cell.get("t") == "inlineStr":
        return False
    value = cell.findtext("{*}v")
    if value == "":
        return cell.get("t") != "str"
    return value is None or (value == "0" and awaits_calculation)


def _texts(sheet: Any, marks: _Marks, name: str) -> Iterator[dict[int, str]]:
    sheet.reset_dimensions()
    for row, cells in enumerate(sheet.iter_rows(), start=1):
        texts = {
            column: _shown(cell.value, cell.number_format or "")
            for column, cell in enumerate(cells)
            if cell.value not in (None, "")
        }
        texts |= dict.fromkeys(marks.uncalculated.get(row, ()), UNCALCULATED)
        limits.check_columns(name, max(texts, default=0) + 1)
        yield texts


def _shown(value: object, number_format: str) -> str:
    """0.65 formatted as a percent is 65%, and 123 formatted as 00000 is 00123."""
    if not isinstance(value, float | int) or isinstance(value, bool):
        # A workbook stores a carriage return as this escape, and openpyxl leaves it in.
        return str(value).replace("_x000D_", "\r")
    sections = _LITERALS.sub("", number_format).split(";")
    if "%" in sections[1 if value < 0 and len(sections) > 1 else 0]:
        return f"{100 * value:.15g}%"
    text = f"{value:.15g}"
    if re.fullmatch("0+", number_format) and text.isdecimal():
        return text.zfill(len(number_format))
    return text


def _unmerged(rows: Iterable[dict[int, str]], marks: _Marks) -> Iterator[list[str]]:
    """A merged cell's value goes to each of its rows that has a value of its own.

    It goes to each of its columns only under separate headings. So a title or a note, however
    many cells it covers, stays one cell.
    """
    current: list[tuple[_Merge, str]] = []
    headed: set[int] = set()
    for row, texts in enumerate(rows, start=1):
        current = [(merge, text) for merge, text in current if row in merge.rows]
        current += [(m, texts.get(m.columns.start, "")) for m in marks.merges.get(row, ())]
        own = {column for column in texts if not any(column in m.columns for m, _ in current)}
        # A cell that is merged only downwards is no title, and makes its first row one of data.
        own |= {m.columns.start for m in marks.merges.get(row, ()) if len(m.columns) == 1}
        for merge, text in current if own else ():
            spread = merge.columns if headed.issuperset(merge.columns) else merge.columns[:1]
            texts |= dict.fromkeys(spread, text) if text else {}
        headed |= own
        yield [texts.get(column, "") for column in range(max(texts, default=-1) + 1)]
