"""Array types, and the checks that every estimator applies to its arguments."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import FitError

Floats = NDArray[np.float64]
Codes = NDArray[np.intp]
Flags = NDArray[np.bool_]


def finite(name: str, values: ArrayLike, length: int | None = None, *, ndim: int = 1) -> Floats:
    """`values` as floats, refused if misshapen, missing or infinite."""
    if np.ma.isMaskedArray(values) and np.ma.getmaskarray(values).any():
        raise FitError(f"{name} has missing or infinite values")
    array = np.asarray(values, dtype=np.float64)
    if array.ndim != ndim:
        raise FitError(f"{name} must have {ndim} dimension(s), not {array.ndim}")
    if length is not None and len(array) != length:
        raise FitError(f"{name} has {len(array)} rows where {length} are expected")
    if not np.isfinite(array).all():
        raise FitError(f"{name} has missing or infinite values")
    return array


def non_negative(name: str, values: ArrayLike, length: int | None = None) -> Floats:
    array = finite(name, values, length)
    if (array < 0).any():
        raise FitError(f"{name} has negative values")
    return array


def binary(name: str, values: ArrayLike, length: int | None = None) -> Floats:
    array = finite(name, values, length)
    if ((array != 0) & (array != 1)).any():
        raise FitError(f"{name} must be 0 or 1")
    return array


def codes(name: str, values: ArrayLike, length: int | None = None) -> Codes:
    """Group codes 0..k-1. A code may have no rows."""
    array = non_negative(name, values, length)
    if (array != np.floor(array)).any():
        raise FitError(f"{name} must be whole-number codes")
    return array.astype(np.intp)


def null_distribution(location: ArrayLike, scale: ArrayLike, length: int) -> tuple[Floats, Floats]:
    """An empirical null for each facility, from one value for all or one each."""

    def each(name: str, values: ArrayLike) -> Floats:
        return finite(name, np.full(length, values) if np.ndim(values) == 0 else values, length)

    scales = each("null_scale", scale)
    if (scales <= 0).any():
        raise FitError("null_scale must be positive")
    return each("null_location", location), scales


def count_groups(group: Codes) -> int:
    return int(group.max(initial=-1)) + 1


def renumber(group: Codes) -> Codes:
    """The same groups in the same order, with no unused code."""
    return np.unique(group, return_inverse=True)[1]


def sum_by(group: Codes, values: Floats | Flags, groups: int = 0) -> Floats:
    return np.bincount(group, weights=values, minlength=groups).astype(np.float64, copy=False)
