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
    found: dict[Path, Found] = {}
    for given in inputs:
        if not given.exists():
            raise InputError(f"{given}: no such file or folder.")
        for path, named in _walk(given, None, set()):
            if path.resolve() not in found:
                found[path.resolve()] = _identify(connection, path, named, known, scratch)
        if given.is_file() and found[given.resolve()].table is None:
            raise InputError(
                f"{given}: not an input that can be read. Give one of CMS's published files, or "
                f"name the file after its table: {', '.join(_user_tables().values())}."
            )
    return list(found.values())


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
) -> Found:
    if not is_readable(path):
        if named and path.suffix.lower() not in _NOTES_SUFFIXES:
            raise InputError(f"{path}: this kind of file cannot be read. Use CSV or Parquet.")
        return Found(path, Source(path, str(path)), None)
    source = unpack(path, scratch)
    required = (
        [column.name for column in input_tables()[named].columns if column.required]
        if named
        else _RESULTS_HEADERS
    )
    headers = {plain_name(cell) for cell in read_header(connection, source, required).cells}
    if headers >= set(map(plain_name, required)):
        return Found(path, source, named or "measure_results")
    if file := published.recognise(connection, source, known):
        return Found(path, source, published.TABLE, file)
    return Found(path, source, named)
