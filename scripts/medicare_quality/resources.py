"""How much of the machine DuckDB may use, and who may read what it writes.

The settings travel in the environment, where profiles.yml and every connection find them.
"""

import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import psutil

from medicare_quality.console import progress
from medicare_quality.errors import InputError

_VARIABLES = {
    "memory_limit": "MEDICARE_QUALITY_MEMORY_LIMIT",
    "threads": "MEDICARE_QUALITY_THREADS",
    "temp_directory": "MEDICARE_QUALITY_SPILL_FOLDER",
}
# Two national models at once fit in 8.4 GB and not in 4, even though each spills.
_BYTES_FOR_TWO_MODELS = 8_000_000_000
_IS_WINDOWS = os.name == "nt"
# SYSTEM and Administrators, whose names differ from one language to another.
_SYSTEM_ACCOUNTS = ("S-1-5-18", "S-1-5-32-544")


@dataclass(frozen=True)
class Resources:
    memory_limit: str | None = None
    threads: int | None = None
    spill_folder: Path | None = None


def duckdb_settings() -> dict[str, str]:
    return {name: value for name, key in _VARIABLES.items() if (value := os.environ.get(key))}


def cores() -> int:
    return int(duckdb_settings().get("threads") or os.cpu_count() or 1)


def models_at_once() -> int:
    limit = duckdb_settings().get("memory_limit")
    return 1 if limit and _bytes(limit) < _BYTES_FOR_TWO_MODELS else 2


def _bytes(size: str) -> int:
    with duckdb.connect() as connection:
        return int(connection.execute("select parse_formatted_bytes(?)", [size]).fetchall()[0][0])


def _check_variables(settings: dict[str, str]) -> None:
    try:
        _bytes(settings["memory_limit"])
    except duckdb.Error:
        raise InputError(f"{_VARIABLES['memory_limit']}: must be a size such as 4GB.") from None
    if not re.fullmatch(r"[1-9][0-9]*", settings.get("threads", "1")):
        raise InputError(f"{_VARIABLES['threads']}: must be a whole number of at least 1.")


@contextmanager
def limited_to(resources: Resources) -> Iterator[None]:
    """An option outranks its variable. What spills is patient data, so its folder is private."""
    before = duckdb_settings()
    # The rest of the memory is for the statistical steps, which DuckDB's limit does not cover.
    settings = {"memory_limit": f"{psutil.virtual_memory().total // 3_000_000}MB", **before}
    if resources.memory_limit:
        settings["memory_limit"] = resources.memory_limit
    if resources.threads:
        settings["threads"] = str(resources.threads)
    _check_variables(settings)
    with ExitStack() as stack:
        if spill := resources.spill_folder or before.get("temp_directory"):
            if not Path(spill).is_dir():
                raise InputError(f"{spill}: not a folder, so nothing can spill to it.")
            private = TemporaryDirectory(prefix="medicare-quality-", dir=Path(spill).resolve())
            settings["temp_directory"] = stack.enter_context(private)
            make_private(Path(private.name))
        stack.callback(_export, before)
        _export(settings)
        yield


def _export(settings: dict[str, str]) -> None:
    for name, key in _VARIABLES.items():
        if name in settings:
            os.environ[key] = settings[name]
        else:
            os.environ.pop(key, None)


def make_private(path: Path) -> bool:
    """Keep a file, or a folder and what is put in it, from other users. Returns whether it is.

    Windows ignores a mode, and before Python 3.11.10 and 3.12.4 even a temporary folder there is
    as open as its parent.
    """
    try:
        if _IS_WINDOWS:
            user = re.findall(r"S-1-[\d-]+", _windows_tool("whoami", "/user", "/fo", "csv"))[-1]
            rights = "(OI)(CI)F" if path.is_dir() else "F"
            grants = [f"*{account}:{rights}" for account in (user, *_SYSTEM_ACCOUNTS)]
            _windows_tool("icacls", str(path), "/inheritance:r", "/grant:r", *grants)
        else:
            path.chmod(0o700 if path.is_dir() else 0o600)
    except (OSError, IndexError, subprocess.CalledProcessError):
        progress(f"Warning: {path} could not be made private, and may hold patient data.")
        return False
    return True


def share_contents(folder: Path) -> None:
    """Give a private folder's files the permissions of its parent, unless made private themselves.

    On Windows a file that is moved keeps those of the folder in which it was written.
    """
    if _IS_WINDOWS:
        try:
            _windows_tool("icacls", str(folder), "/reset")
        except (OSError, subprocess.CalledProcessError):
            progress(f"Warning: others may be unable to read the new files in {folder.parent}.")


def _windows_tool(name: str, *arguments: str) -> str:
    """By its full path, since Windows would look in the current folder first."""
    tool = Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "System32", f"{name}.exe")
    done = subprocess.run([tool, *arguments], capture_output=True, check=True)
    return done.stdout.decode("ascii", "replace")
