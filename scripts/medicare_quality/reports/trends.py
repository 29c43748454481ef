"""A provider's results over the years, beside the percentiles that SQL has found."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from medicare_quality.reports.formats import NONE, ordinal, shown
from medicare_quality.reports.marks import DOLLARS, Marks, tags
from medicare_quality.reports.providers import Provider
from medicare_quality.reports.results import Results, Row

# Each program's tables of totals and of measures, whose rows hold the marks.
_TABLES = {
    "qip": ("qip_total_scores", "qip_measure_scores"),
    "vbp": ("vbp_total_scores", "vbp_measure_scores"),
    "hrrp": ("hrrp_adjustments", "hrrp_conditions"),
    "hac": ("hac_total_scores", "hac_measure_scores"),
}
_SCALES = {
    "per_100": "per 100",
    "z_score": "z-score",
    "factor": "of base payments",
    "decile": "points by decile",
}
_FINE_SCALES = ("ratio", "factor", "z_score")
QUARTILES = ("worse_quartile", "median", "better_quartile")


class Point(NamedTuple):
    year: int
    value: float
    marks: Marks
    standard: float | None = None
    percentile: int | None = None
    state_percentile: int | None = None
    norm: Mapping[str, Any] = {}


class Series(NamedTuple):
    """The years in which a result has one scale and one definition."""

    measure_id: str
    scale: str
    is_lower_better: bool
    defined_in: int | None
    points: list[Point]

    @property
    def has_percentiles(self) -> bool:
        return any(point.percentile for point in self.points)

    @property
    def marked(self) -> tuple[tuple[int, Marks], ...]:
        return tuple([(point.year, point.marks) for point in self.points if point.marks])


def read_norms(results: Results) -> dict[tuple[object, ...], Row]:
    """What providers of one state share, by program, year, measure, scale and state."""
    if "int_percentiles" not in results.tables:
        return {}
    rows = results.query(
        """select distinct * exclude (ccn, value, standard, percentile, state_percentile)
        from int_percentiles"""
    )
    return {
        (r["program"], r["year"], r["measure_id"], r["scale"], r["state"] or ""): r for r in rows
    }


class Trends:
    def __init__(self, norms: Mapping[tuple[object, ...], Row]) -> None:
        self._norms = norms
        self._peers: dict[int, list[str]] = {}
        self._national = {key[:2] for key, norm in norms.items() if norm["is_national"]}
        self._ranked = {key[:2] for key, norm in norms.items() if norm["median"] is not None}

    def has_percentiles(self, program: str, year: int) -> bool:
        return (program, year) in self._ranked

    def headings(self, program: str, year: int, state: str) -> list[str]:
        """Those of a year's columns of percentiles, if it has any."""
        if not self.has_percentiles(program, year):
            return []
        everyone = "the nation" if (program, year) in self._national else "this input"
        return [f"Percentile in {everyone}", f"Percentile in {state or 'its state'}"]

    def of(self, provider: Provider, program: str) -> list[Series]:
        """The totals come first, and a measure's latest scale before its earlier ones. With one
        year, the table of measures has said all that there is to say of them."""
        totals, measures = (provider.rows[table] for table in _TABLES[program])
        rows = totals + measures if len(totals) > 1 else totals
        found = defaultdict[tuple[str, str, int, int], list[Point]](list)
        for row in rows:
            year, measure = (
                row.get("payment_year") or row["fiscal_year"],
                row.get("measure_id", "total"),
            )
            if place := provider.standing(program, year, measure):
                norm = self._norms[program, year, measure, place.scale, provider.state]
                marks = row["marks"] and tuple(mark for mark in row["marks"] if mark != DOLLARS)
                point = Point(
                    year,
                    place.value,
                    marks,
                    place.standard,
                    place.percentile,
                    place.state_percentile,
                    norm,
                )
                found[measure, place.scale, norm["defined_in"], norm["direction"]].append(point)
        series = [
            Series(
                measure,
                _SCALES.get(scale, scale.replace("_", " ")),
                direction < 0,
                defined_in,
                points,
            )
            for (measure, scale, defined_in, direction), points in found.items()
        ]
        return sorted(
            series, key=lambda s: (s.measure_id != "total", s.measure_id, -s.points[-1].year)
        )

    @staticmethod
    def charted(measures: list[Series]) -> list[Series]:
        """Those of the measures still in use that have rates in two years or more."""
        latest = max(series.points[-1].year for series in measures)
        in_use = {series.measure_id for series in measures if series.points[-1].year == latest}
        drawn = (s for s in measures if s.scale != "points" and len(s.points) > 1)
        return [series for series in drawn if series.measure_id in in_use]

    def rows(self, series: Series, prefix: str, has_percentiles: bool) -> Markup:
        lines = []
        for point in reversed(series.points):
            places = 4 if point.norm["scale"] in _FINE_SCALES else 2
            line = (
                f'<tr><th scope="row">{prefix}{point.year}{tags(point.marks)}</th>'
                f"<td><b>{shown(point.value, places)}</b></td>"
                f"<td>{shown(point.standard, places)}</td>"
            )
            if has_percentiles:
                among, in_state = self._among(point.norm, places)
                line += f"<td>{ordinal(point.percentile, '')}{among}"
                line += f"<td>{ordinal(point.state_percentile, '')}{in_state}"
            lines.append(f"{line}</tr>\n")
        return Markup("".join(lines))

    def _among(self, norm: Mapping[str, Any], places: int) -> list[str]:
        """Who a percentile is among, and their quartiles: in the whole input, and in the state."""
        if id(norm) not in self._peers:
            cells = self._peers[id(norm)] = []
            for prefix, where in (("", ""), ("state_", f" in {escape(norm['state'])}")):
                national = "all" if where else "the nation's"
                whose = national if norm["is_national"] else "this input's"
                count = norm[f"{prefix}providers"]
                if norm[f"{prefix}median"] is None:
                    why = f"Only {count}{where}: too few" if count else "State not known"
                    cells.append(f"<small>{why}</small></td><td>{NONE}</td>")
                else:
                    quartiles = " / ".join(shown(norm[prefix + name], places) for name in QUARTILES)
                    among = f"of {whose} {count:,}{where}"
                    cells.append(f" <small>{among}</small></td><td>{quartiles}</td>")
        return self._peers[id(norm)]
