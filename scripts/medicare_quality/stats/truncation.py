"""Truncated z-scores for a percentage measure.

UM-KECC Technical Notes on the Dialysis Facility Star Rating Methodology (2023), Appendix A.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import finite

MAX_ITERATIONS = 10_000
TOLERANCE = 1e-12
# Below this standard deviation the bounds are closing in on one value that most facilities share.
COLLAPSED = 1e-4


@dataclass(frozen=True)
class Truncation:
    """A score is (clip((value - mean) / sd, lower, upper) - truncated_mean) / truncated_sd."""

    mean: float
    sd: float
    lower: float
    upper: float
    truncated_mean: float
    truncated_sd: float


def fit_truncation(values: ArrayLike, limit: float) -> Truncation:
    """Find the bounds under which the scores have mean 0 and variance 1, and lie within ±limit.

    No such bounds exist when nearly all values are equal. The z-scores are then truncated once.
    """
    measure = np.sort(finite("values", values))
    if measure[0] == measure[-1]:
        return Truncation(float(measure[0]), 1.0, -limit, limit, 0.0, 1.0)
    mean, sd = float(measure.mean()), float(measure.std(ddof=1))
    z = (measure - mean) / sd
    centre, spread = 0.0, 1.0
    for _ in range(MAX_ITERATIONS):
        lower, upper = centre - limit * spread, centre + limit * spread
        truncated = np.clip(z, lower, upper)
        previous = centre, spread
        centre, spread = float(truncated.mean()), float(truncated.std(ddof=1))
        if spread < COLLAPSED:
            break
        if abs(centre - previous[0]) + abs(spread - previous[1]) < TOLERANCE:
            return Truncation(mean, sd, lower, upper, centre, spread)
    return Truncation(mean, sd, -limit, limit, 0.0, 1.0)
