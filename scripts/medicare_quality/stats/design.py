"""The covariate matrix as the regressions use it, and sums over its rows."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .arrays import Codes, Floats, count_groups

# Rows worked on at a time, so that temporaries stay in cache and never rival the matrix in size.
BLOCK_ROWS = 2048
# A range this small beside the values themselves is rounding error.
ROUNDING = 1e-12


@dataclass(frozen=True)
class Design:
    """Covariates centred within strata and divided by their range.

    Stratum effects absorb the centring, so the model is unchanged; tolerances and the prior on
    separated covariates become free of units.
    """

    x: Floats
    ranges: Floats
    stratum_means: Floats


def standardize(x: Floats, rows: Codes, stratum: Codes) -> Design:
    """Copy `rows` of `x`, once. `stratum` has a code for each of them and no unused code."""
    scaled = np.ascontiguousarray(x[rows])
    highest = scaled.max(axis=0, initial=-np.inf)
    lowest = scaled.min(axis=0, initial=np.inf)
    varies = highest - lowest > ROUNDING * np.maximum(np.abs(highest), np.abs(lowest))
    ranges = np.where(varies, highest - lowest, 1.0)
    factor = varies / ranges
    means = sum_rows(scaled, 1 / np.bincount(stratum)[stratum], stratum, count_groups(stratum))
    for first in range(0, len(rows), BLOCK_ROWS):
        block = scaled[first : first + BLOCK_ROWS]
        block -= means[stratum[first : first + BLOCK_ROWS]]
        block *= factor
    return Design(scaled, ranges, means * factor)


def sum_rows(x: Floats, weight: Floats, group: Codes, groups: int) -> Floats:
    """The weighted sum of the rows of `x` in each group."""
    membership = sparse.csc_array((weight, group, np.arange(len(x) + 1)), shape=(groups, len(x)))
    return np.asarray(membership @ x, dtype=np.float64)


def cross_product(x: Floats, weight: Floats) -> Floats:
    """x' diag(weight) x, for weights that are not negative."""
    root = np.sqrt(weight)[:, None]
    total = np.zeros((x.shape[1], x.shape[1]))
    for first in range(0, len(x), BLOCK_ROWS):
        block = x[first : first + BLOCK_ROWS] * root[first : first + BLOCK_ROWS]
        total += block.T @ block
    return total
