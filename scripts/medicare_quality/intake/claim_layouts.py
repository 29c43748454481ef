"""CMS's research files and Tuva's tables, which are known by their headers.

The seed `layout_columns` names each part's columns, and the SQL file of the part's name turns
its rows into those of the input tables.
"""

from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from medicare_quality.intake.cells import read_header
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Column, Table
from medicare_quality.project import read_seed
from medicare_quality.warehouse import Connection

ROWS = "layout_rows"

_IDENTIFIERS = ("claim_id", "patient_id", "line_number")


def layout_parts(project: Path) -> dict[str, Table]:
    columns = defaultdict[str, list[Column]](list)
    for row in read_seed("codes/layout_columns.csv", project):
        columns[row["part"]].extend(_columns(row))
    return {part: Table(part, tuple(found), holds_patients=True) for part, found in columns.items()}


def _columns(row: dict[str, str]) -> Iterator[Column]:
    data_type = "decimal(18, 4)" if row["type"] == "number" else row["type"]
    required = row["is_required"] == "true"
    for number in range(1, int(row["repeats"] or 1) + 1):
        headers = row["headers"].replace("##", f"{number:02}").replace("#", str(number))
        yield Column(
            f"{row['name']}_{number}" if row["repeats"] else row["name"],
            data_type,
            required,
            may_be_blank=row["name"] not in _IDENTIFIERS,
            headers=tuple(headers.split()),
        )


def recognise(connection: Connection, source: Source, parts: dict[str, Table]) -> list[str]:
    """The parts that the file holds. A flattened file holds both claims and lines."""
    names = [name for part in parts.values() for column in part.columns for name in column.headers]
    cells = read_header(connection, source, names).cells
    return [name for name, part in parts.items() if part.fits(cells)]


def convert(connection: Connection, part: str) -> list[str]:
    """Move the rows of the table ROWS into the input tables. Returns the layout's notes."""
    script = (files(__package__) / "layouts" / f"{part}.sql").read_text(encoding="utf-8")
    notes: list[str] = []
    for statement in connection.extract_statements(script):
        rows = connection.execute(statement).fetchall()
        notes += [value for row in rows for value in row if isinstance(value, str)]
    connection.execute(f"drop table {ROWS}")
    return notes
