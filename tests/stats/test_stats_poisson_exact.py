"""Expected values are from R 4.2 (ppois and poisson.test)."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.stats import poisson

from medicare_quality.stats.errors import FitError
from medicare_quality.stats.poisson_exact import poisson_test


def test_p_values_and_limits_match_r():
    test = poisson_test([10, 3, 0, 250], [4.5, 9.2, 2.5, 200])
    assert_allclose(test.p_value, [0.034185465799, 0.036839235348, 0.16416999725, 7.2414091658e-4])
    assert_allclose(test.lower, [1.065641932474, 0.067246969880, 0, 1.0998399782])
    assert_allclose(test.upper, [4.086745787115, 0.952964464102, 1.47555178165, 1.4149385252])


def test_p_value_is_capped_at_one():
    assert_array_equal(poisson_test([5, 0], [5, 0.1]).p_value, [1, 1])


@pytest.mark.parametrize("expected", [3.0, 20.0, 150.0])
def test_limits_exclude_one_when_significant_and_flag_at_most_five_percent(expected):
    observed = np.arange(400)
    test = poisson_test(observed, np.full(400, expected))
    is_flagged = (test.lower > 1) | (test.upper < 1)
    assert_array_equal(is_flagged, test.p_value < 0.05)
    assert 0.01 < poisson.pmf(observed[is_flagged], expected).sum() <= 0.05


def test_nothing_expected_gives_no_result():
    test = poisson_test([0, 2], [0, 0])
    assert np.isnan([test.p_value, test.lower, test.upper]).all()


def test_negative_count_is_refused():
    with pytest.raises(FitError, match="observed has negative"):
        poisson_test([-1], [1])
