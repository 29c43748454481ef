"""Time the estimators beside R and pyfixest on synthetic data, and check that they agree.

Each fit runs alone, in a process of its own, on one thread. Exits with 1 if a target is missed.
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import synthetic

HERE = Path(__file__).resolve().parent
THREAD_SETTINGS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "RAYON")
R_PEERS = ("coxph", "glmer", "glmmTMB")
PARTS = ("cox", "rates", "readmission", "memory")
DISCHARGES_PER_FACILITY = 86


@dataclass(frozen=True)
class Result:
    name: str
    wall: float
    cpu: float
    coefficients: list[float]
    hospital_sd: float = 0.0
    gigabytes: float = 0.0

    def __str__(self) -> str:
        return f"{self.name}: {self.wall:.2f} s wall, {self.cpu:.2f} s CPU"


@contextmanager
def on_disk(columns: synthetic.Columns) -> Iterator[str]:
    with TemporaryDirectory() as directory:
        while columns:
            name, values = columns.popitem()
            values.tofile(Path(directory, name))
        yield directory


def fit(model: str, *arguments: str) -> Result:
    program = (
        ["Rscript", HERE / "peers.R"] if model in R_PEERS else [sys.executable, HERE / "fit.py"]
    )
    environment = os.environ | {f"{name}_NUM_THREADS": "1" for name in THREAD_SETTINGS}
    environment["PYTHONPATH"] = str(HERE.parent / "scripts")
    command = [*map(str, program), model, *arguments]
    try:
        done = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is not installed")
    except subprocess.CalledProcessError as error:
        sys.exit(f"{model} failed:\n{error.stderr}")
    return Result(**json.loads(done.stdout.splitlines()[-1]))


def report(line: str, is_met: bool) -> bool:
    print(f"  {'ok' if is_met else 'MISSED'}: {line}")
    return is_met


def is_faster(ours: Result, peer: Result, target: float) -> bool:
    print(f"  {ours}\n  {peer}")
    wall, cpu = peer.wall / ours.wall, peer.cpu / ours.cpu
    line = f"{wall:.1f} times faster by wall, {cpu:.1f} by CPU (target {target})"
    return report(line, min(wall, cpu) >= target)


def agrees(ours: Result, peer: Result, limit: float, condition: str = "") -> bool:
    gap = float(np.abs(np.subtract(ours.coefficients, peer.coefficients)).max())
    return report(f"coefficients differ by {gap:.1e}{condition} (limit {limit:.0e})", gap < limit)


def compare_cox() -> list[bool]:
    print("Cox: 500,000 records, 6,500 strata")
    with on_disk(synthetic.deaths(500_000, 6_500)) as data:
        ours, peer = fit("cox", data), fit("coxph", data)
    return [is_faster(ours, peer, 8), agrees(ours, peer, 1e-6)]


def compare_rates() -> list[bool]:
    print("Rates: 500,000 records, 6,500 facilities by 6 intervals")
    with on_disk(synthetic.admissions(500_000, 6_500)) as data:
        ours, peer = fit("rates", data), fit("pyfixest", data)
    return [is_faster(ours, peer, 1), agrees(ours, peer, 1e-6)]


def compare_readmission(peer_name: str, facilities: int) -> list[bool]:
    records = facilities * DISCHARGES_PER_FACILITY
    print(f"Readmission: {records:,} discharges, {facilities:,} facilities")
    with on_disk(synthetic.discharges(records, facilities)) as data:
        ours, peer = fit("readmission", data), fit(peer_name, data)
        # The peer estimates the SD with facilities fixed, which biases it low, so the two solve
        # the same problem only when they share an SD.
        matched = fit("readmission", data, str(peer.hospital_sd))
    checks = [
        is_faster(ours, peer, 20),
        agrees(ours, peer, 1e-2, " as timed"),
        agrees(matched, peer, 1e-3, " at the peer's hospital SD"),
    ]
    print(f"  hospital SD {ours.hospital_sd:.3f}, the peer's {peer.hospital_sd:.3f}, planted 0.25")
    return checks


def measure_memory() -> list[bool]:
    print("National size: 2,000,000 records, 7,000 facilities")
    cohorts = {
        "cox": synthetic.deaths,
        "rates": synthetic.admissions,
        "readmission": synthetic.discharges,
    }
    checks = []
    for model, cohort in cohorts.items():
        with on_disk(cohort(2_000_000, 7_000)) as data:
            ours = fit(model, data)
        line = f"{model} peaks at {ours.gigabytes:.2f} GB with its input (limit 6); {ours}"
        checks.append(report(line, ours.gigabytes < 6))
    return checks


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--readmission-peer", choices=["glmmTMB", "glmer"], default="glmmTMB")
    parser.add_argument(
        "--readmission-facilities",
        type=int,
        default=700,
        help="the default is about the most that glmmTMB fits in ten minutes",
    )
    options = parser.parse_args()
    print(f"Synthetic data, {synthetic.COVARIATES} covariates, one thread")
    checks = []
    if "cox" in options.only:
        checks += compare_cox()
    if "rates" in options.only:
        checks += compare_rates()
    if "readmission" in options.only:
        checks += compare_readmission(options.readmission_peer, options.readmission_facilities)
    if "memory" in options.only:
        checks += measure_memory()
    return 0 if all(checks) else 1


if __name__ == "__main__":
    sys.exit(main())
