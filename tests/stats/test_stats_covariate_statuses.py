"""What all three regressions do with awkward covariates, on synthetic cohorts."""

from dataclasses import dataclass

import numpy as np
import pytest
from numpy.testing import assert_allclose

from medicare_quality.stats import newton
from medicare_quality.stats.cox import fit_cox
from medicare_quality.stats.errors import FitError
from medicare_quality.stats.piecewise_rates import fit_rates
from medicare_quality.stats.readmission_model import fit_readmission_model


@dataclass
class Cohort:
    x: np.ndarray
    event: np.ndarray
    days: np.ndarray
    facility: np.ndarray
    hospital: np.ndarray

    def take(self, rows):
        return Cohort(*(column[rows] for column in vars(self).values()))


def cohort(patients, seed=0):
    rng = np.random.default_rng(seed)
    x = np.column_stack([rng.normal(size=patients), rng.random(patients) < 0.4])
    facility, hospital = rng.integers(4, size=patients), rng.integers(6, size=patients)
    event = rng.logistic(size=patients) < x @ [0.5, -0.4] - 1.5 + hospital / 4
    return Cohort(x, event, rng.integers(1, 367, patients), facility, hospital)


def sparse_covariates(patients, seed):
    """56 columns: an age spline, indicators down to 3 in 1,000, and interactions."""
    rng = np.random.default_rng(seed)
    age = rng.normal(62, 15, (patients, 1))
    flags = rng.random((patients, 36)) < np.geomspace(0.003, 0.5, 36)
    spline = np.maximum(age - [0, 14, 60], 0)
    return np.hstack([spline, flags, flags[:, -14:-1] * flags[:, -1:], flags[:, -4:] * age])


MODELS = {
    "cox": lambda x, c: fit_cox(x, c.days, c.event, strata=c.facility),
    "rates": lambda x, c: fit_rates(x, c.event, c.days, c.facility),
    "readmission": lambda x, c: fit_readmission_model(x, c.event, c.facility, c.hospital),
}


@pytest.fixture(params=MODELS)
def fit(request):
    return MODELS[request.param]


def test_no_covariates_give_an_empty_fit(fit):
    result = fit(np.empty((200, 0)), cohort(200))
    assert result.coefficients.shape == result.standard_errors.shape == (0,)
    assert result.statuses == ()


def test_constant_and_collinear_covariates_get_zero_and_leave_the_rest_alone(fit):
    c = cohort(400)
    constant = [np.zeros(400), np.where(c.event, 0.1 + 0.2, 0.3), c.facility / 7]
    collinear = [c.x @ [0.3, -2] + c.facility, 1 - c.x[:, 1]]
    plain, padded = fit(c.x, c), fit(np.column_stack([*constant, c.x, *collinear]), c)
    assert padded.statuses == ("constant",) * 3 + ("estimated",) * 2 + ("collinear",) * 2
    assert_allclose(padded.coefficients, [0, 0, 0, *plain.coefficients, 0, 0], atol=1e-7)
    errors = [np.nan] * 3 + [*plain.standard_errors] + [np.nan] * 2
    assert_allclose(padded.standard_errors, errors, atol=1e-7)


def test_units_and_origin_of_a_covariate_do_not_matter(fit):
    c = cohort(400)
    scale = np.array([1e-7, 1e6])
    rescaled = fit((c.x + 2016) * scale, c)
    assert_allclose(rescaled.coefficients * scale, fit(c.x, c).coefficients, atol=1e-6)


def test_indicator_with_no_events_is_separated_and_modestly_protective(fit):
    c = cohort(1000)
    rare = ~c.event & (np.arange(1000) < 8)
    result = fit(np.column_stack([c.x, rare]), c)
    assert result.statuses == ("estimated", "estimated", "separated")
    assert not result.is_shrunk
    assert -2 < result.coefficients[2] < 0
    assert np.isnan(result.standard_errors[2])
    assert_allclose(result.coefficients[:2], fit(c.x, c).coefficients, atol=0.02)


def test_indicator_with_every_event_is_separated(fit):
    c = cohort(400)
    result = fit(c.event[:, None], c)
    assert result.statuses == ("separated",)
    assert 1 < result.coefficients[0] < 8


def test_reference_category_with_no_events_separates_all_its_dummies(fit):
    c = cohort(1000)
    level = np.where(~c.event & (np.arange(1000) < 10), 0, 1 + np.arange(1000) % 3)
    result = fit(np.column_stack([c.x, np.eye(4)[level, 1:]]), c)
    assert result.statuses == ("estimated",) * 2 + ("separated",) * 3


def test_with_separation_and_few_events_every_covariate_has_the_prior():
    # Rates of 2, 6 and 0 in equal exposure. At the optimum each score equals its coefficient.
    events = np.array([2, 6, 0])
    result = fit_rates(np.eye(3)[:, 1:], events, np.ones(3), np.zeros(3))
    risk = np.exp([0, *result.coefficients])
    assert result.statuses == ("estimated", "separated")
    assert result.is_shrunk
    assert_allclose((events - 8 * risk / risk.sum())[1:], result.coefficients, atol=1e-8)


@pytest.mark.parametrize("patients", [12, 50, 200, 600])
@pytest.mark.parametrize("seed", [1, 2])
def test_small_sparse_cohort_gives_moderate_risks_in_any_row_order(fit, patients, seed):
    c, x = cohort(patients, seed), sparse_covariates(patients, seed + 100)
    order = np.random.default_rng(0).permutation(patients)
    result, shuffled = fit(x, c), fit(x[order], c.take(order))
    assert "separated" in result.statuses
    assert np.ptp(x @ result.coefficients) < 8
    assert shuffled.statuses == result.statuses
    assert_allclose(shuffled.coefficients, result.coefficients, atol=1e-6)


def test_running_out_of_iterations_is_an_error(fit, monkeypatch):
    monkeypatch.setattr(newton, "MAX_ITERATIONS", 1)
    c = cohort(200)
    with pytest.raises(FitError, match="did not converge"):
        fit(c.x, c)
