"""Puts the user's own code lists, rules or fit in place of those that ship."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb

from medicare_quality.errors import InputError, located
from medicare_quality.intake.reader import create_table, read_file
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import Column, Table
from medicare_quality.project import fitted_seeds, project_root, read_seed, read_yaml, seed_files
from medicare_quality.warehouse import Connection, export_query, identifier, scalar

INTERVALS = "fitted_intervals"
# The parts of a fit that can be applied to other data.
FIT_PARTS = ("ratios", "stars")


def replace_seeds(project: Path, folder: Path) -> list[Path]:
    """Each CSV in `folder` replaces the seed of its name. Returns the files used."""
    shipped = {name: p for name, p in seed_files(project).items() if p.parent.name != "fitted"}
    files = sorted(folder.glob("*.csv"))
    if not files:
        raise InputError(f"{folder}: not a folder with CSV files in it.")
    for path in files:
        if path.stem not in shipped:
            raise InputError(f"{path}: not a seed. The seeds: {', '.join(sorted(shipped))}.")
        target = shipped[path.stem]
        with duckdb.connect() as connection:
            _copy(connection, path, table := _seed_table(target), target)
            _refuse_rivals(connection, path, table, _config(target).get("meta", {}))
    return files


def use_reference_fits(project: Path, folders: Sequence[Path]) -> dict[str, list[Path]]:
    """Each folder is an earlier run's output, or the fitted folder within it.

    Returns the files of each part that was found: the ratios' fit, the star baselines, or both.
    """
    parts: dict[str, list[Path]] = {}
    for given in folders:
        folder = given / "fitted" if (given / "fitted").is_dir() else given
        found = {part: files for part in FIT_PARTS if (files := _use_part(project, folder, part))}
        if not found:
            raise InputError(f"{given}: no fit is in this folder.")
        parts |= found
    return parts


def _use_part(project: Path, folder: Path, part: str) -> list[Path]:
    seeds = {name: types for name, types in fitted_seeds(part).items() if name != INTERVALS}
    files = [folder / f"{name}.csv" for name in seeds]
    if not any(path.is_file() for path in files):
        return []
    fingerprints: set[str] = set()
    for path in files:
        if not path.is_file():
            raise InputError(f"{path}: missing, so {folder} is not a whole fit.")
        columns = tuple(
            Column(column, "integer" if kind == "bigint" else kind, required=True)
            for column, kind in seeds[path.stem].items()
        )
        with duckdb.connect() as connection:
            _copy(connection, path, Table(path.stem, columns), project / "seeds/fitted" / path.name)
            fingerprints.update(scalar(connection, "select list(fingerprint) from seed") or ())
    if len(fingerprints) > 1:
        raise InputError(f"{folder}: the files are not those of one fit.")
    return files if fingerprints else []


def _copy(connection: Connection, source: Path, table: Table, target: Path) -> None:
    """The file goes through the reader for inputs, so that its faults are named in the same way."""
    create_table(connection, "seed", table)
    read_file(connection, Source(source, str(source)), table, "seed", target.parent)
    columns = ", ".join(
        "coalesce(source, 'user') as source" if column.name == "source" else identifier(column.name)
        for column in table.columns
    )
    export_query(connection, f"select distinct {columns} from seed", target)


def _refuse_rivals(
    connection: Connection, path: Path, table: Table, meta: Mapping[str, Sequence[str]]
) -> None:
    """A model that found two rows where it looks for one would count twice. A seed's `key` is the
    columns that it is looked up by, and its `span` the two ends of a range."""
    if "key" not in meta and "span" not in meta:
        return
    key, span = (list(map(identifier, meta.get(kind, ()))) for kind in ("key", "span"))
    columns = ", ".join(identifier(column.name) for column in table.columns)
    clash = [f"one.{name} is not distinct from other.{name}" for name in key]
    clash += (
        [f"one.{span[0]} <= other.{span[1]} and other.{span[0]} <= one.{span[1]}"] if span else []
    )
    rivals = connection.execute(
        f"""with rows as (select {columns}, min(source_row) as place from seed group by all)
        select other.place, one.place from rows as one join rows as other
        on {" and ".join(["one.place < other.place", *clash])} order by all limit 1"""
    ).fetchall()
    for row, earlier in rivals:
        names = meta.get("key") or meta.get("span")
        if not names:
            raise InputError(f"{located(path, row)}: this seed has one row. Edit row {earlier}.")
        fault = "overlaps that of" if span else "is already in"
        raise InputError(
            f"{located(path, row, ' and '.join(names))}: the {'range' if span else 'key'} {fault} "
            f"row {earlier}. Edit that row, or delete one of the two."
        )
    if meta.get("key") == [] and not scalar(connection, "select count(*) from seed"):
        raise InputError(f"{path}: this seed needs one row, and has none.")


def _config(shipped: Path) -> Mapping[str, Any]:
    seeds = read_yaml(f"seeds/{shipped.parent.name}/_seeds.yml")["seeds"]
    return next(seed.get("config", {}) for seed in seeds if seed["name"] == shipped.stem)


def _seed_table(shipped: Path) -> Table:
    """A seed's columns. One may be blank only if it is somewhere blank in the shipped file."""
    rows = read_seed(shipped.stem, project_root())
    declared = _config(shipped).get("column_types", {})
    return Table(
        shipped.stem,
        tuple(
            Column(
                name,
                declared.get(name) or _inferred_type(row[name] for row in rows),
                required=name != "source",
                may_be_blank=name == "source" or any(row[name] == "" for row in rows),
            )
            for name in rows[0]
        ),
    )


def _inferred_type(values: Iterable[str]) -> str:
    present = set(values) - {""}
    if present <= {"true", "false"}:
        return "boolean"
    return "integer" if all(re.fullmatch(r"-?\d+", value) for value in present) else "string"
