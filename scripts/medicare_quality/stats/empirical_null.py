"""The normal distribution that fits the centre of facilities' z-scores, by facility size.

CMS ESRD Measures Manual v1.0 (2016), 2.12.4.2.2, 2.13.7 and 2.14.6.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Codes, Flags, Floats, finite
from .errors import FitError

MINIMUM_FACILITIES = 50

# The median absolute value of a standard normal variable, rounded as R's MASS::rlm rounds it.
NORMAL_MAD = 0.6745
NO_SPREAD = 1e-9
MAX_ITERATIONS = 10_000

WEIGHTS: dict[str, Callable[[Floats], Floats]] = {
    "huber": lambda residual: 1 / np.maximum(1, np.abs(residual) / 1.345),
    "bisquare": lambda residual: np.maximum(0, 1 - (residual / 4.685) ** 2) ** 2,
}


@dataclass(frozen=True)
class LocationScale:
    location: float
    scale: float


@dataclass(frozen=True)
class EmpiricalNull:
    """One entry a size group, smallest first. A fallback group has location 0 and scale 1."""

    upper_size: Floats
    location: Floats
    scale: Floats
    facilities: Codes
    is_fallback: Flags


def robust_location_scale(z: ArrayLike, estimator: str = "huber") -> LocationScale:
    """An M-estimate of location, with scale from the median absolute residual about it.

    The scale is zero when the estimate settles on a value that more than half of `z` share.
    """
    weigh = _weight_function(estimator)
    values = finite("z", z)
    if not len(values):
        raise FitError("there are no scores to estimate a location from")
    location = float(values.mean())
    for _ in range(MAX_ITERATIONS):
        residual = values - location
        scale = float(np.median(np.abs(residual))) / NORMAL_MAD
        if scale <= NO_SPREAD * (1 + abs(location)):
            return LocationScale(float(np.median(values)), 0.0)
        step = float(np.average(residual, weights=weigh(residual / scale)))
        if abs(step) <= 1e-12 * (scale + abs(location)):
            return LocationScale(location, scale)
        location += step
    raise FitError("the robust location of the scores did not converge")


def fit_empirical_null(
    z: ArrayLike, size: ArrayLike, groups: int, estimator: str = "huber"
) -> EmpiricalNull:
    """Cut facilities at quantiles of size and fit each group. A NaN score is left out.

    Facilities of one size stay together, so ties can leave a group small or empty.
    """
    _weight_function(estimator)
    if groups < 1:
        raise FitError("there must be at least one size group")
    scores = np.asarray(z, dtype=np.float64)
    is_scored = ~np.isnan(scores)
    sizes = finite("size", size, len(scores))[is_scored]
    scores = finite("z", scores[is_scored])

    upper_size = np.full(groups, np.inf)
    if len(sizes):
        upper_size[:-1] = np.sort(sizes)[(np.arange(1, groups) * len(sizes) - 1) // groups]
    group = assign_groups(sizes, upper_size)
    facilities = np.bincount(group, minlength=groups)
    location, scale, is_fallback = np.zeros(groups), np.ones(groups), np.ones(groups, dtype=bool)
    for index in np.flatnonzero(facilities >= MINIMUM_FACILITIES):
        fit = robust_location_scale(scores[group == index], estimator)
        if fit.scale > 0:
            location[index], scale[index], is_fallback[index] = fit.location, fit.scale, False
    return EmpiricalNull(upper_size, location, scale, facilities, is_fallback)


def assign_groups(size: ArrayLike, upper_size: ArrayLike) -> Codes:
    """The first group whose inclusive upper bound holds each size."""
    bounds = np.asarray(upper_size, dtype=np.float64)
    if not (len(bounds) and bounds[-1] == np.inf and (bounds[:-1] <= bounds[1:]).all()):
        raise FitError("upper_size must be in rising order and end with infinity")
    return np.searchsorted(bounds, finite("size", size))


def _weight_function(estimator: str) -> Callable[[Floats], Floats]:
    if estimator not in WEIGHTS:
        raise FitError(f"unknown estimator {estimator!r}; choose {' or '.join(WEIGHTS)}")
    return WEIGHTS[estimator]
