"""Times a run, beside the least that any program must spend on the same files."""

import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import duckdb
import psutil

from medicare_quality.errors import InputError
from medicare_quality.intake.discovery import list_files
from medicare_quality.intake.source import PARQUET_SUFFIXES
from medicare_quality.output import read_run
from medicare_quality.resources import duckdb_settings
from medicare_quality.run.options import Options
from medicare_quality.run.pipeline import run
from medicare_quality.warehouse import exactly

_SLOWEST_SHOWN = 15
_FLOOR_SCANS = 3
_SAMPLE_SECONDS = 0.2


@dataclass
class _Peak:
    bytes: int = 0


def benchmark(inputs: Sequence[Path], output: Path, options: Options) -> str:
    floor = min(_scan_seconds(inputs) for _ in range(_FLOOR_SCANS))
    started = time.perf_counter()
    with _watching_memory() as peak:
        run(inputs, output, options)
    seconds = time.perf_counter() - started
    timings = read_run(output)["seconds"]
    slowest = sorted(timings["nodes"].items(), key=lambda node: -node[1])[:_SLOWEST_SHOWN]
    limits = duckdb_settings()
    return "\n".join(
        [
            f"Machine: {psutil.cpu_count()} cores, {psutil.virtual_memory().total / 1e9:.0f} GB",
            f"DuckDB: {limits.get('memory_limit')}, threads: {limits.get('threads', 'all')}",
            f"Floor, one scan of every CSV and Parquet column: {floor:.2f} s",
            f"Run: {seconds:.1f} s, {seconds / floor:.0f} times the floor",
            f"Peak memory: {peak.bytes / 1e9:.1f} GB",
            "Steps:",
            *(f"{took:9.1f} s  {name}" for name, took in timings["steps"].items()),
            "Slowest models and gates:",
            *(f"{took:9.1f} s  {name}" for name, took in slowest),
        ]
    )


def _scan_seconds(inputs: Sequence[Path]) -> float:
    """Hashing makes DuckDB read each value, where a count would read only the file's footer."""
    started = time.perf_counter()
    with duckdb.connect(config={**duckdb_settings()}) as connection:
        connection.execute("set enable_progress_bar = false")
        for path in list_files(inputs):
            pattern = exactly(path)
            if path.suffix.lower() in PARQUET_SUFFIXES:
                reader = f"read_parquet({pattern})"
            elif path.suffix.lower() == ".csv":
                reader = f"read_csv({pattern}, all_varchar = true, ignore_errors = true)"
            else:
                continue
            try:
                connection.execute(f"select max(hash(columns(*))) from {reader}").fetchall()
            except duckdb.Error:
                raise InputError(f"{path}: DuckDB cannot scan it, so it has no floor.") from None
    return time.perf_counter() - started


@contextmanager
def _watching_memory() -> Iterator[_Peak]:
    """The most resident memory of this process and its children together."""
    peak, done, own = _Peak(), threading.Event(), psutil.Process()

    def watch() -> None:
        while not done.wait(_SAMPLE_SECONDS):
            with suppress(psutil.NoSuchProcess):
                family = [own, *own.children(recursive=True)]
                peak.bytes = max(peak.bytes, sum(each.memory_info().rss for each in family))

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield peak
    finally:
        done.set()
        watcher.join()
