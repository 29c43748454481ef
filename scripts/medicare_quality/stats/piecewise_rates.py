"""The two-stage proportional rates model with a piecewise constant baseline.

CMS ESRD Measures Manual v1.0 (2016), 2.13.5 and 2.14.4.
"""

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, codes, count_groups, finite, non_negative, renumber, sum_by
from .design import cross_product, standardize, sum_rows
from .errors import FitError
from .newton import Evaluation, RegressionFit, maximize


def fit_rates(
    x: ArrayLike, events: ArrayLike, exposure: ArrayLike, strata: ArrayLike
) -> RegressionFit:
    """Stage 1: Poisson regression with each stratum's own rate profiled out."""
    covariates = finite("x", x, ndim=2)
    counts, time = _events_and_exposure(events, exposure, len(covariates))
    stratum = renumber(codes("strata", strata, len(covariates)))

    # A stratum with no events has a rate of zero whatever the coefficients are.
    rows = np.flatnonzero((time > 0) & (sum_by(stratum, counts) > 0)[stratum])
    rows = rows[np.argsort(stratum[rows], kind="stable")]
    counts, log_time, stratum = counts[rows], np.log(time[rows]), renumber(stratum[rows])
    design = standardize(covariates, rows, stratum)
    stratum_first = np.flatnonzero(np.diff(stratum, prepend=-1))
    stratum_events = sum_by(stratum, counts)

    def likelihood(beta: Floats) -> Evaluation:
        predictor = design.x @ beta + log_time
        predictor -= np.maximum.reduceat(predictor, stratum_first)[stratum]
        risk = np.exp(predictor)
        totals = sum_by(stratum, risk)
        share = risk / totals[stratum]
        expected = share * stratum_events[stratum]
        means = sum_rows(design.x, share, stratum, len(totals))
        return Evaluation(
            value=float(counts @ predictor - stratum_events @ np.log(totals)),
            score=(counts - expected) @ design.x,
            information=cross_product(design.x, expected) - cross_product(means, stratum_events),
        )

    return maximize(likelihood, design, counts.sum()).in_original_units(design)


def baseline_rates(
    events: ArrayLike,
    exposure: ArrayLike,
    linear_predictor: ArrayLike,
    interval: ArrayLike,
    intervals: int,
) -> Floats:
    """Stage 2: each interval's rate at a linear predictor of zero; NaN if it has no exposure.

    A record expects rate * exposure * exp(linear_predictor) events.
    """
    predictor = finite("linear_predictor", linear_predictor)
    counts, time = _events_and_exposure(events, exposure, len(predictor))
    group = codes("interval", interval, len(predictor))
    if count_groups(group) > intervals:
        raise FitError(f"interval must be less than {intervals}")
    if np.abs(predictor).max() > 600:
        raise FitError("linear_predictor is too extreme to give baseline rates")
    at_risk = sum_by(group, time * np.exp(predictor), intervals)
    return sum_by(group, counts, intervals) / np.where(at_risk > 0, at_risk, np.nan)


def _events_and_exposure(
    events: ArrayLike, exposure: ArrayLike, records: int
) -> tuple[Floats, Floats]:
    counts = non_negative("events", events, records)
    time = non_negative("exposure", exposure, records)
    if not counts.any():
        raise FitError("there are no events to fit the model to")
    if counts[time == 0].any():
        raise FitError("a record has events but no exposure")
    return counts, time
