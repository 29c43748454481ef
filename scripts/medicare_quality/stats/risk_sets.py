"""Sums over the risk sets of a stratified survival model, in time linear in the records."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .arrays import Codes, Flags, Floats, renumber, sum_by
from .design import sum_rows

# With late entry, a risk set's sum is a difference. Below this share of what it was subtracted
# from, too few digits are left.
CANCELLED = 1e-9


@dataclass(frozen=True)
class RiskSets:
    """One set for each distinct event time of each stratum, ordered by stratum and time.

    `rows` are the records in at least one set, in the same order. Such a record is in its `last`
    set and in the stratum's earlier ones, but not in set `missed` or before. For a record that
    misses none, `missed` is the number of sets.
    """

    times: Floats
    deaths: Floats
    stratum_bounds: list[int]
    rows: Codes
    stratum: Codes
    last: Codes
    missed: Codes
    has_late_entry: bool

    def totals(self, risk: Floats) -> Floats | None:
        """Each set's sum of `risk`, or None if one is lost to rounding."""
        sets = len(self.times)
        present = self._from_the_end(sum_by(self.last, risk, sets))
        totals = present
        if self.has_late_entry:
            totals = present - self._from_the_end(sum_by(self.missed, risk, sets + 1)[:sets])
        return totals if (totals > CANCELLED * present + 1e-290).all() else None

    def row_totals(self, x: Floats, risk: Floats) -> Floats:
        """Each set's sum of the rows of `x`, weighted by `risk`."""
        sets = len(self.times)
        changes = sum_rows(x, risk, self.last, sets)
        if self.has_late_entry:
            changes -= sum_rows(x, risk, self.missed, sets + 1)[:sets]
        return self._from_the_end(changes)

    def accumulate(self, hazard: Floats) -> Floats:
        """Each record's sum of `hazard` over the sets that it is in."""
        cumulative = np.zeros(len(hazard) + 1)
        for first, end in pairwise(self.stratum_bounds):
            hazard[first:end].cumsum(out=cumulative[first:end])
        return cumulative[self.last] - cumulative[self.missed]

    def _from_the_end(self, changes: Floats) -> Floats:
        # One running sum over all strata would let a heavy stratum round a light one away.
        for first, end in pairwise(self.stratum_bounds):
            backwards = changes[first:end][::-1]
            backwards.cumsum(axis=0, out=backwards)
        return changes


def find_risk_sets(start: Floats | None, stop: Floats, event: Flags, strata: Codes) -> RiskSets:
    """A record is at risk at time t when start < t <= stop. There must be an event."""
    event_times = np.unique(stop[event])
    width = len(event_times) + 1
    origin = renumber(strata) * width

    def key(time: Floats) -> Codes:
        return origin + np.searchsorted(event_times, time, side="right")

    stop_key = key(stop)
    set_keys, deaths = np.unique(stop_key[event], return_counts=True)
    stratum_first = np.searchsorted(set_keys, origin)
    first = stratum_first if start is None else np.searchsorted(set_keys, key(start), side="right")
    last = np.searchsorted(set_keys, stop_key, side="right") - 1
    rows = np.flatnonzero(first <= last)
    rows = rows[np.argsort(last[rows], kind="stable")]
    is_late = (first > stratum_first)[rows]
    return RiskSets(
        times=event_times[set_keys % width - 1],
        deaths=deaths.astype(np.float64),
        stratum_bounds=[*np.unique(stratum_first[rows]).tolist(), len(set_keys)],
        rows=rows,
        stratum=renumber(origin[rows]),
        last=last[rows],
        missed=np.where(is_late, first[rows] - 1, len(set_keys)),
        has_late_entry=bool(is_late.any()),
    )
