"""Stratified Cox regression with Breslow ties, and its baseline hazard.

CMS ESRD Measures Manual v1.0 (2016), 2.15.4.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Flags, Floats, binary, codes, finite
from .design import cross_product, standardize
from .errors import FitError
from .newton import Evaluation, RegressionFit, maximize
from .risk_sets import RiskSets, find_risk_sets


@dataclass(frozen=True)
class Baseline:
    """The cumulative hazard at a linear predictor of zero: a step at each event time."""

    times: Floats
    cumulative_hazard: Floats

    def at(self, time: ArrayLike) -> Floats:
        """H(time), which includes events at that time and is zero before the first."""
        steps = np.searchsorted(self.times, np.asarray(time, dtype=np.float64), side="right")
        return np.concatenate([[0.0], self.cumulative_hazard])[steps]


def fit_cox(
    x: ArrayLike,
    stop: ArrayLike,
    event: ArrayLike,
    *,
    strata: ArrayLike | None = None,
    start: ArrayLike | None = None,
    offset: ArrayLike | None = None,
) -> RegressionFit:
    """Maximize the partial likelihood of records at risk over (start, stop]."""
    covariates = finite("x", x, ndim=2)
    records = len(covariates)
    sets, is_event = _risk_sets(records, stop, event, strata, start)
    known = 0.0 if offset is None else finite("offset", offset, records)[sets.rows]
    design = standardize(covariates, sets.rows, sets.stratum)
    stratum_first = np.flatnonzero(np.diff(sets.stratum, prepend=-1))

    def likelihood(beta: Floats) -> Evaluation | None:
        predictor = design.x @ beta + known
        predictor -= np.maximum.reduceat(predictor, stratum_first)[sets.stratum]
        risk = np.exp(predictor)
        totals = sets.totals(risk)
        if totals is None:
            return None
        expected = risk * sets.accumulate(sets.deaths / totals)
        means = sets.row_totals(design.x, risk)
        means /= totals[:, None]
        return Evaluation(
            value=float(predictor[is_event].sum() - sets.deaths @ np.log(totals)),
            score=(is_event - expected) @ design.x,
            information=cross_product(design.x, expected) - cross_product(means, sets.deaths),
        )

    return maximize(likelihood, design, sets.deaths.sum()).in_original_units(design)


def breslow_baseline(
    stop: ArrayLike,
    event: ArrayLike,
    linear_predictor: ArrayLike,
    *,
    start: ArrayLike | None = None,
) -> Baseline:
    """The unstratified H for which a record expects exp(predictor) * (H(stop) - H(start))."""
    predictor = finite("linear_predictor", linear_predictor)
    sets, _ = _risk_sets(len(predictor), stop, event, None, start)
    with np.errstate(over="ignore", invalid="ignore"):
        totals = sets.totals(np.exp(predictor[sets.rows]))
    if totals is None:
        raise FitError("linear_predictor is too extreme to give a baseline hazard")
    return Baseline(sets.times, np.cumsum(sets.deaths / totals))


def _risk_sets(
    records: int,
    stop: ArrayLike,
    event: ArrayLike,
    strata: ArrayLike | None,
    start: ArrayLike | None,
) -> tuple[RiskSets, Flags]:
    """The risk sets, and which of their records end in an event."""
    stops = finite("stop", stop, records)
    starts = None if start is None else finite("start", start, records)
    is_event = binary("event", event, records) == 1
    stratum = np.zeros(records, np.intp) if strata is None else codes("strata", strata, records)
    if starts is not None and (starts >= stops).any():
        raise FitError("every record must stop after it starts")
    if not is_event.any():
        raise FitError("there are no events to fit the model to")
    sets = find_risk_sets(starts, stops, is_event, stratum)
    return sets, is_event[sets.rows]
