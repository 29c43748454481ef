"""Loads all of a run's inputs."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from medicare_quality.console import counted, progress
from medicare_quality.errors import InputError
from medicare_quality.intake import qip_file
from medicare_quality.intake.discovery import find_files
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.tables import INPUT_SCHEMA, Table, input_tables
from medicare_quality.warehouse import Connection, connect, identifier, scalar


@dataclass
class Intake:
    """What was read: rows by table, a record of each file, and what the user should know."""

    rows: dict[str, int] = field(default_factory=dict)
    files: list[dict[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def load_inputs(warehouse: Path, inputs: Sequence[Path], year: int | None) -> Intake:
    intake = Intake()
    with connect(warehouse) as connection:
        connection.execute(f"create schema {INPUT_SCHEMA}")
        files = find_files(connection, inputs)
        for path, name in files.items():
            if name is None:
                intake.warnings.append(f"{path}: not named after an input table, so not read.")
        for table in input_tables().values():
            paths = [path for path, name in files.items() if name == table.name]
            if paths:
                _load_table(connection, table, paths, warehouse.parent, year, intake)
    return intake


def file_record(path: Path, table: str) -> dict[str, str]:
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return {"path": str(path), "table": table, "sha256": digest}


def _load_table(
    connection: Connection,
    table: Table,
    paths: Sequence[Path],
    scratch: Path,
    year: int | None,
    intake: Intake,
) -> None:
    relation = f"{INPUT_SCHEMA}.{table.name}"
    create_table(connection, relation, table)
    for path in paths:
        if table.name == qip_file.TABLE:
            stated = qip_file.read_qip_file(connection, path, relation, scratch, year)
            if year not in (None, stated):
                raise InputError(f"{path}: the file is for payment year {stated}, not {year}.")
        elif path.stat().st_size == 0:
            intake.warnings.append(f"{path}: the file is empty.")
        elif unused := read_file(connection, path, table, relation, scratch):
            intake.warnings.append(f"{path}: columns not used: {', '.join(unused)}.")
        intake.files.append(file_record(path, table.name))

    if repeats := _drop_repeats(connection, relation, table):
        intake.warnings.append(
            f"{table.name}: {counted(repeats, 'row')} repeated another exactly, and counted once."
        )
    if rows := scalar(connection, f"select count(*) from {relation}"):
        intake.rows[table.name] = rows
    progress(f"Read {table.name}: {counted(rows, 'row')}")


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
