"""The output folder: built to one side, and moved into place only when the run has succeeded."""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from filelock import FileLock, Timeout

from medicare_quality import handover
from medicare_quality.errors import InputError, RunError
from medicare_quality.warehouse import WAREHOUSE_FILE, refuse_if_open

RUN_FILE = "run.json"
FORMAT_VERSION = 1

_BUILD_PREFIX = ".medicare-quality-build"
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
    try:
        handover.hand_over(output)
        _remove_builds(output)
        _refuse_foreign_files(output, [WAREHOUSE_FILE, RUN_FILE], _own_files(output))
        yield Path(mkdtemp(prefix=_BUILD_PREFIX, dir=output)).resolve()
    finally:
        _remove_builds(output)
        lock.release()


def _remove_builds(output: Path) -> None:
    for folder in output.glob(f"{_BUILD_PREFIX}*"):
        shutil.rmtree(folder, ignore_errors=True)


def publish(folder: Path, output: Path, record: Mapping[str, object], replaces: str = "") -> None:
    """Move the finished files in. Of the last run's, those that start with `replaces` go."""
    built = sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )
    own = _own_files(output)
    _refuse_foreign_files(output, built, own)
    earlier = own - {*built, RUN_FILE}
    outdated = sorted(name for name in earlier if name.startswith(replaces))
    if WAREHOUSE_FILE in built:
        refuse_if_open(output / WAREHOUSE_FILE)
        (folder / WAREHOUSE_FILE).chmod(0o600)
        # A log left by a program that had the old warehouse open would be replayed into the new.
        outdated.append(f"{WAREHOUSE_FILE}.wal")
    files = sorted({*built, *earlier} - set(outdated))
    run = {"format_version": FORMAT_VERSION, **record, "files": files}
    (folder / RUN_FILE).write_text(json.dumps(run, indent=2, default=str) + "\n", encoding="utf-8")
    moves = {"remove": outdated, "move": [*built, RUN_FILE]}
    (folder / handover.MOVES_FILE).write_text(json.dumps(moves), encoding="utf-8")

    folder.rename(output / handover.READY_FOLDER)
    command = [sys.executable, "-I", handover.__file__, str(output)]
    # Not subprocess.run, which would kill the mover on Ctrl-C.
    mover = subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL)
    if mover.wait() != 0:
        handover.hand_over(output)


def read_run(output: Path) -> dict[str, Any]:
    """The folder's run.json, or nothing if it has none of ours."""
    try:
        run: dict[str, Any] = json.loads((output / RUN_FILE).read_text(encoding="utf-8"))
        is_later, has_files = run["format_version"] > FORMAT_VERSION, "files" in run
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    if is_later:
        raise InputError(f"{output}: written by a later release. Choose another --output.")
    return run if has_files else {}


def _own_files(output: Path) -> set[str]:
    """The files inside `output` that its run.json says an earlier run wrote."""
    if not (run := read_run(output)):
        return set()
    root = output.resolve()
    return {RUN_FILE, *(n for n in run["files"] if (output / n).resolve().is_relative_to(root))}


def _refuse_foreign_files(output: Path, names: list[str], own: set[str]) -> None:
    for name in names:
        blocked = [str(up) for up in Path(name).parents if (output / up).is_file()]
        if blocked or (name not in own and (output / name).exists()):
            raise InputError(
                f"{output / (blocked or [name])[0]}: not written by medicare-quality, so it will "
                "not be replaced. Move it, or choose another --output."
            )
