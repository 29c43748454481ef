"""Finds which input table each of the user's files belongs to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from medicare_quality.errors import InputError
from medicare_quality.intake import published
from medicare_quality.intake.cells import read_header
from medicare_quality.intake.published import PublishedColumn, PublishedFile
from medicare_quality.intake.sources import Source, is_readable, unpack
from medicare_quality.intake.tables import input_tables, plain_name
from medicare_quality.output import RUN_FILE
from medicare_quality.warehouse import Connection

_NOTES_SUFFIXES = (".md", ".pdf", ".html", ".doc", ".docx", ".log", ".sql", ".sas", ".yml")
_RESULTS_HEADERS = ("ccn", "measure_id", "year")


@dataclass(frozen=True)
class Found:
    """A file and its table, which is None if it has none."""

    path: Path
    source: Source
    table: str | None
    published: PublishedFile | None = None


def find_files(
    connection: Connection,
    inputs: Sequence[Path],
    known: Sequence[PublishedColumn],
    scratch: Path,
) -> list[Found]:
    found: dict[Path, list[Found]] = {}
    for given in inputs:
        if not given.exists():
            raise InputError(f"{given}: no such file or folder.")
        for path, named in _walk(given, None, set()):
            if path.resolve() not in found:
                found[path.resolve()] = _identify(connection, path, named, known, scratch)
        if given.is_file() and all(part.table is None for part in found[given.resolve()]):
            raise InputError(
                f"{given}: not an input that can be read. Give one of CMS's published files, or "
                f"name the file after its table: {', '.join(_user_tables().values())}."
            )
    return [part for parts in found.values() for part in parts]


def _user_tables() -> dict[str, str]:
    return {plain_name(name): name for name in input_tables() if name != published.TABLE}


def _named_table(name: str) -> str | None:
    """The table that a name stands for. It may end in a number, as claims_2016 does."""
    return _user_tables().get(re.sub(r"\d.*", "", plain_name(name.split(".")[0])))


def _walk(path: Path, table: str | None, visited: set[Path]) -> Iterator[tuple[Path, str | None]]:
    if not path.is_dir():
        yield path, _named_table(path.name) or table
    elif path.resolve() not in visited:
        visited.add(path.resolve())
        for entry in sorted(path.iterdir()):
            is_earlier_output = entry.is_dir() and (entry / RUN_FILE).exists()
            if not entry.name.startswith((".", "_", "~$")) and not is_earlier_output:
                yield from _walk(entry, _named_table(path.name) or table, visited)


def _identify(
    connection: Connection,
    path: Path,
    named: str | None,
    known: Sequence[PublishedColumn],
    scratch: Path,
) -> list[Found]:
    if not is_readable(path):
        if named and path.suffix.lower() not in _NOTES_SUFFIXES:
            raise InputError(f"{path}: this kind of file cannot be read. Use CSV, Parquet or xlsx.")
        return [Found(path, Source(path, str(path)), None)]
    parts = [
        Found(path, source, *_table_of(connection, source, named, known))
        for source in unpack(path, scratch)
    ]
    # The other sheets of a workbook that has usable ones are notes, or detail that is not needed.
    usable = [part for part in parts if part.table]
    return usable or [
        Found(path, parts[0].source if parts else Source(path, str(path)), named if parts else None)
    ]


def _table_of(
    connection: Connection, source: Source, named: str | None, known: Sequence[PublishedColumn]
) -> tuple[str | None, PublishedFile | None]:
    table = _named_table(source.sheet or "") or named
    required = (
        [column.name for column in input_tables()[table].columns if column.required]
        if table
        else _RESULTS_HEADERS
    )
    headers = {plain_name(cell) for cell in read_header(connection, source, required).cells}
    if headers >= set(map(plain_name, required)):
        return table or "measure_results", None
    if file := published.recognise(connection, source, known):
        return published.TABLE, file
    return (None if source.sheet and not headers else table), None
