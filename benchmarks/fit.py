"""Fit one model in Python and print its timing, peak memory and estimates as JSON.

Usage: python fit.py cox|rates|readmission|pyfixest DIRECTORY [HOSPITAL_SD]
DIRECTORY holds one file of doubles a column, and x by rows. Only the fit is timed.
"""

import json
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from medicare_quality.stats.cox import fit_cox
from medicare_quality.stats.piecewise_rates import fit_rates
from medicare_quality.stats.readmission_model import fit_readmission_model
from synthetic import COVARIATES, Columns

WARM_UP_STRATA = 200


def timed(fit: Callable[[], Any]) -> tuple[Any, dict[str, Any]]:
    wall, cpu = time.perf_counter(), time.process_time()
    result = fit()
    return result, {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}


def fit_ours(model: str, data: Columns, hospital_sd: float | None) -> dict[str, Any]:
    x = data["x"]
    fits: dict[str, Callable[[], Any]] = {
        "cox": lambda: fit_cox(x, data["stop"], data["event"], strata=data["stratum"]),
        "rates": lambda: fit_rates(x, data["events"], data["exposure"], data["stratum"]),
        "readmission": lambda: fit_readmission_model(
            x, data["readmitted"], data["facility"], data["hospital"], hospital_sd=hospital_sd
        ),
    }
    fit, timing = timed(fits[model])
    return timing | {
        "name": "medicare-quality",
        "coefficients": fit.coefficients.tolist(),
        "hospital_sd": getattr(fit, "hospital_sd", 0.0),
    }


def fit_pyfixest(data: Columns) -> dict[str, Any]:
    # Imported here so that they do not count toward the other fits' memory.
    pandas, pyfixest = import_module("pandas"), import_module("pyfixest")
    names = [f"x{column}" for column in range(COVARIATES)]
    frame = pandas.DataFrame(data["x"], columns=names).assign(
        events=data["events"],
        log_days=np.log(data["exposure"]),
        stratum=data["stratum"].astype(int),
    )

    def fit(rows: Any) -> Any:
        formula = f"events ~ {' + '.join(names)} | stratum"
        return pyfixest.fepois(
            formula, rows, offset="log_days", vcov="iid", copy_data=False, store_data=False
        )

    fit(frame[frame["stratum"] < WARM_UP_STRATA].copy())
    result, timing = timed(lambda: fit(frame))
    return timing | {
        "name": f"pyfixest {pyfixest.__version__}",
        "coefficients": result.coef()[names].tolist(),
    }


def peak_gigabytes() -> float:
    """Linux's high-water mark. Unlike getrusage, it leaves out the process that started us."""
    status = Path("/proc/self/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e9


def main(model: str, directory: str, hospital_sd: str | None = None) -> None:
    data = {path.name: np.fromfile(path) for path in Path(directory).iterdir()}
    data["x"] = data["x"].reshape(-1, COVARIATES)
    if model == "pyfixest":
        result = fit_pyfixest(data)
    else:
        result = fit_ours(model, data, None if hospital_sd is None else float(hospital_sd))
    print(json.dumps(result | {"gigabytes": peak_gigabytes()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
