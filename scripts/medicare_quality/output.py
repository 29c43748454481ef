"""The output folder: built to one side, and moved into place only when the run has succeeded."""

import json
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from medicare_quality.errors import InputError, RunError
from medicare_quality.warehouse import WAREHOUSE_FILE

RUN_FILE = "run.json"
FORMAT_VERSION = 1

_BUILD_FOLDER = ".medicare-quality-build"
_LOCK_FILE = ".medicare-quality.lock"


@contextmanager
def building(output: Path) -> Iterator[Path]:
    """A private folder inside `output`, held by one run at a time."""
    if output.exists() and not output.is_dir():
        raise InputError(f"{output}: not a folder.")
    if "?" in str(output.resolve()):
        raise InputError(f"{output}: DuckDB cannot keep a database under a path that has a '?'.")
    output.mkdir(parents=True, exist_ok=True)
    lock = FileLock(output / _LOCK_FILE, timeout=0)
    try:
        lock.acquire()
    except Timeout:
        raise RunError(f"{output}: another run is writing to this folder.") from None
    folder = output / _BUILD_FOLDER
    try:
        _refuse_foreign_files(output, [WAREHOUSE_FILE, RUN_FILE])
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(mode=0o700)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        lock.release()


def publish(folder: Path, output: Path, record: Mapping[str, object]) -> None:
    """Move the finished files in, and remove those that only the last run wrote."""
    (folder / WAREHOUSE_FILE).chmod(0o600)
    files = sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )
    _refuse_foreign_files(output, files)
    outdated = _own_files(output) - {*files, RUN_FILE}
    run = {"format_version": FORMAT_VERSION, **record, "files": files}
    (folder / RUN_FILE).write_text(json.dumps(run, indent=2, default=str) + "\n", encoding="utf-8")

    # A log left by a program that had the old warehouse open would be replayed into the new one.
    (output / f"{WAREHOUSE_FILE}.wal").unlink(missing_ok=True)
    for name in [*files, RUN_FILE]:
        (output / name).parent.mkdir(exist_ok=True)
        (folder / name).replace(output / name)
    for name in outdated:
        (output / name).unlink(missing_ok=True)


def _own_files(output: Path) -> set[str]:
    """The files inside `output` that its run.json says an earlier run wrote."""
    try:
        run = json.loads((output / RUN_FILE).read_text(encoding="utf-8"))
        version, names = run["format_version"], run["files"]
    except (OSError, ValueError, KeyError, TypeError):
        return set()
    if version > FORMAT_VERSION:
        raise InputError(f"{output}: written by a later release. Choose another --output.")
    inside = {name for name in names if (output / name).resolve().is_relative_to(output.resolve())}
    return inside | {RUN_FILE}


def _refuse_foreign_files(output: Path, names: list[str]) -> None:
    own = _own_files(output)
    for name in names:
        if name not in own and (output / name).exists():
            raise InputError(
                f"{output / name}: not written by medicare-quality, so it will not be replaced. "
                "Move it, or choose another --output."
            )
