"""What is wrong with an input, or worth knowing about it."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass

from medicare_quality.errors import InputError, located
from medicare_quality.warehouse import Connection

TABLE = "data_quality_findings"


@dataclass(frozen=True)
class Finding:
    """One kind of fault, how many rows have it, and the first of them. It names no patient."""

    severity: str
    kind: str
    message: str
    file: str | None = None
    row: int | None = None
    column: str | None = None
    rows: int | None = None
    # The first few places, where there are several.
    places: str | None = None

    @property
    def is_error(self) -> bool:
        return self.severity == "error"

    def __str__(self) -> str:
        where = self.places or (self.file and located(self.file, self.row, self.column))
        return f"{where}: {self.message}" if where else self.message


def raise_errors(findings: Iterable[Finding]) -> None:
    if errors := [str(finding) for finding in findings if finding.is_error]:
        raise InputError("\n".join(errors))


def store_findings(connection: Connection, findings: Iterable[Finding]) -> None:
    connection.execute(
        f"""create or replace table {TABLE} (severity varchar, kind varchar, message varchar,
        file varchar, first_row bigint, column_name varchar, rows bigint, places varchar)"""
    )
    for finding in findings:
        connection.execute(f"insert into {TABLE} values (?, ?, ?, ?, ?, ?, ?, ?)", astuple(finding))
