"""Logistic regression with fixed facility effects and hospital effects of known variance."""

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Codes, Floats, sum_by
from .crossed_effects import CrossedInformation, find_cells
from .design import Design, cross_product, sum_rows
from .errors import FitError
from .logistic import LEAST_INFORMATION, fixed_intercepts
from .newton import MAX_HALVINGS, TOLERANCE, Maximum
from .quadrature import HospitalIntegrals, integrate_hospitals

MAX_ITERATIONS = 300
# The score and the likelihood agree only to the error of the quadrature. A step that fails to
# climb is put down to that when its squared length, in standard errors, is below this.
QUADRATURE_TOLERANCE = 1e-2


@dataclass(frozen=True)
class MixedFit:
    """On the scale of the `Design`. Hospital effects are posterior modes."""

    covariates: Maximum
    facility_effects: Floats
    hospital_effects: Floats


def fit_given_variance(
    design: Design,
    outcome: Floats,
    facility: Codes,
    hospital: Codes,
    hospital_sd: float,
    start: Maximum,
) -> MixedFit:
    """Maximize the marginal likelihood over the covariates that `start` kept, with its priors.

    Every facility needs both outcomes, and no code may be unused. The score is exact; the
    information is that of a normal posterior for each hospital.
    """
    cells, x, kept = find_cells(facility, hospital), design.x, start.kept
    beta = start.coefficients
    gamma = fixed_intercepts(x @ beta, outcome, facility)
    if hospital_sd == 0 or not len(outcome):
        return MixedFit(start, gamma, np.zeros(cells.hospitals))
    precision = start.precision

    def evaluate(
        beta: Floats, gamma: Floats, modes: Floats
    ) -> tuple[float, Floats, HospitalIntegrals]:
        offset = x @ beta + gamma[facility]
        integrals = integrate_hospitals(offset, outcome, hospital, hospital_sd**2, modes)
        return float(integrals.log_likelihood.sum() - precision @ beta**2 / 2), offset, integrals

    value, offset, integrals = evaluate(beta, gamma, np.zeros(cells.hospitals))
    for _ in range(MAX_ITERATIONS):
        chance, weight = integrals.chances(offset, hospital)
        beta_score = (outcome - chance) @ x - precision * beta
        effect_score = sum_by(facility, outcome - chance, cells.facilities + cells.hospitals)

        # Eliminate the facility and hospital effects, leaving a system in the covariates alone.
        effects = CrossedInformation(cells, weight, LEAST_INFORMATION, hospital_sd**-2)
        by_facility = sum_rows(x, weight, facility, cells.facilities)
        coupling = np.vstack([by_facility, sum_rows(x, weight, hospital, cells.hospitals)])
        absorbed = effects.solve(coupling)
        information = cross_product(x, weight) + np.diag(precision) - coupling.T @ absorbed
        covariance = np.linalg.inv(information[np.ix_(kept, kept)])
        beta_step = np.zeros(len(beta))
        beta_step[kept] = covariance @ (beta_score - absorbed.T @ effect_score)[kept]
        effect_step = effects.solve(effect_score) - absorbed @ beta_step
        length = beta_step @ beta_score + effect_step @ effect_score
        gamma_step, mode_step = np.split(effect_step, [cells.facilities])

        fit = MixedFit(
            replace(start, coefficients=beta, variances=np.diag(covariance)), gamma, integrals.modes
        )
        if length < TOLERANCE:
            return fit
        reach = np.abs(x @ beta_step + gamma_step[facility]).max()
        for size in min(1, (4 + np.abs(offset).max()) / reach) * 0.5 ** np.arange(MAX_HALVINGS):
            trial_beta, trial_gamma = beta + size * beta_step, gamma + size * gamma_step
            trial = evaluate(trial_beta, trial_gamma, integrals.modes + size * mode_step)
            if trial[0] >= value + size * length / 10 - 1e-14 * abs(value):
                beta, gamma, (value, offset, integrals) = trial_beta, trial_gamma, trial
                break
            if length < QUADRATURE_TOLERANCE and size < 0.1:
                return fit
        else:
            break
    raise FitError("the readmission model did not converge")
