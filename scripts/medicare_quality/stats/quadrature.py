"""Adaptive Gauss-Hermite integration over each hospital's random effect.

The nodes are centred on each hospital's mode and scaled by its curvature. Fixed nodes would
straddle the narrow peak of a large hospital.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, logsumexp, roots_hermitenorm

from .arrays import Codes, Floats, sum_by
from .logistic import log_likelihoods, solve_intercepts

NODES, WEIGHTS = roots_hermitenorm(11)


@dataclass(frozen=True)
class HospitalIntegrals:
    """Each hospital's log marginal likelihood, with what the rule that gave it found.

    `effects` and `posterior` have a row a node and a column a hospital.
    """

    log_likelihood: Floats
    laplace: Floats
    modes: Floats
    effects: Floats
    posterior: Floats

    def chances(self, offset: Floats, hospital: Codes) -> tuple[Floats, Floats]:
        """Each discharge's posterior mean of p and of p (1 - p)."""
        mean, weight = np.zeros(len(offset)), np.zeros(len(offset))
        for effect, posterior in zip(self.effects, self.posterior, strict=True):
            chance = expit(offset + effect[hospital])
            share = chance * posterior[hospital]
            mean += share
            weight += share * (1 - chance)
        return mean, weight


def integrate_hospitals(
    offset: Floats, outcome: Floats, hospital: Codes, variance: float, start: Floats
) -> HospitalIntegrals:
    """Integrate out N(0, variance) effects. `start` is a guess at each hospital's mode."""
    hospitals = len(start)
    modes = solve_intercepts(offset, outcome, hospital, start, 1 / variance)
    chance = expit(offset + modes[hospital])
    spread = (sum_by(hospital, chance * (1 - chance), hospitals) + 1 / variance) ** -0.5
    effects = modes + NODES[:, None] * spread
    heights = np.log(spread / np.sqrt(variance)) - effects**2 / (2 * variance)
    for height, effect in zip(heights, effects, strict=True):
        height += sum_by(hospital, log_likelihoods(offset + effect[hospital], outcome), hospitals)
    terms = heights + (np.log(WEIGHTS / WEIGHTS.sum()) + NODES**2 / 2)[:, None]
    total = np.asarray(logsumexp(terms, axis=0))
    return HospitalIntegrals(total, heights[len(NODES) // 2], modes, effects, np.exp(terms - total))
