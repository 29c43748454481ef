"""Newton's method for a concave log likelihood, with a defined result for each covariate."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular

from .arrays import Flags, Floats
from .design import Design
from .errors import FitError

ESTIMATED = "estimated"
CONSTANT = "constant"
COLLINEAR = "collinear"
SEPARATED = "separated"

# A separated covariate's effect, from its lowest value to its highest, has a N(0, 1) prior.
PRIOR_PRECISION = 1.0
# With separation and fewer events a covariate than this, every covariate has that prior: the rest
# are then close to separation too, and their finite estimates give wild expected counts.
FEW_EVENTS = 10

MAX_ITERATIONS = 60
MAX_HALVINGS = 20
# Converged when the squared length of the step, in standard errors, is below this.
TOLERANCE = 1e-10
# Information per event at or below which a covariate is constant.
NO_INFORMATION = 1e-12
# Covariates are aliased when their correlation matrix has an eigenvalue below this.
ALIASED = 1e-10
# Under a monotone likelihood, variances grow without limit from their values at zero. When one has
# grown by DIVERGED, those that have grown by DIVERGING are on the same path.
DIVERGED = 1e7
DIVERGING = 1e3


@dataclass(frozen=True)
class RegressionFit:
    """One entry a covariate. A standard error is NaN unless the status is "estimated".

    `is_shrunk` says that separation in a small cohort put the prior on every covariate.
    """

    coefficients: Floats
    standard_errors: Floats
    statuses: tuple[str, ...]
    is_shrunk: bool


@dataclass(frozen=True)
class Evaluation:
    """A log likelihood, its gradient and its negative Hessian."""

    value: float
    score: Floats
    information: Floats


# None means that the coefficients are too extreme to evaluate in floating point.
Likelihood = Callable[[Floats], Evaluation | None]


@dataclass(frozen=True)
class Maximum:
    """A fit on the scale of a `Design`. `variances` has an entry for each `kept` covariate."""

    coefficients: Floats
    variances: Floats
    constant: Flags
    kept: Flags
    separated: Flags
    is_shrunk: bool = False

    @property
    def precision(self) -> Floats:
        """The precision of each covariate's prior; zero for none."""
        return PRIOR_PRECISION * (self.separated | self.is_shrunk).astype(np.float64)

    def in_original_units(self, design: Design) -> RegressionFit:
        errors = np.full(len(self.kept), np.nan)
        errors[self.kept] = np.sqrt(self.variances)
        errors[self.separated] = np.nan
        statuses = np.select(
            [self.constant, ~self.kept, self.separated], [CONSTANT, COLLINEAR, SEPARATED], ESTIMATED
        )
        return RegressionFit(
            coefficients=self.coefficients / design.ranges,
            standard_errors=errors / design.ranges,
            statuses=tuple(statuses.tolist()),
            is_shrunk=self.is_shrunk,
        )


@dataclass(frozen=True)
class _Climb:
    coefficients: Floats
    variances: Floats
    diverging: Flags


def maximize(likelihood: Likelihood, design: Design, events: float) -> Maximum:
    """Drop constant and collinear covariates, then fit, adding a prior to any that diverge."""
    columns = design.x.shape[1]
    origin = likelihood(np.zeros(columns))
    if origin is None:
        raise FitError("the offset spans too wide a range to fit the model")
    constant = np.diag(origin.information) <= NO_INFORMATION * events
    kept = _independent(origin.information, ~constant)
    separated = np.zeros(columns, dtype=bool)
    if not kept.any():
        return Maximum(np.zeros(columns), np.zeros(0), constant, kept, separated)
    while True:
        climb = _climb(likelihood, design, origin, kept, PRIOR_PRECISION * separated[kept])
        if not climb.diverging.any():
            break
        separated[kept] |= climb.diverging
    is_shrunk = bool(separated.any() and events < FEW_EVENTS * kept.sum())
    if is_shrunk:
        climb = _climb(likelihood, design, origin, kept, np.full(kept.sum(), PRIOR_PRECISION))
    return Maximum(climb.coefficients, climb.variances, constant, kept, separated, is_shrunk)


def _independent(information: Floats, candidates: Flags) -> Flags:
    """The candidates that earlier ones do not explain.

    Eigenvalues decide, because elimination would magnify rounding error after a small pivot.
    """
    kept = np.zeros_like(candidates)
    for column in np.flatnonzero(candidates):
        kept[column] = True
        block = information[np.ix_(kept, kept)]
        spread = np.sqrt(np.diag(block))
        kept[column] = np.linalg.eigvalsh(block / np.outer(spread, spread))[0] > ALIASED
    return kept


def _climb(
    likelihood: Likelihood, design: Design, origin: Evaluation, kept: Flags, precision: Floats
) -> _Climb:
    """Iterate from zero until converged, or until covariates with no prior are seen to diverge."""

    def information(at: Evaluation) -> Floats:
        return at.information[np.ix_(kept, kept)] + np.diag(precision)

    def objective(at: Evaluation, coefficients: Floats) -> float:
        return at.value - float(precision @ coefficients[kept] ** 2) / 2

    # Measured against the information at zero, a vanishing eigenvalue means divergence and
    # cannot be confused with covariates that are merely correlated.
    root = np.linalg.cholesky(information(origin))
    whiten = solve_triangular(root, np.eye(len(root)), lower=True)
    first_variances = (whiten**2).sum(axis=0)

    beta, current = np.zeros(len(kept)), origin
    for _ in range(MAX_ITERATIONS):
        eigenvalues, vectors = np.linalg.eigh(whiten @ information(current) @ whiten.T)
        factor = whiten.T @ vectors / np.sqrt(np.maximum(eigenvalues, 1e-14))
        variances = (factor**2).sum(axis=1)
        growth = np.where(precision > 0, 0, variances / first_variances)
        if growth.max() > DIVERGED:
            break
        score = factor.T @ (current.score[kept] - precision * beta[kept])
        step = np.zeros(len(kept))
        step[kept] = factor @ score
        reach = np.abs(design.x @ step).max()
        if score @ score < TOLERANCE and reach < 0.01:
            return _Climb(beta + step, variances, np.zeros(len(variances), dtype=bool))

        # A rare, strong covariate's first step can overshoot onto a plateau that looks monotone.
        step *= min(1, (4 + np.abs(design.x @ beta).max()) / reach)
        floor = objective(current, beta) - 1e-12 * (1 + abs(current.value))
        for _ in range(MAX_HALVINGS):
            trial = likelihood(beta + step)
            if trial is not None and objective(trial, beta + step) >= floor:
                beta, current = beta + step, trial
                break
            step /= 2
        else:
            break

    # Complete separation can exhaust floating point before any variance has grown by DIVERGED.
    if growth.max() < 10:
        raise FitError("the model did not converge; check the covariates for extreme values")
    return _Climb(beta, variances, growth > min(DIVERGING, np.sqrt(growth.max())))
