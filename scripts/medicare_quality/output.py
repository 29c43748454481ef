"""The output folder: built to one side, and moved into place only when the run has succeeded."""

import errno
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from filelock import FileLock, Timeout

from medicare_quality import handover
from medicare_quality.errors import InputError, RunError
from medicare_quality.resources import make_private, share_contents
from medicare_quality.warehouse import WAREHOUSE_FILE, refuse_if_open

RUN_FILE = "run.json"
FORMAT_VERSION = 1

_BUILD_PREFIX = ".medicare-quality-build"
_LOCK_FILE = ".medicare-quality.lock"
_PATIENT_DATA = (WAREHOUSE_FILE, "patient_data/")
_HELD = "open in another program, such as Excel, or protected."
# The longest path within a build, which is that of a file that DuckDB spills.
_LONGEST_NAME = 80
# Windows has no sessions. There, a console of its own keeps Ctrl-C from a process.
_OWN_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)


@contextmanager
def building(output: Path, replaces: str = "") -> Iterator[Path]:
    """A private folder inside `output`, held by one run at a time. `replaces` is as in publish."""
    if output.exists() and not output.is_dir():
        raise InputError(f"{output}: not a folder.")
    if "?" in str(output.resolve()):
        raise InputError(f"{output}: DuckDB cannot keep a database under a path that has a '?'.")
    output.mkdir(parents=True, exist_ok=True)
    with _locked(output):
        _hand_over(output)
        _remove_builds(output)
        own = _own_files(output)
        _refuse_foreign_files(output, [WAREHOUSE_FILE, RUN_FILE], own)
        # There are thousands of pages, and a browser holds none of them.
        tables = (name for name in own if name.startswith(replaces) and not name.endswith(".html"))
        refuse_open_files(output / name for name in sorted(tables))
        yield _new_build(output)


def finish_last_run(output: Path) -> None:
    """Move in the results that a held file kept out, if there are any."""
    if handover.waiting(output):
        with _locked(output):
            _hand_over(output)


def refuse_open_files(paths: Iterable[Path]) -> None:
    """Renaming a file to its own name changes nothing, and on Windows fails if it is open."""
    for path in filter(Path.exists, paths):
        try:
            os.rename(path, path)
        except PermissionError:
            raise RunError(f"{path}: {_HELD} Close it, and run this again.") from None


@contextmanager
def _locked(output: Path) -> Iterator[None]:
    lock = FileLock(output / _LOCK_FILE, timeout=0)
    try:
        lock.acquire()
    except Timeout:
        raise RunError(f"{output}: another run is writing to this folder.") from None
    try:
        yield
    finally:
        _remove_builds(output)
        lock.release()


def _new_build(output: Path) -> Path:
    """Windows may limit a path to 260 characters, which is better found now than at the end."""
    try:
        folder = Path(mkdtemp(prefix=_BUILD_PREFIX, dir=output)).resolve()
        longest = folder / ("x" * _LONGEST_NAME)
        longest.touch()
    except OSError as error:
        if error.errno not in (errno.ENOENT, errno.ENAMETOOLONG):
            raise
        raise InputError(f"{output}: the path is too long. Choose a shorter --output.") from None
    longest.unlink()
    make_private(folder)
    return folder


def _remove_builds(output: Path) -> None:
    for folder in set(output.glob(f"{_BUILD_PREFIX}*")) - set(handover.waiting(output)):
        shutil.rmtree(folder, ignore_errors=True)


def publish(folder: Path, output: Path, record: Mapping[str, object], replaces: str = "") -> None:
    """Move the finished files in. Of the last run's, those that start with `replaces` go."""
    built = sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()
    )
    own = _own_files(output)
    _refuse_foreign_files(output, built, own)
    kept = {name for name in own - {*built, RUN_FILE} if not name.startswith(replaces)}
    outdated = sorted(own - kept)
    if WAREHOUSE_FILE in built:
        # A log left by a program that had the old warehouse open would be replayed into the new.
        outdated.append(f"{WAREHOUSE_FILE}.wal")
    run = {"format_version": FORMAT_VERSION, **record, "files": sorted({*built, *kept})}
    (folder / RUN_FILE).write_text(json.dumps(run, indent=2, default=str) + "\n", encoding="utf-8")
    private = [make_private(folder / name) for name in built if name.startswith(_PATIENT_DATA)]
    if all(private):
        share_contents(folder)

    # The run is finished, and its folder is kept, from the moment that this file has its name.
    moves = folder / f"{handover.MOVES_FILE}.partial"
    moves.write_text(json.dumps({"remove": outdated, "move": [*built, RUN_FILE]}), encoding="utf-8")
    moves.replace(folder / handover.MOVES_FILE)
    _refuse_open_warehouse(output)
    command = [sys.executable, "-I", handover.__file__, str(output)]
    # Not subprocess.run, which would kill the mover on Ctrl-C.
    mover = subprocess.Popen(
        command, start_new_session=True, creationflags=_OWN_CONSOLE, stderr=subprocess.DEVNULL
    )
    if mover.wait() != 0:
        _hand_over(output)


def _hand_over(output: Path) -> None:
    _refuse_open_warehouse(output)
    try:
        handover.hand_over(output)
    except handover.HeldFileError as error:
        why = _HELD if error.errno in (errno.EACCES, errno.EBUSY) else f"{error.strerror}."
        raise _kept_out(output, f"{error.filename}: {why}") from None


def _refuse_open_warehouse(output: Path) -> None:
    """Outside Windows an open file can be moved, and only DuckDB's own lock shows that it is."""
    if any((ready / WAREHOUSE_FILE).exists() for ready in handover.waiting(output)):
        try:
            refuse_if_open(output / WAREHOUSE_FILE)
        except RunError:
            raise _kept_out(output, f"{output / WAREHOUSE_FILE}: {_HELD}") from None


def _kept_out(output: Path, cause: str) -> RunError:
    return RunError(
        f"{cause}\nThe earlier results are as they were, and the new ones wait in "
        f"{handover.waiting(output)[0]}. When the file is free, move them in with: "
        f'medicare-quality report --output "{output}"'
    )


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
    is_inside = cache(lambda path: Path(path).resolve().is_relative_to(root))

    def is_own(path: str) -> bool:
        """Thousands of pages share a few folders, and only a link can lead out of its own."""
        place = path if os.path.islink(path) else os.path.dirname(path)
        return is_inside(place) and not os.path.isdir(path)

    return {RUN_FILE, *(name for name in run["files"] if is_own(os.path.join(output, name)))}


def _refuse_foreign_files(output: Path, names: list[str], own: set[str]) -> None:
    folders = {up for name in set(map(os.path.dirname, names)) for up in Path(name, "_").parents}
    foreign = [up.as_posix() for up in sorted(folders) if (output / up).is_file()]
    foreign += [name for name in names if name not in own and (output / name).exists()]
    if foreign:
        raise InputError(
            f"{output / foreign[0]}: not written by medicare-quality, so it will not be replaced. "
            "Move it, or choose another --output."
        )
