"""The readmission model: fixed facility effects, crossed with random hospital effects.

CMS ESRD Measures Manual v1.0 (2016), 2.12.4.2.1.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, binary, codes, count_groups, finite, renumber, sum_by
from .design import standardize
from .errors import FitError
from .hospital_variance import fit_crossed_variances
from .logistic import fit_within_groups, fixed_intercepts
from .mixed_logistic import fit_given_variance
from .newton import RegressionFit

# The farthest that a facility's effect may lie from the median, in log odds.
EFFECT_LIMIT = 10.0
# The variance and the coefficients are fitted in turn until the SD moves by less than this.
SD_TOLERANCE = 1e-3
MAX_ROUNDS = 5


@dataclass(frozen=True)
class ReadmissionFit(RegressionFit):
    """Effects are indexed by code. With no discharges, a facility's is NaN and a hospital's is 0.

    A discharge's log odds under the national norm are
    median_facility_effect + hospital_effects[hospital] + x @ coefficients.
    """

    facility_effects: Floats
    median_facility_effect: float
    hospital_effects: Floats
    hospital_sd: float


def fit_readmission_model(
    x: ArrayLike,
    readmitted: ArrayLike,
    facility: ArrayLike,
    hospital: ArrayLike,
    *,
    hospital_sd: float | None = None,
) -> ReadmissionFit:
    """Fit the model. The hospital SD is estimated with facilities random, unless it is given."""
    covariates = finite("x", x, ndim=2)
    outcome = binary("readmitted", readmitted, len(covariates))
    facility_code = codes("facility", facility, len(covariates))
    hospital_code = codes("hospital", hospital, len(covariates))
    if not outcome.any():
        raise FitError("there are no events to fit the model to: no discharge was readmitted")
    if outcome.all():
        raise FitError("every discharge was readmitted, so the model cannot be fitted")
    if hospital_sd is not None and not 0 <= hospital_sd < np.inf:
        raise FitError("hospital_sd must be zero or a positive number")

    # A facility with one outcome has an infinite effect, and says nothing about any other effect.
    discharges, readmissions = np.bincount(facility_code), sum_by(facility_code, outcome)
    has_both = (readmissions > 0) & (readmissions < discharges)
    rows = np.flatnonzero(has_both[facility_code])
    row_facility = renumber(facility_code[rows])
    row_hospitals, row_hospital = np.unique(hospital_code[rows], return_inverse=True)
    design = standardize(covariates, rows, row_facility)
    within = fit_within_groups(design, outcome[rows], row_facility)

    sd = hospital_sd or 0.0
    fit = fit_given_variance(design, outcome[rows], row_facility, row_hospital, sd, within)
    if hospital_sd is None and hospital_code.min() < hospital_code.max():
        groups, crossed = (renumber(facility_code), renumber(hospital_code)), None
        for _ in range(MAX_ROUNDS):
            offset = covariates @ (fit.covariates.coefficients / design.ranges)
            crossed = fit_crossed_variances(offset - offset.mean(), outcome, *groups, crossed)
            previous, sd = sd, crossed.hospital_sd
            start = fit.covariates if sd else within
            fit = fit_given_variance(design, outcome[rows], row_facility, row_hospital, sd, start)
            if abs(sd - previous) < SD_TOLERANCE:
                break

    regression = fit.covariates.in_original_units(design)
    hospital_effects = np.zeros(count_groups(hospital_code))
    hospital_effects[row_hospitals] = fit.hospital_effects
    effects = np.select([discharges == 0, readmissions == 0], [np.nan, -np.inf], np.inf)
    effects[has_both] = fit.facility_effects - design.stratum_means @ fit.covariates.coefficients
    offset = covariates @ regression.coefficients + hospital_effects[hospital_code]
    median = _national_norm(effects[discharges > 0], offset, outcome)
    return ReadmissionFit(
        coefficients=regression.coefficients,
        standard_errors=regression.standard_errors,
        statuses=regression.statuses,
        is_shrunk=regression.is_shrunk,
        facility_effects=np.clip(effects, median - EFFECT_LIMIT, median + EFFECT_LIMIT),
        median_facility_effect=median,
        hospital_effects=hospital_effects,
        hospital_sd=sd,
    )


def _national_norm(effects: Floats, offset: Floats, outcome: Floats) -> float:
    """The median effect or, if that is infinite, the one at which expected equals observed."""
    middle = np.sort(effects)[[(len(effects) - 1) // 2, len(effects) // 2]]
    if np.isfinite(middle).all():
        return float(middle.mean())
    return float(fixed_intercepts(offset, outcome, np.zeros(len(outcome), np.intp))[0])
