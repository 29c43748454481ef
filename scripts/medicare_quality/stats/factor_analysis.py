"""Principal factor analysis with squared multiple correlations as priors, and its rotations.

CMS ESRD Measures Manual v1.0 (2016), 5.4.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, finite
from .errors import FitError

MAX_ITERATIONS = 10_000
TOLERANCE = 1e-12
# SAS's default. R's is 4.
PROMAX_POWER = 3


@dataclass(frozen=True)
class Factors:
    """Loadings have a row for each measure and a column for each positive eigenvalue."""

    eigenvalues: Floats
    unrotated: Floats
    varimax: Floats
    promax: Floats


def principal_factors(correlations: ArrayLike) -> Factors:
    reduced = finite("correlations", correlations, ndim=2).copy()
    if np.linalg.eigvalsh(reduced)[0] < 1e-8:
        raise FitError("one measure is a combination of the others")
    np.fill_diagonal(reduced, 1 - 1 / np.diag(np.linalg.inv(reduced)))
    values, vectors = np.linalg.eigh(reduced)
    values, vectors = values[::-1], vectors[:, ::-1]
    kept = values > 1e-9
    if not kept.any():
        raise FitError("the measures are uncorrelated")
    unrotated = _tidy(vectors[:, kept] * np.sqrt(values[kept]))
    varimax = _tidy(_varimax(unrotated))
    return Factors(values, unrotated, varimax, _promax(varimax))


def _tidy(loadings: Floats) -> Floats:
    """Factors in order of the variance they explain, each pointing the way its measures do."""
    ordered = loadings[:, np.argsort(-(loadings**2).sum(axis=0), kind="stable")]
    return ordered * np.where(ordered.sum(axis=0) < 0, -1.0, 1.0)


def _varimax(loadings: Floats) -> Floats:
    """With Kaiser's normalization: each measure's row has length 1 while it is rotated."""
    lengths = np.maximum(np.linalg.norm(loadings, axis=1, keepdims=True), TOLERANCE)
    rows = loadings / lengths
    rotation = np.eye(loadings.shape[1])
    for _ in range(MAX_ITERATIONS):
        rotated = rows @ rotation
        gradient = rows.T @ (rotated**3 - rotated * (rotated**2).mean(axis=0))
        # Adding the present rotation damps a step that would otherwise swing back and forth.
        left, _, right = np.linalg.svd(gradient + rotation)
        previous, rotation = rotation, left @ right
        if np.abs(rotation - previous).max() < TOLERANCE:
            break
    return np.asarray(loadings @ rotation)


def _promax(varimax: Floats) -> Floats:
    target = varimax * np.abs(varimax) ** (PROMAX_POWER - 1)
    transform = np.linalg.lstsq(varimax, target)[0]
    scales = np.sqrt(np.diag(np.linalg.pinv(transform.T @ transform)))
    return np.asarray(varimax @ (transform * scales))
