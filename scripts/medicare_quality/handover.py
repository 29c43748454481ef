"""Moves a finished run's files into the output folder.

It runs as a process of its own, so that killing the command cannot stop it halfway. Every step can
be repeated, so the next command finishes the move if the machine itself went down.
"""

import json
import shutil
import sys
from pathlib import Path

READY_FOLDER = ".medicare-quality-ready"
MOVES_FILE = ".moves.json"


def hand_over(output: Path) -> None:
    ready = output / READY_FOLDER
    if (ready / MOVES_FILE).exists():
        moves = json.loads((ready / MOVES_FILE).read_text(encoding="utf-8"))
        for name in moves["remove"]:
            (output / name).unlink(missing_ok=True)
        for name in moves["move"]:
            if (ready / name).exists():
                (output / name).parent.mkdir(parents=True, exist_ok=True)
                (ready / name).replace(output / name)
        (ready / MOVES_FILE).unlink()
    shutil.rmtree(ready, ignore_errors=True)


if __name__ == "__main__":
    hand_over(Path(sys.argv[1]))
