"""Expected values are from NumPy's inverse of the whole information matrix."""

import numpy as np
from numpy.testing import assert_allclose

from medicare_quality.stats.crossed_effects import (
    FACILITIES_AT_A_TIME,
    CrossedInformation,
    find_cells,
)


def test_the_variances_are_those_of_the_whole_inverse():
    rng = np.random.default_rng(0)
    facilities, hospitals = FACILITIES_AT_A_TIME + 30, 40
    facility = np.repeat(np.arange(facilities), 5)
    hospital = rng.integers(hospitals, size=len(facility))
    weight = rng.uniform(0.05, 0.25, len(facility))
    design = np.hstack([np.eye(facilities)[facility], np.eye(hospitals)[hospital]])
    prior = np.diag(np.repeat([2.0, 5.0], [facilities, hospitals]))
    inverse = np.linalg.inv(design.T @ (weight[:, None] * design) + prior)

    cells = find_cells(facility, hospital)
    by_effect, by_cell = CrossedInformation(cells, weight, 2.0, 5.0).variances()
    assert_allclose(by_effect, np.diag(inverse))
    assert_allclose(by_cell[cells.of_discharge], (design @ inverse * design).sum(axis=1))
