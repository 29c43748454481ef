"""What the tests of a standardized ratio have in common."""

from dataclasses import dataclass

from scipy.special import ndtri

from .arrays import Floats

# Each tail outside a 95% interval, and the normal deviate that the manual rounds to 1.96.
TAIL = 0.025
CRITICAL_Z = float(ndtri(1 - TAIL))


@dataclass(frozen=True)
class RatioTest:
    """Each facility's two-sided p-value and 95% limits; NaN where nothing is expected."""

    p_value: Floats
    lower: Floats
    upper: Floats
