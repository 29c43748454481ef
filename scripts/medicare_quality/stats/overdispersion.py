"""Scores, p-values and limits for the hospitalization and transfusion ratios.

CMS ESRD Measures Manual v1.0 (2016), 2.13.7 and 2.14.6.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import kl_div, log_ndtr, ndtr, ndtri_exp

from .arrays import Floats, codes, non_negative, null_distribution, renumber, sum_by
from .errors import FitError
from .significance import CRITICAL_Z, RatioTest


@dataclass(frozen=True)
class LogRatioScores:
    """With no events only `z` is a number; with nothing expected, all three are NaN."""

    log_ratio: Floats
    standard_error: Floats
    z: Floats


def estimate_dispersion(observed: ArrayLike, expected: ArrayLike, facility: ArrayLike) -> float:
    """Deviance over degrees of freedom of patients' counts, given each facility's own ratio.

    Patients with nothing expected are left out. The result is 1, the Poisson value, when there are
    no degrees of freedom or no deviance.
    """
    count = non_negative("observed", observed)
    mean = non_negative("expected", expected, len(count))
    at_risk = mean > 0
    group = renumber(codes("facility", facility, len(count))[at_risk])
    count, mean = count[at_risk], mean[at_risk]
    ratio = sum_by(group, count) / sum_by(group, mean)
    deviance = 2 * float(kl_div(count, mean * ratio[group]).sum())
    freedom = len(count) - len(ratio)
    if freedom == 0 or deviance <= 1e-12 * count.sum():
        return 1.0
    return deviance / freedom


def log_ratio_scores(observed: ArrayLike, expected: ArrayLike, dispersion: float) -> LogRatioScores:
    """log(O / E), its standard error sqrt(dispersion / O), and their quotient, from totals.

    With no events, z is the normal deviate of the mid-p value, exp(-E / dispersion) / 2.
    """
    count, mean = _totals(observed, expected, dispersion)
    some = np.where((count > 0) & (mean > 0), count, np.nan)
    log_ratio = np.log(some / mean)
    error = np.sqrt(dispersion / some)
    z = np.where(count > 0, log_ratio / error, ndtri_exp(-mean / dispersion - np.log(2)))
    return LogRatioScores(log_ratio, error, z)


def log_ratio_test(
    observed: ArrayLike,
    expected: ArrayLike,
    dispersion: float,
    null_location: ArrayLike,
    null_scale: ArrayLike,
) -> RatioTest:
    """Refer each score to its empirical null, and find the ratios that are not rejected."""
    count, mean = _totals(observed, expected, dispersion)
    location, scale = null_distribution(null_location, null_scale, len(count))
    scores = log_ratio_scores(observed, expected, dispersion)
    deviate = (scores.z - location) / scale
    lowest_z, highest_z = location - CRITICAL_Z * scale, location + CRITICAL_Z * scale
    lower = np.exp(scores.log_ratio - highest_z * scores.standard_error)
    upper = np.exp(scores.log_ratio - lowest_z * scores.standard_error)

    # No events can only be too few. The upper limit is the ratio whose mid-p score is lowest_z.
    upper_of_none = np.maximum(0.0, -dispersion * (np.log(2) + log_ndtr(lowest_z)))
    return RatioTest(
        p_value=np.minimum(1.0, 2 * ndtr(np.where(count > 0, -np.abs(deviate), deviate))),
        lower=np.where(count > 0, lower, 0 / mean),
        upper=np.where(count > 0, upper, upper_of_none / mean),
    )


def _totals(observed: ArrayLike, expected: ArrayLike, dispersion: float) -> tuple[Floats, Floats]:
    if not 0 < dispersion < np.inf:
        raise FitError("dispersion must be a positive number")
    count = non_negative("observed", np.atleast_1d(observed))
    mean = non_negative("expected", np.atleast_1d(expected), len(count))
    return count, np.where(mean > 0, mean, np.nan)
