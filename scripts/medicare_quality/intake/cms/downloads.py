"""Settles CMS's files once they are read: their years, their copies, and whether they are whole."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from medicare_quality.console import counted
from medicare_quality.findings import Finding
from medicare_quality.intake.cms.copies import drop_copies
from medicare_quality.intake.cms.datasets import Dataset, path_of, read_datasets
from medicare_quality.intake.cms.evidence import Evidence
from medicare_quality.intake.cms.years import Batch, Dating, label
from medicare_quality.intake.published import KINDS_WITHOUT_A_YEAR, TABLE, PublishedFile
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import INPUT_SCHEMA
from medicare_quality.warehouse import Connection

_RELATION = f"{INPUT_SCHEMA}.{TABLE}"
# Tables that give a year something to score besides CMS's files.
_OWN_RESULTS = ("measure_results", "hospital_results", "claims", "facility_stays")
_MOST_IN_A_STRAY = 2


@dataclass
class Settlement:
    """`years` has each file's year and its ground, and `notes` says the same in a few lines."""

    findings: list[Finding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    years: dict[str, dict[str, object]] = field(default_factory=dict)

    def report(self, severity: str, kind: str, batch: Batch, message: str) -> None:
        more = f" and {counted(len(batch.names) - 1, 'more file')}" if batch.names[1:] else ""
        first = batch.names[0]
        self.findings.append(Finding(severity, kind, message, first, places=first + more))


def own_qip_years(connection: Connection) -> set[int]:
    query = f"select distinct payment_year from {INPUT_SCHEMA}.qip_rules"
    return {year for (year,) in connection.execute(query).fetchall()}


def settle(
    connection: Connection, files: Mapping[Source, PublishedFile], asked: int | None, project: Path
) -> Settlement:
    done = Settlement()
    datasets = read_datasets(connection, _RELATION, files)
    read = {name for dataset in datasets for name in dataset.names}
    for source in (source for source in files if source.name not in read):
        done.findings.append(Finding("warning", "empty_file", "the file has no rows.", source.name))
    yearly = [dataset for dataset in datasets if dataset.file.kind not in KINDS_WITHOUT_A_YEAR]
    kept = [dataset for dataset in datasets if dataset.file.kind in KINDS_WITHOUT_A_YEAR]
    has_own = any(_has_rows(connection, table) for table in _OWN_RESULTS)
    if yearly:
        evidence = Evidence(connection, _RELATION, project)
        dating = Dating(evidence, asked, own_qip_years(connection), has_own)
        batches = dating.batches(yearly)
        has_other = has_own or any(dataset.file.kind == "dfc" for dataset in kept)
        usable = _usable(batches, dating, done, has_other)
        if asked and not has_own:
            _check_asked_year([b for b in usable if not _neighbour(b, batches)], asked, done)
        _store_years(connection, usable, batches, done)
        kept += [dataset for batch in usable for dataset in batch.datasets]
    if kept and not any(finding.is_error for finding in done.findings):
        _date_national_files(connection, kept)
        done.findings += drop_copies(connection, _RELATION, kept)
        done.findings += _mark_pages(connection, kept)
    return done


def _has_rows(connection: Connection, table: str) -> bool:
    return bool(connection.execute(f"from {INPUT_SCHEMA}.{table} limit 1").fetchall())


def _years(program: str, years: Collection[int], word: str) -> str:
    *others, last = (label(program, year) for year in sorted(years))
    return f"{', '.join(others)} {word} {last}" if others else last


def _neighbour(batch: Batch, batches: Sequence[Batch]) -> Batch | None:
    """The year's files that a stray file or two, of another year and with no totals, lie among."""
    beside = [other for other in batches if other.is_beside(batch) and other.has_totals]
    if len(batch.datasets) > _MOST_IN_A_STRAY or any(o.years == batch.years for o in beside):
        return None
    return next((other for other in beside if other.dated), None)


def _usable(
    batches: Sequence[Batch], dating: Dating, done: Settlement, has_other: bool
) -> list[Batch]:
    """A batch that cannot be scored stops the run only if it has totals to ask about, or is all."""
    usable, faults = [], []
    for batch in batches:
        program, neighbour = batch.first.program, _neighbour(batch, batches)
        ruled = {y for y in batch.years if dating.evidence.has_rules(batch.names, y)}
        ruled |= set(dating.own_years)
        if batch.dated and program == "qip" and not batch.years <= ruled:
            year = _years(program, batch.years - ruled, "and")
            message = f"there are no rules for {year} of the QIP. Add them with a qip_rules file."
            faults.append((batch, message, False))
        elif neighbour and (batch.dated or batch.unlike):
            usable += _stray(batch, neighbour, batches, done)
        elif batch.dated:
            usable.append(batch)
        elif program != "hai":
            faults.append((batch, _why_undated(batch, dating), batch.has_totals))
    for batch, message, is_fatal in faults:
        if is_fatal or not (usable or has_other):
            done.report("error", "unknown_year", batch, message)
        else:
            done.report("warning", "unknown_year", batch, f"not used: {message}")
    for batch in (batch for batch in usable if batch.doubt):
        year = _years(batch.first.program, batch.years, "and")
        done.report("warning", "doubtful_year", batch, f"read as {year}, though {batch.doubt}.")
    return usable


def _stray(
    batch: Batch, neighbour: Batch, batches: Sequence[Batch], done: Settlement
) -> list[Batch]:
    """It is scored only in its own year: one that it states, or that the input has the rest of."""
    program = batch.first.program
    theirs = _years(program, neighbour.years, "and")
    has_its_year = any(
        other.has_totals and (other.first.program, other.years) == (program, batch.years)
        for other in batches
    )
    is_used = bool(batch.dated and (has_its_year or batch.first.claim or batch.first.column_years))
    whose = _years(program, batch.years, "and") if batch.dated else "another year"
    fate = f"It counts in {whose} only." if is_used else "It was left out."
    message = f"this is {whose}'s, and the files beside it are {theirs}'s. {fate}"
    done.report("warning", "file_of_another_year", batch, message)
    return [batch] if is_used else []


def _why_undated(batch: Batch, dating: Dating) -> str:
    program, asked = batch.first.program, dating.asked
    if dating.asks_only_of_own_results(batch):
        return (
            "no year is stated, the scores do not tell it, and --year is that of your own results. "
            "Put the payment year in the files' names, as in PY2026."
        )
    if not batch.fitting:
        return "no year's rules reproduce the scores, and no year is stated. Give it with --year."
    years = _years(program, batch.fitting, "or")
    if asked:
        return f"--year is {asked}, but this is {years}'s."
    return f"no year is stated, and it could be {years}. Give it with --year."


def _check_asked_year(batches: Sequence[Batch], asked: int, done: Settlement) -> None:
    dated = [batch for batch in batches if batch.first.program not in ("hai", "impact")]
    if not any(asked in batch.years for batch in dated):
        for batch in dated:
            years = _years(batch.first.program, batch.years, "and")
            ground = batch.dated and batch.dated.ground
            message = f"--year is {asked}, but this is {years}'s, by {ground}. Leave --year out."
            done.report("error", "contradicted_year", batch, message)


def _store_years(
    connection: Connection, usable: Sequence[Batch], batches: Sequence[Batch], done: Settlement
) -> None:
    these = "source_file in (select unnest(cast(? as varchar[])))"
    used = {name for batch in usable for name in batch.names}
    unused = [name for batch in batches for name in batch.names if name not in used]
    connection.execute(f"delete from {_RELATION} where {these}", [unused])
    grounds = defaultdict[tuple[str, str], dict[str, set[PurePath]]](lambda: defaultdict(set))
    for batch in usable:
        assert batch.dated
        program, year, ground = batch.first.program, batch.dated.year, batch.dated.ground
        stated = "year" if batch.first.column_years else "null"
        connection.execute(
            f"update {_RELATION} set year = coalesce({stated}, ?) where {these}",
            [year, batch.names],
        )
        done.years |= {name: {"year": year, "by": ground} for name in batch.names}
        if program != "hai":
            key = (program.upper(), _years(program, batch.years, "and"))
            grounds[key][ground] |= {path_of(s) for d in batch.datasets for s in d.sources}
    for (program, years), paths in sorted(grounds.items()):
        ways = (f"{counted(len(found), 'file')} by {ground}" for ground, found in paths.items())
        done.notes.append(f"Read as {program} {years}: {'; '.join(ways)}.")


def _date_national_files(connection: Connection, datasets: Sequence[Dataset]) -> None:
    """The national file has no dates. Among several releases, it is of the one that it lies in."""
    releases = [dataset for dataset in datasets if dataset.file.kind == "dfc"]
    nations = [dataset for dataset in datasets if dataset.file.kind == "dfc_national"]
    for national in nations:
        folder = national.path.parent
        periods = {release.period for release in releases if release.path.parent == folder}
        if len(periods) == 1 and sum(other.path.parent == folder for other in nations) == 1:
            connection.execute(
                f"update {_RELATION} set period = ? where source_file = ?",
                [*periods, national.names[0]],
            )


def _mark_pages(connection: Connection, datasets: Sequence[Dataset]) -> Iterator[Finding]:
    """A cell with the field `missing_rows` tells the models that this is not the nation."""
    for dataset in (dataset for dataset in datasets if dataset.rows < dataset.stated_rows):
        connection.execute(
            f"""insert into {_RELATION} by name
            select distinct kind, year, period, 'missing_rows' as field,
                ? as number_value, ? as source_file
            from {_RELATION} where source_file in (select unnest(?))""",
            [dataset.stated_rows - dataset.rows, dataset.names[0], dataset.names],
        )
        message = (
            f"this is {dataset.rows:,} of the {dataset.stated_rows:,} rows that the catalog has, "
            "so no national figure is taken from it. Add the other pages, or download the CSV."
        )
        yield Finding("warning", "part_of_the_nation", message, dataset.names[0], rows=dataset.rows)
