"""Unpacks a user's file into plain CSV or Parquet that the reader can take."""

import csv
import gzip
import json
import shutil
import warnings
import zlib
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkstemp
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

import openpyxl
from openpyxl.cell.read_only import EmptyCell, ReadOnlyCell

from medicare_quality.errors import InputError

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
PARQUET_SUFFIXES = (".parquet", ".pq")
SUFFIXES = (*TEXT_SUFFIXES, *PARQUET_SUFFIXES, ".json", ".xlsx")


@dataclass(frozen=True)
class Source:
    """`path` is what to read, and `name` what the user knows it as."""

    path: Path
    name: str
    sheet: str | None = None

    @property
    def is_parquet(self) -> bool:
        return self.path.suffix.lower() in PARQUET_SUFFIXES


def is_readable(path: Path) -> bool:
    return path.name.lower().removesuffix(".gz").endswith(SUFFIXES)


def unpack(path: Path, scratch: Path) -> list[Source]:
    """One source, or one for each sheet of a workbook."""
    source = Source(path, str(path))
    if path.suffix.lower() == ".gz":
        source = _decompressed(source, scratch)
    if source.path.suffix.lower() == ".json":
        return [_from_json(source, scratch)]
    if source.path.suffix.lower() == ".xlsx":
        return _from_workbook(source, scratch)
    return [source]


def _new_file(scratch: Path, suffix: str) -> Path:
    handle, name = mkstemp(suffix=suffix, dir=scratch)
    with open(handle, "wb"):
        return Path(name)


def _decompressed(source: Source, scratch: Path) -> Source:
    plain = _new_file(scratch, Path(source.path.stem).suffix)
    try:
        with gzip.open(source.path) as packed, plain.open("wb") as file:
            shutil.copyfileobj(packed, file)
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError(f"{source.name}: not a whole gzip file.") from None
    return Source(plain, source.name)


def _from_json(source: Source, scratch: Path) -> Source:
    """A list of records, alone or under "results" as the Provider Data Catalog returns it."""
    try:
        document = json.loads(source.path.read_bytes(), parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        raise InputError(f"{source.name}, line {error.lineno}: not valid JSON.") from None
    except UnicodeError:
        raise InputError(f"{source.name}: not UTF-8 or UTF-16 text, as JSON must be.") from None
    records = document.get("results") if isinstance(document, dict) else document
    if not isinstance(records, list) or not all(isinstance(record, dict) for record in records):
        records = []
    table = _new_file(scratch, ".csv")
    with table.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({name: None for row in records for name in row}))
        writer.writeheader()
        writer.writerows(records)
    return Source(table, source.name)


def _from_workbook(source: Source, scratch: Path) -> list[Source]:
    sheets = []
    try:
        with warnings.catch_warnings(), source.path.open("rb") as file:
            warnings.simplefilter("ignore")
            for sheet in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                rows = [[_cell_text(cell) for cell in row] for row in sheet.iter_rows()]
                if not any(any(row) for row in rows):
                    continue
                width = max(map(len, rows))
                table = _new_file(scratch, ".csv")
                with table.open("w", encoding="utf-8", newline="") as text:
                    csv.writer(text).writerows(row + [""] * (width - len(row)) for row in rows)
                sheets.append(Source(table, f"{source.name}, sheet {sheet.title}", sheet.title))
    except (BadZipFile, KeyError, ParseError, ValueError, zlib.error):
        raise InputError(f"{source.name}: not a readable xlsx workbook.") from None
    return sheets


def _cell_text(cell: ReadOnlyCell | EmptyCell) -> str:
    """A cell that shows as 65% holds 0.65, and is read as it shows."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, float | int) and not isinstance(value, bool):
        return f"{100 * value:.15g}%" if "%" in (cell.number_format or "") else f"{value:.15g}"
    return str(value)
