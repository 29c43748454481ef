"""Keeps the SQL that dbt compiled for a build, so that the same build need not be compiled again.

A recording is taken from dbt's manifest and run results, and holds no input. A cache that cannot
be read or written costs time and nothing else.
"""

import gzip
import hashlib
import json
import os
import zlib
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any, TypedDict

from platformdirs import user_cache_path

from medicare_quality.engines.dbt_process import artifacts
from medicare_quality.warehouse import Connection

_FORMAT = 1
_ENTRIES_KEPT = 100


class Step(TypedDict):
    """A node of the manifest, with the definition that dbt gave it if it is a table."""

    node: dict[str, Any]
    table: str | None


def entry_for(project: Path, connection: Connection, *arguments: object) -> Path:
    """dbt's SQL follows from the project's files, its arguments and the input's columns."""
    columns = connection.execute(
        "select schema_name, table_name, column_name, data_type from duckdb_columns() "
        "where not internal order by all"
    ).fetchall()
    versions = [version(name) for name in ("dbt-core", "dbt-duckdb", "duckdb")]
    digest = hashlib.sha256(repr((_FORMAT, versions, arguments, columns)).encode())
    for path in sorted(path for path in project.rglob("*") if path.is_file()):
        if (name := path.relative_to(project)).parts[0] not in ("target", "logs", ".user.yml"):
            digest.update(f"\0{name.as_posix()}\0".encode() + path.read_bytes())
    folder = Path(os.environ.get("MEDICARE_QUALITY_CACHE") or user_cache_path("medicare-quality"))
    return folder / f"{digest.hexdigest()}.gz"


def read(entry: Path) -> dict[str, Step]:
    """The steps by node, in the order that dbt finished them. A damaged entry has none."""
    with suppress(OSError, EOFError, ValueError, zlib.error):
        return dict(json.loads(gzip.decompress(entry.read_bytes())))
    return {}


def record(entry: Path, project: Path, connection: Connection) -> None:
    """After a build in which nothing failed."""
    query = "select schema_name, table_name, sql from duckdb_tables()"
    tables = {(schema, name): sql for schema, name, sql in connection.execute(query).fetchall()}
    kept = (
        "name schema resource_type original_file_path description config relation_name depends_on"
    )
    steps = {
        result["unique_id"]: Step(
            node={name: node[name] for name in kept.split()}
            | {"compiled_code": result.get("compiled_code")},
            table=tables.get((node["schema"], node["alias"])),
        )
        for node, result in artifacts(project)
    }
    with suppress(OSError):
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        partial = entry.with_suffix(f".{os.getpid()}")
        partial.write_bytes(gzip.compress(json.dumps(steps).encode(), compresslevel=1))
        partial.replace(entry)
        entries = entry.parent.glob("[0-9a-f]" * 64 + ".*")
        for old in sorted(entries, key=lambda path: path.stat().st_mtime)[:-_ENTRIES_KEPT]:
            old.unlink()
