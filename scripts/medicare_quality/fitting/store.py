"""The fitted seeds, kept the same on disk and in the warehouse.

The views that apply a fit read the warehouse's copy, so each stage of a fit sees the one before
it with no call to dbt between them.
"""

import csv
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from medicare_quality.project import read_yaml
from medicare_quality.warehouse import Connection

INTERVALS = "fitted_intervals"
# The parts of a fit that can be applied to other data.
FIT_PARTS = ("ratios", "stars")

# Enough for any use, and few enough that the order of a sum does not show in a diff.
_DIGITS = 10


def fitted_seeds(part: str) -> dict[str, dict[str, str]]:
    """The columns and types of each fitted seed that is tagged with `part`."""
    seeds = read_yaml("seeds/fitted/_seeds.yml")["seeds"]
    return {
        seed["name"]: seed["config"]["column_types"]
        for seed in seeds
        if part in seed["config"]["tags"]
    }


class FitStore:
    def __init__(self, connection: Connection, fingerprint: str) -> None:
        self._connection = connection
        self._fingerprint = fingerprint

    def clear(self, seeds: Iterable[str]) -> None:
        for seed in seeds:
            self._connection.execute(f"delete from {seed}")

    def add(self, seed: str, rows: Iterable[Sequence[object]]) -> None:
        """Append rows that have every column of the seed but the fingerprint."""
        texts = [[*map(_text, row), self._fingerprint] for row in rows]
        if texts:
            columns = [list(column) for column in zip(*texts, strict=True)]
            selected = ", ".join(["unnest(cast(? as varchar[]))"] * len(columns))
            self._connection.execute(f"insert into {seed} select {selected}", columns)

    def add_query(self, seed: str, query: str) -> None:
        self.add(seed, self._connection.execute(query).fetchall())


def write_seeds(connection: Connection, seeds: Iterable[str], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for seed in seeds:
        result = connection.execute(f"select * from {seed} order by all")
        partial = folder / f".{seed}.partial"
        with partial.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(column[0] for column in result.description)
            writer.writerows(map(_text, row) for row in result.fetchall())
        partial.replace(folder / f"{seed}.csv")


def _text(value: object) -> str | None:
    if isinstance(value, float):
        return f"{value:.{_DIGITS}g}" if math.isfinite(value) else None
    if isinstance(value, bool):
        return str(value).lower()
    return None if value is None else str(value)
