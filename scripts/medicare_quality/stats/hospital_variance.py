"""The hospital variance, from a logistic model with facilities and hospitals both random.

With facilities fixed, their effects absorb those of the one or two hospitals that each draws on,
and the likelihood pulls the hospital variance toward zero. With both random, hospitals show
through as the likeness of the facilities that share them.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from .arrays import Codes, Floats, sum_by
from .crossed_effects import CrossedInformation, find_cells
from .errors import FitError
from .logistic import fixed_intercepts, log_likelihoods
from .quadrature import integrate_hospitals

# A variance at the lower bound is reported as zero.
VARIANCE_BOUNDS = (1e-6, 9.0)
FIRST_VARIANCE = 0.1
MAX_ITERATIONS = 200


@dataclass(frozen=True)
class CrossedFit:
    """`effects` holds the facilities' modes, then the hospitals'."""

    intercept: float
    facility_variance: float
    hospital_variance: float
    effects: Floats

    @property
    def hospital_sd(self) -> float:
        is_zero = self.hospital_variance < 2 * VARIANCE_BOUNDS[0]
        return 0.0 if is_zero else float(np.sqrt(self.hospital_variance))


def fit_crossed_variances(
    offset: Floats, outcome: Floats, facility: Codes, hospital: Codes, start: CrossedFit | None
) -> CrossedFit:
    """Maximize the marginal likelihood of an intercept and two variances. No code may be unused.

    The likelihood is Laplace's approximation plus the error that it makes on each hospital, which
    is found by quadrature with the intercept and facility effects held at those of `start`.
    """
    model = _Laplace(offset, outcome, facility, hospital)
    facilities, hospitals = model.cells.facilities, model.cells.hospitals
    if start is None:
        intercept = float(fixed_intercepts(offset, outcome, np.zeros_like(facility))[0])
        start = CrossedFit(intercept, FIRST_VARIANCE, FIRST_VARIANCE, model.effects)
    model.effects = start.effects
    held = offset + start.intercept + start.effects[facility]
    modes = start.effects[facilities:]

    def laplace_error(variance: float) -> float:
        nonlocal modes
        integrals = integrate_hospitals(held, outcome, hospital, variance, modes)
        modes = integrals.modes
        return float((integrals.log_likelihood - integrals.laplace).sum())

    # Rough standard errors, so that the search and its tolerance are on one scale at any size.
    groups = np.array([facilities, hospitals])
    noise = FIRST_VARIANCE + 5 * groups / len(outcome)
    unit = np.array([np.sqrt((noise / groups).sum()), *(noise * np.sqrt(2 / groups))])

    def loss(point: Floats) -> tuple[float, Floats]:
        parameters = point * unit
        value, gradient = model.evaluate(parameters[0], parameters[1:])
        error = laplace_error(parameters[2])
        nudge = 1e-6 * (FIRST_VARIANCE + parameters[2])
        gradient[2] += (laplace_error(parameters[2] + nudge) - error) / nudge
        return -value - error, -gradient * unit

    low = np.array([-np.inf, VARIANCE_BOUNDS[0], VARIANCE_BOUNDS[0]]) / unit
    high = np.array([np.inf, VARIANCE_BOUNDS[1], VARIANCE_BOUNDS[1]]) / unit
    result = minimize(
        loss,
        np.array([start.intercept, start.facility_variance, start.hospital_variance]) / unit,
        jac=True,
        method="L-BFGS-B",
        bounds=list(zip(low, high, strict=True)),
        options={"gtol": 1e-4, "ftol": 1e-14, "maxiter": MAX_ITERATIONS},
    )
    # The search may also stop on rounding error, so judge it by the gradient that is left.
    if np.abs(np.clip(result.x - result.jac, low, high) - result.x).max() > 0.05:
        raise FitError("the hospital variance did not converge")
    intercept, facility_variance, hospital_variance = (result.x * unit).tolist()
    return CrossedFit(intercept, facility_variance, hospital_variance, model.effects)


class _Laplace:
    """Laplace's approximation. The last search's modes and factorization start the next."""

    def __init__(self, offset: Floats, outcome: Floats, facility: Codes, hospital: Codes) -> None:
        self.offset, self.outcome = offset, outcome
        self.cells = find_cells(facility, hospital)
        self.groups = np.array([self.cells.facilities, self.cells.hospitals])
        self.effects: Floats = np.zeros(self.groups.sum())
        self._information: CrossedInformation | None = None

    def evaluate(self, intercept: float, variances: Floats) -> tuple[float, Floats]:
        """The log likelihood, and its gradient in the intercept and the two variances."""
        precision = np.repeat(1 / variances, self.groups)
        height, chance, information = self._find_modes(intercept, variances)
        value = height - (information.log_determinant() + self.groups @ np.log(variances)) / 2

        # The determinant depends on the weights, which move with the intercept and the modes.
        effect_variance, cell_variance = information.variances()
        weight = chance * (1 - chance)
        skew = -cell_variance[self.cells.of_discharge] * weight * (1 - 2 * chance) / 2
        pull = information.solve(self._by_effect(skew))
        by_intercept = (self.outcome - chance + skew).sum() - pull @ self._by_effect(weight)
        second_moment = self.effects**2 + effect_variance + 2 * pull * self.effects
        by_variance = precision * (precision * second_moment - 1) / 2
        by_set = np.add.reduceat(by_variance, [0, self.cells.facilities])
        return float(value), np.array([by_intercept, *by_set])

    def _find_modes(
        self, intercept: float, variances: Floats
    ) -> tuple[float, Floats, CrossedInformation]:
        cells, precision = self.cells, np.repeat(1 / variances, self.groups)

        def height_at(effects: Floats) -> tuple[float, Floats]:
            by_cell = effects[cells.facility] + effects[cells.facilities + cells.hospital]
            predictor = self.offset + intercept + by_cell[cells.of_discharge]
            height = log_likelihoods(predictor, self.outcome).sum() - precision @ effects**2 / 2
            return float(height), expit(predictor)

        def score_at(chance: Floats) -> Floats:
            return self._by_effect(self.outcome - chance) - precision * self.effects

        height, chance = height_at(self.effects)
        information, self._information = self._information, None
        for _ in range(MAX_ITERATIONS):
            is_current = information is None
            information = information or CrossedInformation(
                cells, chance * (1 - chance), *(1 / variances)
            )
            step = information.solve(score_at(chance))
            if is_current and np.abs(step).max() < 1e-10:
                self._information = information
                return height, chance, information
            # Factoring is the costly part, so each factorization serves while its steps shrink.
            while True:
                floor = height - 1e-12 * (1 + abs(height))
                while (trial := height_at(self.effects + step))[0] < floor:
                    step = step / 2
                self.effects, (height, chance) = self.effects + step, trial
                taken, step = np.abs(step).max(), information.solve(score_at(chance))
                if not 1e-12 < np.abs(step).max() < taken / 2:
                    break
            information = None
        raise FitError("the facility and hospital effects did not converge")

    def _by_effect(self, values: Floats) -> Floats:
        cells = self.cells
        by_cell = sum_by(cells.of_discharge, values)
        return np.concatenate([sum_by(cells.facility, by_cell), sum_by(cells.hospital, by_cell)])
