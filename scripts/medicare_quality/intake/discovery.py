"""Finds which input table each of the user's files belongs to."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from medicare_quality.errors import InputError
from medicare_quality.intake import qip_file
from medicare_quality.intake.cells import PARQUET_SUFFIXES, TEXT_SUFFIXES, read_header
from medicare_quality.intake.tables import input_tables, plain_name
from medicare_quality.output import RUN_FILE
from medicare_quality.warehouse import Connection

_SUFFIXES = (*TEXT_SUFFIXES, *PARQUET_SUFFIXES)
_NOTES_SUFFIXES = (".md", ".pdf", ".html", ".doc", ".docx", ".log", ".sql", ".sas", ".yml")
_RESULTS_HEADERS = ("ccn", "measure_id", "year")


def find_files(connection: Connection, inputs: Sequence[Path]) -> dict[Path, str | None]:
    """Each file with its table, or with None if it belongs to none."""
    found: dict[Path, str | None] = {}
    seen = set()
    for given in inputs:
        if not given.exists():
            raise InputError(f"{given}: no such file or folder.")
        for path, named in _walk(given, None, set()):
            if path.resolve() not in seen:
                seen.add(path.resolve())
                found[path] = _table_of(connection, path, named)
        if given.is_file() and found.get(given, "") is None:
            raise InputError(
                f"{given}: not an input that can be read. Give CMS's Complete QIP Data file, or "
                f"name a CSV or Parquet file after its table: {', '.join(_user_tables().values())}."
            )
    return found


def _user_tables() -> dict[str, str]:
    return {plain_name(name): name for name in input_tables() if name != qip_file.TABLE}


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


def _table_of(connection: Connection, path: Path, named: str | None) -> str | None:
    suffix = path.suffix.lower()
    if suffix not in _SUFFIXES:
        if named and suffix not in _NOTES_SUFFIXES:
            raise InputError(f"{path}: this kind of file cannot be read. Use CSV or Parquet.")
        return None
    if qip_file.is_qip_file(connection, path):
        return qip_file.TABLE
    if named:
        return named
    headers = {plain_name(cell) for cell in read_header(connection, path, _RESULTS_HEADERS).cells}
    return "measure_results" if headers >= set(map(plain_name, _RESULTS_HEADERS)) else None
