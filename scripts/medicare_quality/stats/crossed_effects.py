"""Linear algebra for facility effects crossed with hospital effects.

Each set's own block of the information matrix is diagonal. Eliminating the facilities leaves one
dense matrix with a row a hospital, whatever the number of discharges.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve, cholesky, lapack

from .arrays import Codes, Floats, count_groups, sum_by

FACILITIES_AT_A_TIME = 512


@dataclass(frozen=True)
class Cells:
    """The facility-hospital pairs that occur, in order, and the pair of each discharge."""

    facility: Codes
    hospital: Codes
    of_discharge: Codes
    facilities: int
    hospitals: int


def find_cells(facility: Codes, hospital: Codes) -> Cells:
    hospitals = count_groups(hospital)
    pairs, of_discharge = np.unique(facility * hospitals + hospital, return_inverse=True)
    return Cells(
        pairs // hospitals, pairs % hospitals, of_discharge, count_groups(facility), hospitals
    )


class CrossedInformation:
    """The information matrix of all the effects, facilities first, under normal priors."""

    def __init__(
        self, cells: Cells, weight: Floats, facility_precision: float, hospital_precision: float
    ) -> None:
        cell_weight = sum_by(cells.of_discharge, weight)
        index, shape = (cells.facility, cells.hospital), (cells.facilities, cells.hospitals)
        self._cells = cells
        self._diagonal = sum_by(cells.facility, cell_weight) + facility_precision
        self._share = cell_weight / self._diagonal[cells.facility]
        self._shares = sparse.csr_array((self._share, index), shape=shape)
        weights = sparse.csr_array((-cell_weight, index), shape=shape)
        reduced = (weights.T @ self._shares).toarray(order="F")
        reduced[np.diag_indices(cells.hospitals)] += (
            sum_by(cells.hospital, cell_weight) + hospital_precision
        )
        self._root = cholesky(reduced, lower=True, overwrite_a=True, check_finite=False)

    def solve(self, right: Floats) -> Floats:
        """The inverse times a vector or matrix that has a row an effect."""
        by_facility, by_hospital = np.split(right, [self._cells.facilities])
        reduced = by_hospital - self._shares.T @ by_facility
        hospital = cho_solve((self._root, True), reduced, check_finite=False)
        facility = (by_facility.T / self._diagonal).T - self._shares @ hospital
        return np.concatenate([facility, hospital])

    def log_determinant(self) -> float:
        return float(np.log(self._diagonal).sum() + 2 * np.log(np.diag(self._root)).sum())

    def variances(self) -> tuple[Floats, Floats]:
        """The inverse's diagonal, and the variance that it gives each cell's sum of two effects."""
        cells = self._cells
        # Only the lower triangle is filled, and only hospitals that share a facility are read.
        inverse = lapack.dpotri(self._root, lower=1)[0]
        covariance = np.empty(len(cells.facility))
        for first in range(0, cells.facilities, FACILITIES_AT_A_TIME):
            inside = slice(*np.searchsorted(cells.facility, [first, first + FACILITIES_AT_A_TIME]))
            pairs = self._shares[cells.facility[inside]].tocoo()
            own = cells.hospital[inside][pairs.row]
            entries = inverse[np.maximum(own, pairs.col), np.minimum(own, pairs.col)]
            covariance[inside] = -sum_by(pairs.row.astype(np.intp), pairs.data * entries)
        facility = 1 / self._diagonal - sum_by(cells.facility, self._share * covariance)
        hospital = np.diag(inverse)
        by_cell = facility[cells.facility] + hospital[cells.hospital] + 2 * covariance
        return np.concatenate([facility, hospital]), by_cell
