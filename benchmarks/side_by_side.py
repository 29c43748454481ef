"""Times `medicare-quality run` in turn with a peer: another checkout, or a trivial dbt build.

    python benchmarks/side_by_side.py [--against CHECKOUT] [--repeats N] INPUT [OPTION...]

Each side runs first with an empty cache, and then again. The figures are medians.
"""

import argparse
import os
import subprocess
import sys
import time
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import psutil

ROOT = Path(__file__).resolve().parents[1]
TRIVIAL = {
    "dbt_project.yml": "name: it\nprofile: it\nflags: {send_anonymous_usage_stats: false}",
    "profiles.yml": "it: {target: it, outputs: {it: {type: duckdb, path: trivial.duckdb}}}",
    "models/one.sql": "select 1 as one",
}


def measure(
    arguments: list[str], environment: dict[str, str], folder: Path | None = None
) -> tuple[float, float]:
    """The seconds of a Python module, and the most GB that it and its children held together."""
    started, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", *arguments]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with psutil.Popen(command, cwd=folder, env=os.environ | environment, **quiet) as child:
        while child.poll() is None:
            with suppress(psutil.Error):
                family = [child, *child.children(recursive=True)]
                peak = max(peak, sum(each.memory_info().rss for each in family))
            with suppress(psutil.TimeoutExpired):
                child.wait(0.5)
    if child.returncode:
        sys.exit(f"{' '.join(command)} failed. Run it alone to see why.")
    return time.perf_counter() - started, peak / 1e9


def run(checkout: Path, arguments: list[str], scratch: Path) -> tuple[float, float]:
    environment = {
        "PYTHONPATH": str(checkout.resolve() / "scripts"),
        "MEDICARE_QUALITY_CACHE": str(scratch / "cache"),
    }
    with TemporaryDirectory(dir=scratch) as output:
        return measure(["medicare_quality", "run", *arguments, "--output", output], environment)


def trivial_build(scratch: Path) -> tuple[float, float]:
    if not (scratch / "models").exists():
        (scratch / "models").mkdir()
        for name, text in TRIVIAL.items():
            (scratch / name).write_text(text, encoding="utf-8")
    return measure(["dbt.cli.main", "build"], {}, scratch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--against", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    given, arguments = parser.parse_known_args()
    figures = defaultdict[tuple[str, str], list[tuple[float, float]]](list)
    for _ in range(given.repeats):
        with TemporaryDirectory() as own, TemporaryDirectory() as other:
            for turn in ("first", "again"):
                figures[turn, "this"].append(run(ROOT, arguments, Path(own)))
                figures[turn, "peer"].append(
                    run(given.against, arguments, Path(other))
                    if given.against
                    else trivial_build(Path(other))
                )
    for (turn, side), found in figures.items():
        seconds, memory = map(median, zip(*found, strict=True))
        print(f"{turn:6}{side:5}{seconds:8.1f} s{memory:6.1f} GB")


if __name__ == "__main__":
    main()
