"""Ordinary least squares that leaves out any column which the earlier ones already explain."""

import numpy as np

from .arrays import Floats

# A column is redundant when the earlier ones leave no more than this share of its sum of squares.
_COLLINEAR = 1e-9


def least_squares(x: Floats, y: Floats) -> Floats:
    """The coefficients, with NaN for each column that was left out."""
    products = x.T @ x
    remainder = products.copy()
    kept = []
    for column in range(x.shape[1]):
        pivot = remainder[column, column]
        if pivot > _COLLINEAR * products[column, column]:
            kept.append(column)
            remainder -= np.outer(remainder[column], remainder[column]) / pivot
    coefficients = np.full(x.shape[1], np.nan)
    coefficients[kept] = np.linalg.lstsq(x[:, kept], y)[0]
    return coefficients
