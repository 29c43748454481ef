"""Sums over the risk sets of a stratified survival model, in time linear in the records."""

from dataclasses import dataclass

import numpy as np

from .arrays import Codes, Flags, Floats, count_groups, renumber, sum_by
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

    `levels` holds every stratum's second set, then every third, and so on. Running sums advance a
    level at a time, because one sum over all strata would let a heavy stratum round a light one
    away.
    """

    times: Floats
    deaths: Floats
    levels: list[Codes]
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
        cumulative: Floats = np.append(hazard, 0.0)
        for level in self.levels:
            cumulative[level] += cumulative[level - 1]
        return cumulative[self.last] - cumulative[self.missed]

    def _from_the_end(self, changes: Floats) -> Floats:
        for level in reversed(self.levels):
            changes[level - 1] += changes[level]
        return changes


def find_risk_sets(start: Floats | None, stop: Floats, event: Flags, strata: Codes) -> RiskSets:
    """A record is at risk at time t when start < t <= stop. There must be an event."""
    event_times = np.unique(stop[event])
    width = len(event_times) + 1
    stratum = renumber(strata)

    def key(time: Floats) -> Codes:
        return stratum * width + np.searchsorted(event_times, time, side="right")

    stop_key = key(stop)
    set_keys, deaths = np.unique(stop_key[event], return_counts=True)
    first_of_stratum = np.searchsorted(set_keys, np.arange(count_groups(stratum)) * width)
    depth = np.arange(len(set_keys)) - first_of_stratum[set_keys // width]

    rows = np.argsort(stop_key)
    last = np.searchsorted(set_keys, stop_key[rows], side="right") - 1
    earliest = first_of_stratum[stratum[rows]]
    first = earliest if start is None else np.searchsorted(set_keys, key(start)[rows], side="right")
    is_at_risk = first <= last
    rows, is_late = rows[is_at_risk], (first > earliest)[is_at_risk]
    return RiskSets(
        times=event_times[set_keys % width - 1],
        deaths=deaths.astype(np.float64),
        levels=np.split(np.argsort(depth, kind="stable"), np.bincount(depth).cumsum()[:-1])[1:],
        rows=rows,
        stratum=renumber(stratum[rows]),
        last=last[is_at_risk],
        missed=np.where(is_late, first[is_at_risk] - 1, len(set_keys)),
        has_late_entry=bool(is_late.any()),
    )
