"""Unpacks a user's file into plain CSV or Parquet that the reader can take."""

import csv
import gzip
import json
import shutil
import zlib
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkstemp

from medicare_quality.errors import InputError

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
PARQUET_SUFFIXES = (".parquet", ".pq")
SUFFIXES = (*TEXT_SUFFIXES, *PARQUET_SUFFIXES, ".json")


@dataclass(frozen=True)
class Source:
    """`path` is what to read, and `name` what the user knows it as."""

    path: Path
    name: str

    @property
    def is_parquet(self) -> bool:
        return self.path.suffix.lower() in PARQUET_SUFFIXES


def is_readable(path: Path) -> bool:
    return path.name.lower().removesuffix(".gz").endswith(SUFFIXES)


def unpack(path: Path, scratch: Path) -> Source:
    source = Source(path, str(path))
    if path.suffix.lower() == ".gz":
        source = _decompressed(source, scratch)
    if source.path.suffix.lower() == ".json":
        source = _from_json(source, scratch)
    return source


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
