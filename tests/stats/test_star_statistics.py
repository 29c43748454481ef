import numpy as np
import pytest

from medicare_quality.stats.errors import FitError
from medicare_quality.stats.factor_analysis import principal_factors
from medicare_quality.stats.truncation import fit_truncation
from support.star_tables import table_6


def test_table_6_gives_the_eigenvalues_and_rotations_of_r():
    # R 4.2: eigen() with SMC priors, varimax(eps = 1e-12) and promax(m = 3). Signs are free.
    factors = principal_factors(table_6())
    assert factors.eigenvalues[:4] == pytest.approx(
        [1.1291436, 0.3837169, 0.1824462, -0.0375612], abs=1e-7
    )
    varimax = [
        [0.5261806, 0.0957955, 0.0279087],
        [0.5574527, 0.1210602, 0.0543300],
        [0.3675909, 0.1286362, 0.0946636],
        [0.1212789, 0.0765014, 0.3347848],
        [-0.0092458, 0.0583435, 0.3330721],
        [0.1293597, 0.5498719, 0.1101557],
        [0.1730557, 0.5448576, 0.1199124],
    ]
    assert factors.varimax == pytest.approx(np.array(varimax), abs=1e-5)
    assert np.abs(factors.promax).max(axis=1) == pytest.approx(
        [0.5493090, 0.5730168, 0.3560286, 0.3436826, 0.3542945, 0.5790222, 0.5614022], abs=1e-5
    )


@pytest.mark.parametrize("correlations", [np.eye(3), np.ones((2, 2))])
def test_measures_with_no_factors_are_refused(correlations):
    with pytest.raises(FitError):
        principal_factors(correlations)


def scores(values, fit):
    z = np.clip((values - fit.mean) / fit.sd, fit.lower, fit.upper)
    return (z - fit.truncated_mean) / fit.truncated_sd


def test_truncated_scores_have_mean_0_variance_1_and_stop_at_the_limit():
    values = 100 - np.random.default_rng(1).lognormal(1, 0.9, 5000)
    result = scores(values, fit_truncation(values, 2.58))
    assert (result.mean(), result.std(ddof=1), result.min()) == pytest.approx((0, 1, -2.58))
    assert result.max() < 2.58


@pytest.mark.parametrize(("values", "expected"), [([5] * 9, 0), ([0] * 99 + [10], 2.58)])
def test_a_measure_with_next_to_no_spread_is_truncated_once(values, expected):
    values = np.array(values, dtype=float)
    assert scores(values, fit_truncation(values, 2.58))[-1] == pytest.approx(expected)
