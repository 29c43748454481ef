"""The rows of the tables of measures, which a template would be far slower to draw."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache
from html import escape
from typing import Any, NamedTuple

from markupsafe import Markup

from medicare_quality.reports import charts
from medicare_quality.reports.formats import NONE, ordinal, shown, words
from medicare_quality.reports.marks import Standards, tags
from medicare_quality.reports.providers import Provider
from medicare_quality.reports.results import Row
from medicare_quality.reports.trends import Trends

_ORIGINS = {"supplied": "Your figure", "computed": "Computed from your rows"}
_BASES = {
    "improvement": " <small>improved</small>",
    "not_reported": " <small>not reported</small>",
    "supplied": " <small>yours</small>",
    "published": " <small>as published</small>",
}


class _Measure(NamedTuple):
    name: str
    unit: str
    band: tuple[float, float] | None
    standard_cells: str


class MeasureRows:
    def __init__(self, facts: Mapping[str, Any], trends: Trends) -> None:
        self._trends = trends
        self._names: Mapping[str, str] = facts["names"]
        self._reasons: Mapping[str, str] = facts["reasons"]
        self._standards: Standards = facts["standards"]
        self._percents: Collection[str] = facts["percents"]
        self._measure = cache(self._describe)

    def rate(self, value: object, year: int, measure_id: str) -> str:
        return NONE if value is None else shown(value) + self._measure(year, measure_id).unit

    def qip(self, provider: Provider, total: Row) -> Markup:
        year = total["payment_year"]
        scores = provider.of("qip_measure_scores", payment_year=year)
        ordered = []
        for whole in sorted(
            (s for s in scores if not s["part_of"]), key=lambda s: s["domain"] or ""
        ):
            ordered.append(whole)
            if whole["score"] is not None or whole["reason"] == "measure_suppressed":
                ordered += [score for score in scores if score["part_of"] == whole["measure_id"]]
        steps = provider.of("qip_next_points", payment_year=year)
        return self._rows(
            provider, "qip", year, ordered, steps, bool(total.get("uses_carried_rates"))
        )

    def vbp(self, provider: Provider, year: int) -> Markup:
        scores = sorted(
            provider.of("vbp_measure_scores", fiscal_year=year), key=lambda s: s["domain"]
        )
        steps = provider.of("vbp_next_points", fiscal_year=year)
        return self._rows(provider, "vbp", year, scores, steps, False)

    def certificate(self, provider: Provider, year: int) -> Markup:
        lines = []
        for score in provider.rows["qip_measure_scores"]:
            if score["payment_year"] == year and not score["part_of"]:
                name = f"{self._measure(year, score['measure_id']).name}{tags(score['marks'])}"
                points = "Not scored" if score["score"] is None else score["score"]
                lines.append(f'<tr><th scope="row">{name}</th><td>{points}</td></tr>\n')
        return Markup("".join(lines))

    def percentiles(self, provider: Provider, program: str, year: int, measure_id: str) -> Markup:
        if not self._trends.has_percentiles(program, year):
            return Markup()
        return Markup(_percentile_cells(provider, program, year, measure_id))

    def _describe(self, year: int, measure_id: str) -> _Measure:
        standard = self._standards.get((year, measure_id), {})
        ends = standard.get("achievement_threshold"), standard.get("benchmark")
        unit = "%" if measure_id in self._percents else ""
        return _Measure(
            escape(self._names.get(measure_id, "Survey consistency, of 20")),
            " per 100" if standard.get("is_event_rate") else unit,
            None if ends[0] is None or ends[1] is None else (float(ends[0]), float(ends[1])),
            "".join(f"<td>{shown(end)}</td>" for end in ends),
        )

    def _rows(
        self,
        provider: Provider,
        program: str,
        year: int,
        scores: Iterable[Row],
        steps: Iterable[Row],
        is_mixed: bool,
    ) -> Markup:
        next_rates = {step["measure_id"]: step["next_point_rate"] for step in steps}
        is_ranked = self._trends.has_percentiles(program, year)
        span = 7 + 2 * is_ranked + (program == "qip")
        lines = []
        for score in scores:
            measure_id, rate, marks = score["measure_id"], score["rate"], score["marks"]
            name, unit, band, standard_cells = self._measure(year, measure_id)
            if is_mixed and score["score"] is not None and score["origin"] in _ORIGINS:
                name += f" <small>{_ORIGINS[score['origin']]}</small>"
            style = ' class="part"' if score.get("part_of") else ""
            start = f'<tr{style}><th scope="row">{name}{tags(marks) if marks else ""}</th>'
            if score["score"] is None:
                why = escape(self._reasons.get(score["reason"]) or words(score["reason"]))
                at = "" if rate is None else f"At {shown(rate, 3)}{unit}. "
                lines.append(
                    f'{start}<td class="left quiet" colspan="{span}">{at}{why}</td></tr>\n'
                )
                continue
            unit = " <small>per 100</small>" if len(unit) > 1 else unit
            target, baseline = next_rates.get(measure_id), score["baseline_rate"]
            lines.append(
                f"{start}<td><b>{score['score']}</b>{_BASES.get(score['score_basis'], '')}</td>"
                f"{_rate_cell(score, unit)}"
                f"<td>{NONE if target is None else shown(target) + unit}</td>"
                f"<td>{_standing(score, band)}</td>{standard_cells}<td>{shown(baseline)}</td>"
                + (_percentile_cells(provider, program, year, measure_id) if is_ranked else "")
                + (f"<td>{shown(score['weight'], 2)}</td>" if program == "qip" else "")
                + "</tr>\n"
            )
        return Markup("".join(lines))


def _percentile_cells(provider: Provider, program: str, year: int, measure_id: str) -> str:
    if place := provider.standing(program, year, measure_id):
        return f"<td>{ordinal(place.percentile)}</td><td>{ordinal(place.state_percentile)}</td>"
    return f"<td>{NONE}</td>" * 2


def _rate_cell(score: Row, unit: str) -> str:
    rate, adjusted = score["rate"], score.get("adjusted_rate")
    if rate is None:
        return f"<td>{NONE}</td>"
    text = shown(rate, 4 if "weight" not in score else 2 if rate > 5 else 3) + unit
    if adjusted is not None and adjusted != rate and abs(adjusted - rate) > 0.005:
        text += f" <small>scored as {shown(adjusted)}</small>"
    return f"<td>{text}</td>"


def _standing(score: Row, band: tuple[float, float] | None) -> str:
    rate = score["rate"] if score.get("adjusted_rate") is None else score["adjusted_rate"]
    if band is None or rate is None:
        return ""
    return charts.standing(rate, *band, score["baseline_rate"])
