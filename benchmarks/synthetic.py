"""Synthetic cohorts with the shape of the national files. No real patient is in them."""

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit

COVARIATES = 56
CONTINUOUS = 8
DURATION_INTERVALS = 6

Columns = dict[str, NDArray[np.float64]]


def _patients(
    rng: np.random.Generator, records: int, facilities: int
) -> tuple[NDArray[np.float64], NDArray[np.int64], NDArray[np.float64]]:
    """Covariates, a facility of uneven size, and the centred log risk that the two give."""
    x = np.empty((records, COVARIATES))
    for column in range(COVARIATES):
        if column < CONTINUOUS:
            x[:, column] = rng.normal(size=records)
        else:
            x[:, column] = rng.random(records) < rng.uniform(0.02, 0.4)
    size = rng.gamma(4, size=facilities) + 1
    facility = rng.choice(facilities, records, p=size / size.sum())
    risk = x @ rng.normal(0, 0.15, COVARIATES) + rng.normal(0, 0.2, facilities)[facility]
    return x, facility, risk - risk.mean()


def deaths(records: int, facilities: int) -> Columns:
    """Patient-years that end in death or censoring on a whole day."""
    rng = np.random.default_rng(1)
    x, facility, risk = _patients(rng, records, facilities)
    death = np.ceil(rng.exponential(365 / 0.18, records) / np.exp(risk))
    censoring = np.minimum(rng.integers(1, 900, records), 365)
    return {
        "x": x,
        "stop": np.minimum(death, censoring),
        "event": (death <= censoring).astype(float),
        "stratum": facility.astype(float),
    }


def admissions(records: int, facilities: int) -> Columns:
    """Overdispersed counts in facility-by-duration strata."""
    rng = np.random.default_rng(2)
    x, facility, risk = _patients(rng, records, facilities)
    interval = rng.integers(DURATION_INTERVALS, size=records)
    days = rng.integers(1, 366, records).astype(float)
    mean = days / 200 * np.exp(risk - 0.05 * interval) * rng.gamma(2, 0.5, records)
    return {
        "x": x,
        "events": rng.poisson(mean).astype(float),
        "exposure": days,
        "stratum": (facility * DURATION_INTERVALS + interval).astype(float),
    }


def discharges(records: int, facilities: int) -> Columns:
    """Discharges, mostly from a facility's two nearest hospitals, with a hospital SD of 0.25."""
    rng = np.random.default_rng(3)
    x, facility, risk = _patients(rng, records, facilities)
    hospitals = facilities * 4 // 7
    nearby = facility * 4 // 7 + rng.geometric(0.55, records) - 1
    anywhere = rng.integers(hospitals, size=records)
    hospital = np.where(rng.random(records) < 0.02, anywhere, nearby % hospitals)
    chance = expit(-0.9 + risk + rng.normal(0, 0.25, hospitals)[hospital])
    return {
        "x": x,
        "readmitted": (rng.random(records) < chance).astype(float),
        "facility": facility.astype(float),
        "hospital": hospital.astype(float),
    }
