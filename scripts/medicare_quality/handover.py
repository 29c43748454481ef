"""Moves a finished run's files into the output folder: all of them, or none.

It runs as a process of its own, so that killing the command cannot stop it halfway. Every step can
be repeated, so the next command finishes the move if the machine itself went down.
"""

import json
import os
import shutil
import sys
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

MOVES_FILE = ".moves.json"

# Both lie among the new files: the earlier ones, and the mark that all of those are there.
_EARLIER = ".earlier"
_CLEARED = ".cleared"
# On Windows a virus scanner or the search index holds a new file for a moment.
_PAUSES = (0.05, 0.15, 0.3, 0.5)


class HeldFileError(OSError):
    """A file could not be moved, and the others are back where they were."""


def waiting(output: Path) -> list[Path]:
    """The folders in `output` that hold a finished run."""
    return [path.parent for path in output.glob(f".medicare-quality-*/{MOVES_FILE}")]


def hand_over(output: Path) -> None:
    for ready in waiting(output):
        moves = json.loads((ready / MOVES_FILE).read_text(encoding="utf-8"))
        exchange(ready, output, moves["remove"], moves["move"])
        (ready / MOVES_FILE).unlink()
        shutil.rmtree(ready, ignore_errors=True)


def exchange(ready: Path, output: Path, old: Sequence[str], new: Sequence[str]) -> None:
    """Windows cannot move or replace an open file, so every old file is first set aside."""
    earlier, cleared = ready / _EARLIER, ready / _CLEARED
    try:
        if not cleared.exists():
            _move(old, output, earlier)
            cleared.touch()
        _move(new, ready, output)
    except OSError as error:
        if cleared.exists():
            _move([name for name in new if not (ready / name).exists()], output, ready)
            cleared.unlink()
        _move(old, earlier, output)
        raise HeldFileError(error.errno, error.strerror, error.filename) from None


def _move(names: Iterable[str], source: Path, target: Path) -> None:
    present = [name for name in names if os.path.lexists(os.path.join(source, name))]
    for folder in set(map(os.path.dirname, present)):
        (target / folder).mkdir(parents=True, exist_ok=True)
    for name in present:
        _replace(os.path.join(source, name), os.path.join(target, name))


def _replace(source: str, target: str) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    return os.replace(source, target)


if __name__ == "__main__":
    hand_over(Path(sys.argv[1]))
