"""Figures from the CMS ESRD Measures Manual v1.0 (2016), section 5."""

import numpy as np

MEASURES = ["strr", "shr", "smr", "ktv_total", "hypercalcemia", "fistula", "catheter"]


def table_6():
    upper = np.zeros((7, 7))
    upper[np.triu_indices(7, 1)] = [
        *(0.40139, 0.21471, 0.08497, -0.00204, 0.11354, 0.15369),
        *(0.26229, 0.11016, 0.00509, 0.12759, 0.18672),
        *(0.07859, 0.05328, 0.16660, 0.11062),
        *(0.18577, 0.06416, 0.13376),
        *(0.08786, 0.04866),
        0.44751,
    ]
    return upper + upper.T + np.eye(7)
