"""Loads all of a run's inputs."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from medicare_quality.console import counted, progress, tick
from medicare_quality.errors import InputError
from medicare_quality.findings import Finding, raise_errors
from medicare_quality.intake import claim_layouts, in_place, layout_models, published, text_files
from medicare_quality.intake.cms import downloads, report_tables
from medicare_quality.intake.cms.datasets import path_of
from medicare_quality.intake.cms.headers import known_columns, known_terms
from medicare_quality.intake.column_map import is_column_map, read_column_maps
from medicare_quality.intake.discovery import (
    Found,
    Recogniser,
    among_downloads,
    list_files,
    unrecognised,
)
from medicare_quality.intake.plain_columns import plain_columns
from medicare_quality.intake.reader import UnreadableCellsError, create_table, read_file
from medicare_quality.intake.repeats import drop_repeats, has_repeats
from medicare_quality.intake.tables import INPUT_SCHEMA, Table, input_tables
from medicare_quality.project import project_root
from medicare_quality.warehouse import Connection, connect, scalar

_NAMES_SHOWN = 6


@dataclass
class Intake:
    """What was read: each table's rows, the tables and kinds of claim and of published file that
    have any, a record of each file, and what the user should know."""

    rows: dict[str, int] = field(default_factory=dict)
    contents: set[str] = field(default_factory=set)
    files: list[dict[str, str]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    # Which year each of CMS's files was read as, what was passed over, and both in a few lines.
    years: dict[str, dict[str, object]] = field(default_factory=dict)
    passed_over: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    own_qip_years: set[int] = field(default_factory=set)
    layouts: set[str] = field(default_factory=set)
    # The tables that are views of the user's files.
    in_place: list[str] = field(default_factory=list)
    plain_columns: dict[str, dict[str, int]] = field(default_factory=dict)

    @property
    def absent_tables(self) -> set[str]:
        return set(input_tables()) - set(self.rows)

    def warn(self, kind: str, message: str, file: str | None = None) -> None:
        self.findings.append(Finding("warning", kind, message, file))

    @contextmanager
    def noting_errors(self, file: str) -> Iterator[None]:
        try:
            yield
        except UnreadableCellsError as error:
            self.findings += error.findings
        except InputError as error:
            where, _, message = str(error).removeprefix(file).partition(": ")
            self.findings.append(Finding("error", "unreadable", message, file, places=file + where))


def load_inputs(
    warehouse: Path,
    inputs: Sequence[Path],
    year: int | None,
    project: Path | None = None,
    *,
    keep_going: bool = False,
    may_stay: bool = False,
) -> Intake:
    """Every file is tried. Their errors are then raised together, unless `keep_going`.

    With `may_stay`, large Parquet tables are not copied.
    """
    intake, project = Intake(), project or project_root()
    known, terms = known_columns(project), known_terms(project)
    paths = list_files(inputs)
    progress(f"Reading {counted(len(paths), 'file')}")
    maps = [path for path in paths if is_column_map(path)]
    with connect(warehouse) as connection, TemporaryDirectory(dir=warehouse.parent) as name:
        mapping = read_column_maps(connection, maps, Path(name))
        parts = claim_layouts.layout_parts(project)
        context = Recogniser(connection, mapping, parts, known, Path(name), terms, project)
        intake.files += [file_record(path, "column_map") for path in maps]
        files: list[Found] = []
        useless = []
        for done, path in enumerate(path for path in paths if path not in maps):
            tick(f"opening {path.name}", done, len(paths))
            with intake.noting_errors(str(path)):
                identified = context.identify(path, paths[path])
                if path in inputs and not any(
                    found.table or found.findings for found in identified
                ):
                    useless.append(path)
                intake.findings += [note for found in identified for note in found.findings]
                files += [found for found in identified if found.table or not found.findings]
        if not any(found.published for found in files):
            files = [found for found in files if found.path not in useless]
            for path in useless:
                with intake.noting_errors(str(path)):
                    raise unrecognised(path)
        files, passed = among_downloads(files, mapping)
        _read_all(context, files, intake, may_stay)
        _settle_downloads(connection, files, year, project, intake)
        _read_report_sheets(context, files, year, intake)
        _note_passed_over(passed, intake)
        for table in mapping.tables.values():
            _finish_table(connection, f"{INPUT_SCHEMA}.{table.name}", table, intake)
        intake.plain_columns = plain_columns(connection, intake.rows, intake.in_place)
    if intake.in_place:
        intake.notes.append(
            f"The warehouse reads {', '.join(intake.in_place)} from your Parquet files, so keep "
            "them where they are. --copy-input copies them in."
        )
    if not keep_going:
        raise_errors(intake.findings)
    return intake


def file_record(path: Path, table: str) -> dict[str, str]:
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return {"path": str(path), "table": table, "sha256": digest}


def _read_all(context: Recogniser, files: Sequence[Found], intake: Intake, may_stay: bool) -> None:
    connection, tables = context.connection, context.mapping.tables
    for found in (found for found in files if found.table is None):
        message = "not named after an input table, so not read."
        intake.warn("unrecognised_file", message, found.source.name)
    connection.execute(f"create schema {INPUT_SCHEMA}")
    given = {found.table for found in files}
    layouts = {claim_layouts.layout_of(part) for part in context.parts if part in given}
    may_stay = may_stay and in_place.is_large(connection, [f.source for f in files if f.table])
    for table in tables.values():
        relation = f"{INPUT_SCHEMA}.{table.name}"
        create_table(connection, relation, table)
        if layouts or not (may_stay and _link_table(context, files, table, relation, intake)):
            _read_table(context, files, table, relation, intake)

    if layouts:
        parts, intake.layouts = context.parts.values(), layouts
        with layout_models.mapped(connection, parts, layouts, context.scratch) as findings:
            for part in parts:
                _read_table(context, files, part, layout_models.relation_of(part.name), intake)
        intake.findings += findings


def _link_table(
    context: Recogniser, files: Sequence[Found], table: Table, relation: str, intake: Intake
) -> bool:
    """Whether the table could be left in its files. Reading them finds and names any fault."""
    own = [found for found in files if found.table == table.name]
    unused = []
    # A report's sheets are added to its tables later, which a view could not take.
    if table.name.startswith(published.REPORT):
        return False
    if not any(found.published or found.source.path != found.path for found in own):
        with suppress(InputError, duckdb.Error):
            unused = in_place.link(context.connection, [f.source for f in own], table, relation)
    for found, headers in zip(own, unused, strict=False):
        _warn_of_unused(headers, found, intake)
        intake.files.append(file_record(found.path, table.name))
    intake.in_place += [table.name] if unused else []
    return bool(unused)


def _warn_of_unused(headers: Sequence[str], found: Found, intake: Intake) -> None:
    if headers:
        message = f"columns not used: {', '.join(headers)}."
        intake.warn("unused_columns", message, found.source.name)


def _read_table(
    context: Recogniser, files: Sequence[Found], table: Table, relation: str, intake: Intake
) -> None:
    own = [found for found in files if found.table == table.name]
    for done, found in enumerate(found for found in own if not found.report_sheet):
        tick(f"{table.name}, from {found.path.name}", done, len(own))
        with intake.noting_errors(found.source.name):
            _read_one(context, found, table, relation, intake)
    intake.files += [file_record(path, table.name) for path in sorted({f.path for f in own})]


def _settle_downloads(
    connection: Connection, files: Sequence[Found], year: int | None, project: Path, intake: Intake
) -> None:
    intake.own_qip_years = downloads.own_qip_years(connection)
    recognised = {found.source: found.published for found in files if found.published}
    if recognised and not any(finding.is_error for finding in intake.findings):
        settled = downloads.settle(connection, recognised, year, project)
        intake.findings += settled.findings
        intake.notes += settled.notes
        intake.years = settled.years


def _read_report_sheets(
    context: Recogniser, files: Sequence[Found], asked: int | None, intake: Intake
) -> None:
    """They take the year of their report, so they wait until that is settled."""
    dated = (found.source for found in files if found.source.name in intake.years)
    settled = {source: intake.years[source.name]["year"] for source in dated}
    for source, sheet in ((f.source, f.report_sheet) for f in files if f.report_sheet):
        with intake.noting_errors(source.name):
            reading = report_tables.SheetReading(context.connection, source, sheet, context.scratch)
            year = report_tables.year_of(source, sheet, settled, asked)
            intake.findings += reading.read(year, context.terms)


def _note_passed_over(passed: Sequence[Found], intake: Intake) -> None:
    paths = list(dict.fromkeys(path_of(found.source) for found in passed))
    intake.passed_over = list(map(str, paths))
    if names := list(dict.fromkeys(path.name for path in paths)):
        shown = ", ".join(names[:_NAMES_SHOWN])
        rest = ", and others that run.json lists" if names[_NAMES_SHOWN:] else ""
        intake.notes.append(
            f"Passed over {counted(len(paths), 'file')} with nothing to score: {shown}{rest}."
        )


def _read_one(
    context: Recogniser, found: Found, table: Table, relation: str, intake: Intake
) -> None:
    connection, source, scratch = context.connection, found.source, context.scratch
    if found.published:
        published.read_published(
            connection,
            source,
            found.published,
            context.known,
            relation,
            scratch,
            None,
            context.terms,
        )
        if unclear := found.published.unclear:
            message = f"no one known measure fits these columns: {', '.join(unclear)}."
            intake.warn("unused_columns", message, source.name)
    elif source.path.stat().st_size == 0:
        intake.warn("empty_file", "the file is empty.", source.name)
    else:
        unused = read_file(connection, source, table, relation, scratch)
        if table.name not in context.parts:
            _warn_of_unused(unused, found, intake)
    if not source.is_parquet and text_files.encoding_of(source.path) == "cp1252":
        intake.warn("encoding", "not UTF-8, so it was read as Windows-1252.", source.name)


def _finish_table(connection: Connection, relation: str, table: Table, intake: Intake) -> None:
    if not scalar(connection, f"select count(*) from {relation}"):
        return
    tick(f"{table.name}, for repeated rows")
    repeats = 0
    if has_repeats(connection, relation, table):
        if table.name in intake.in_place:
            in_place.copy_in(connection, relation)
            intake.in_place.remove(table.name)
        repeats = drop_repeats(connection, relation, table)
    intake.rows[table.name] = scalar(connection, f"select count(*) from {relation}")
    if table.name == published.TABLE:
        # Each of CMS's files for one year repeats the providers' names, so repeats are no news.
        kinds = connection.execute(f"select distinct kind from {relation}").fetchall()
        intake.contents |= {f"published_{kind}" for (kind,) in kinds}
        return
    if repeats:
        message = f"{counted(repeats, 'row')} repeated another exactly, and counted once."
        intake.findings.append(
            Finding("warning", "repeated_rows", f"{table.name}: {message}", rows=repeats)
        )
    intake.contents.add(table.name)
    if table.name == "claims":
        intake.contents |= _claim_kinds(connection, relation)


def _claim_kinds(connection: Connection, relation: str) -> set[str]:
    """Only clinicians' claims with no 72x bill among them can be known to hold no dialysis."""
    [(has_carrier, has_72x)] = connection.execute(
        "select bool_or(lower(trim(claim_type)) = 'carrier'), "
        f"bool_or(regexp_matches(bill_type, '^0?72') and ccn is not null) from {relation}"
    ).fetchall()
    kinds = {"carrier_claims": has_carrier, "dialysis_claims": has_72x or not has_carrier}
    return {kind for kind, is_present in kinds.items() if is_present}
