"""The exact Poisson test and limits of the mortality ratio.

CMS ESRD Measures Manual v1.0 (2016), 2.15.4.4.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammainc, gammaincc, gammaincinv

from .arrays import non_negative
from .significance import TAIL, RatioTest


def poisson_test(observed: ArrayLike, expected: ArrayLike) -> RatioTest:
    """Twice the smaller of Pr(X >= O) and Pr(X <= O), and the ratios that it does not reject."""
    count = non_negative("observed", np.atleast_1d(observed))
    mean = non_negative("expected", np.atleast_1d(expected), len(count))
    mean = np.where(mean > 0, mean, np.nan)
    at_least = np.where(count > 0, gammainc(count, mean), 1.0)
    at_most = gammaincc(count + 1, mean)
    return RatioTest(
        p_value=np.minimum(1.0, 2 * np.minimum(at_least, at_most)),
        lower=np.where(count > 0, gammaincinv(count, TAIL), 0.0) / mean,
        upper=gammaincinv(count + 1, 1 - TAIL) / mean,
    )
