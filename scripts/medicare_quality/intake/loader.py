"""Loads all of a run's inputs."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from medicare_quality.console import counted, progress
from medicare_quality.intake import published
from medicare_quality.intake.discovery import find_files
from medicare_quality.intake.published import PublishedColumn
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import INPUT_SCHEMA, Table, input_tables
from medicare_quality.project import project_root, read_seed
from medicare_quality.warehouse import Connection, connect, identifier, scalar


@dataclass
class Intake:
    """What was read: the tables and kinds of published file that have rows, a record of each
    file, and what the user should know."""

    contents: set[str] = field(default_factory=set)
    files: list[dict[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def load_inputs(
    warehouse: Path, inputs: Sequence[Path], year: int | None, project: Path | None = None
) -> Intake:
    intake = Intake()
    known = [
        PublishedColumn(**{name: text for name, text in row.items() if name != "source"})
        for row in read_seed("codes/published_columns.csv", project or project_root())
    ]
    with connect(warehouse) as connection, TemporaryDirectory(dir=warehouse.parent) as name:
        scratch = Path(name)
        connection.execute(f"create schema {INPUT_SCHEMA}")
        files = find_files(connection, inputs, known, scratch)
        intake.warnings += [
            f"{found.source.name}: not named after an input table, so not read."
            for found in files
            if found.table is None
        ]
        for table in input_tables().values():
            relation = f"{INPUT_SCHEMA}.{table.name}"
            if not any(found.table == table.name for found in files):
                continue
            create_table(connection, relation, table)
            for found in (found for found in files if found.table == table.name):
                source = found.source
                if found.published:
                    published.read_published(
                        connection, source, found.published, known, relation, scratch, year
                    )
                elif source.path.stat().st_size == 0:
                    intake.warnings.append(f"{source.name}: the file is empty.")
                elif unused := read_file(connection, source, table, relation, scratch):
                    intake.warnings.append(f"{source.name}: columns not used: {', '.join(unused)}.")
                intake.files.append(file_record(found.path, table.name))
            _finish_table(connection, relation, table, intake)
    return intake


def file_record(path: Path, table: str) -> dict[str, str]:
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return {"path": str(path), "table": table, "sha256": digest}


def _finish_table(connection: Connection, relation: str, table: Table, intake: Intake) -> None:
    repeats = _drop_repeats(connection, relation, table)
    rows = scalar(connection, f"select count(*) from {relation}")
    if table.name == published.TABLE:
        # Each of CMS's files for one year repeats the providers' names, so repeats are no news.
        kinds = connection.execute(f"select distinct kind from {relation}").fetchall()
        intake.contents |= {f"published_{kind}" for (kind,) in kinds}
        progress(f"Read CMS's files: {counted(rows, 'value')}")
        return
    if repeats:
        intake.warnings.append(
            f"{table.name}: {counted(repeats, 'row')} repeated another exactly, and counted once."
        )
    if rows:
        intake.contents.add(table.name)
    if table.name == "claims":
        intake.contents |= _claim_kinds(connection, relation)
    progress(f"Read {table.name}: {counted(rows, 'row')}")


def _claim_kinds(connection: Connection, relation: str) -> set[str]:
    """Only clinicians' claims with no 72x bill among them can be known to hold no dialysis."""
    [(has_carrier, has_72x)] = connection.execute(
        "select bool_or(lower(trim(claim_type)) = 'carrier'), "
        f"bool_or(regexp_matches(bill_type, '^0?72')) from {relation}"
    ).fetchall()
    if has_carrier is None:
        return set()
    kinds = {"carrier_claims": has_carrier, "dialysis_claims": has_72x or not has_carrier}
    return {kind for kind, is_present in kinds.items() if is_present}


def _drop_repeats(connection: Connection, relation: str, table: Table) -> int:
    """Overlapping extracts repeat rows. Hashes find the candidates; whole rows decide."""
    columns = ", ".join(identifier(column.name) for column in table.columns)
    repeated = f"select hash({columns}) as digest from {relation} group by all having count(*) > 1"
    return int(
        scalar(
            connection,
            f"""
            delete from {relation} where rowid in (
                select rowid from {relation} where hash({columns}) in ({repeated})
                qualify row_number() over (partition by {columns} order by rowid) > 1
            )
            """,
        )
    )
