"""Finds which input table or layout each of the user's files belongs to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

from medicare_quality.errors import InputError
from medicare_quality.findings import Finding
from medicare_quality.intake import claim_layouts, code_lists, published
from medicare_quality.intake.cells import read_header
from medicare_quality.intake.cms import report_sheets
from medicare_quality.intake.cms.datasets import path_of
from medicare_quality.intake.cms.headers import PublishedColumn, Term
from medicare_quality.intake.column_map import ColumnMap
from medicare_quality.intake.published import PublishedFile
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Table, input_tables, plain_name
from medicare_quality.intake.unpacking import is_readable, unpack
from medicare_quality.output import RUN_FILE
from medicare_quality.warehouse import Connection

_NOTES_SUFFIXES = (".md", ".pdf", ".html", ".doc", ".docx", ".log", ".sql", ".sas", ".yml")
# Windows leaves these, hidden, in any folder.
_SYSTEM_FILES = ("desktop.ini", "thumbs.db")
_RESULTS = "measure_results"
_LISTS = ("hospitals", "facilities")


@dataclass(frozen=True)
class Found:
    """A file and its table or part of a layout, which is None if it has none."""

    path: Path
    source: Source
    table: str | None
    published: PublishedFile | None = None
    findings: tuple[Finding, ...] = ()
    report_sheet: report_sheets.ReportSheet | None = None


def list_files(inputs: Sequence[Path]) -> dict[Path, str | None]:
    """Each file once, with the table that its name or its folder's stands for."""
    files: dict[Path, tuple[Path, str | None]] = {}
    for given in inputs:
        if not given.exists():
            raise InputError(f"{given}: no such file or folder.")
        for path, named in _walk(given, None, set()):
            files.setdefault(path.resolve(), (path, named))
    return dict(files.values())


def unrecognised(path: Path) -> InputError:
    return InputError(
        f"{path}: not an input that can be read. Give one of CMS's files, or name the file after "
        f"its table: {', '.join(_user_tables().values())}."
    )


def among_downloads(files: Sequence[Found], mapping: ColumnMap) -> tuple[list[Found], list[Found]]:
    """The files to read or warn of, and the rest of CMS's downloads, which are passed over.

    CMS calls a download `hospitals_10_2025`, so there only a file's own name can name a table.
    """
    folders = {path_of(found.source).parent for found in files if found.published}
    archives = {found.path for found in files if found.published and found.source.members}
    above = folders.union(*(folder.parents for folder in folders))
    kept, passed = [], []
    for found in files:
        path = path_of(found.source)
        is_named = any(
            mapping.table_of(name) or _named_table(name)
            for name in (path.name, found.source.sheet or "")
        )
        is_in_download = path.parent in folders or found.path in archives
        is_misnamed = not is_named and any(
            folder in above and _named_table(folder.name) == found.table for folder in path.parents
        )
        if (found.table is None and is_in_download) or (found.table in _LISTS and is_misnamed):
            passed.append(replace(found, table=None))
        else:
            kept.append(found)
    return kept, passed


def _user_tables() -> dict[str, str]:
    return {plain_name(name): name for name in input_tables() if name != published.TABLE}


def _named_table(name: str) -> str | None:
    """The table that a name stands for. It may end in a number, as claims_2016 does."""
    return _user_tables().get(re.sub(r"(part)?\d.*", "", plain_name(name.split(".")[0])))


def _walk(path: Path, table: str | None, visited: set[Path]) -> Iterator[tuple[Path, str | None]]:
    if not path.is_dir():
        yield path, _named_table(path.name) or table
    elif path.resolve() not in visited:
        visited.add(path.resolve())
        for entry in sorted(path.iterdir()):
            is_earlier_output = entry.is_dir() and (entry / RUN_FILE).exists()
            is_hidden = entry.name.lower().startswith((".", "_", "~$", *_SYSTEM_FILES))
            if not is_hidden and not is_earlier_output:
                yield from _walk(entry, _named_table(path.name) or table, visited)


@dataclass(frozen=True)
class Recogniser:
    connection: Connection
    mapping: ColumnMap
    parts: dict[str, Table]
    known: Sequence[PublishedColumn]
    scratch: Path
    terms: Sequence[Term] = ()
    project: Path | None = None

    def identify(self, path: Path, named: str | None) -> list[Found]:
        named = self.mapping.table_of(path.name) or named
        if not is_readable(path):
            is_download = named == "hospitals" and not _named_table(path.name)
            if named and not is_download and path.suffix.lower() not in _NOTES_SUFFIXES:
                raise InputError(f"{path}: this kind of file cannot be read. Use CSV or Parquet.")
            return [Found(path, Source(path, str(path)), None)]
        sources = unpack(path, self.scratch, self.project)
        found = [part for source in sources for part in self._parts_of(path, source, named)]
        books = groupby(found, lambda part: path_of(part.source))
        found = [part for _, sheets in books for part in self._as_code_lists(list(sheets))]
        # The other sheets of a workbook that has usable ones are notes, or detail not needed.
        if used := {path_of(part.source) for part in found if part.table or part.findings}:
            return [p for p in found if p.table or p.findings or path_of(p.source) not in used]
        if sources:
            return [Found(path, sources[0], named)]
        return [Found(path, Source(path, str(path)), None)]

    def _as_code_lists(self, sheets: Sequence[Found]) -> Sequence[Found]:
        """A file's sheets as they were found, unless they hold an episode measure's codes."""
        tables = {sheet.source: sheet.table for sheet in sheets}
        read = code_lists.read(tables, self.mapping, self.scratch, self.project)
        return [sheet for sheet in sheets if sheet.source not in read] + [
            Found(sheets[0].path, block.source, block.table, None, block.findings)
            for blocks in read.values()
            for block in blocks
        ]

    def _parts_of(self, path: Path, source: Source, named: str | None) -> list[Found]:
        for name in (*source.members, source.sheet or ""):
            named = self.mapping.table_of(name) or _named_table(name) or named
        table = self.mapping.tables[named or _RESULTS]
        wanted = [name for column in table.columns if column.required for name in column.names]
        cells = read_header(self.connection, source, wanted).cells
        if table.fits(cells):
            return [Found(path, source, table.name)]
        if sheet := report_sheets.recognise(source):
            return [Found(path, source, sheet.table, report_sheet=sheet)]
        if parts := claim_layouts.recognise(self.connection, source, self.parts):
            return [Found(path, source, part) for part in parts]
        if file := published.recognise(self.connection, source, self.known, self.terms):
            return [Found(path, source, published.TABLE, file)]
        return [Found(path, source, None if source.sheet and not cells else named)]
