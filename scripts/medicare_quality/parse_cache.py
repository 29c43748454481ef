"""Keeps dbt's parse of the project between runs. It holds no input.

An entry is used only for the very same files, vars and settings. A cache that cannot be read or
written costs time and nothing else.
"""

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import mkstemp

import msgpack
from platformdirs import user_cache_path

_ENTRIES_KEPT = 40
_PARSE_FILE = "target/partial_parse.msgpack"


@contextmanager
def cached_parse(project: Path, settings: Sequence[str]) -> Iterator[None]:
    """Around a call to dbt on a scratch project. A later call finds the first one's parse there."""
    parse = project / _PARSE_FILE
    if parse.exists():
        yield
        return
    folder = Path(os.environ.get("MEDICARE_QUALITY_CACHE") or user_cache_path("medicare-quality"))
    entry = folder / f"{_key(project, settings)}.msgpack"
    with suppress(OSError, ValueError, KeyError, TypeError):
        _restore(entry, project)
    is_restored = parse.exists()
    yield
    if not is_restored:
        with suppress(OSError):
            _save(parse, entry)


def _key(project: Path, settings: Sequence[str]) -> str:
    digest = hashlib.sha256("\0".join(settings).encode())
    for path in sorted(path for path in project.rglob("*") if path.is_file()):
        digest.update(f"\0{path.relative_to(project)}\0".encode() + path.read_bytes())
    return digest.hexdigest()


def _restore(entry: Path, project: Path) -> None:
    """The parse names the folder that it was made in, and dbt would look for the seeds there."""
    manifest = msgpack.unpackb(entry.read_bytes())
    for node in manifest["nodes"].values():
        if node["resource_type"] == "seed":
            node["root_path"] = str(project)
    (project / _PARSE_FILE).parent.mkdir(exist_ok=True)
    (project / _PARSE_FILE).write_bytes(msgpack.packb(manifest))
    entry.touch()


def _save(parse: Path, entry: Path) -> None:
    content = parse.read_bytes()
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, partial = mkstemp(dir=entry.parent)
    with os.fdopen(handle, "wb") as file:
        file.write(content)
    os.replace(partial, entry)
    entries = entry.parent.glob("[0-9a-f]" * 64 + ".msgpack")
    for old in sorted(entries, key=lambda path: path.stat().st_mtime)[:-_ENTRIES_KEPT]:
        old.unlink()
