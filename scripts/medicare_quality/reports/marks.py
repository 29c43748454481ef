"""Words for what a provider's figures rest on that is not final. SQL has set the flags."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from markupsafe import Markup

from medicare_quality.reports.providers import Provider
from medicare_quality.reports.results import Row

Marks = tuple[str, ...]
Standards = Mapping[tuple[int, str], Row]

_SO_FAR, _GAP, _ESTIMATE = "Year to date", "Gap in the input", "Estimated"
_CRUDE, _ESTIMATED_RATE = "Crude rate", "Has an estimated rate"
DOLLARS = "Estimated dollars"
_FLAGS = {
    "is_provisional": "Provisional",
    "projected_from": _SO_FAR,
    "uses_carried_rates": "Has results carried over",
    "has_input_gap": _GAP,
    "is_estimate": _ESTIMATE,
    "is_estimated": _ESTIMATE,
    "estimated_episodes": _ESTIMATE,
    "is_impact_estimate": DOLLARS,
    "uses_typical_rate": "Count from a typical rate",
    "uses_recalled_codes": "Recalled code lists",
    "uses_example_rules": "Example rules",
    "is_null_fallback": "Rough interval",
}
_SOURCES = {
    "carried-over": "Carried-over {}",
    "recalled": "Recalled {}",
    "second-hand": "Second-hand {}",
    "estimated": "Estimated {}",
    "derived": "This input's {}",
}
_SLOPES = {**_SOURCES, "inferred": "Inferred {}"}
_BASES = {"pooled_without_weights": "Pooled without weights", "not_submitted": "Not submitted"}
_CARRIED = ("Carried over", "Has a part carried over")


def mark_rows(provider: Provider, standards: Standards) -> None:
    """Gives each row its `marks`: those of its own flags, and of the rows that it rests on."""
    for rows in filter(None, provider.rows.values()):
        flags = [flag for flag in _FLAGS.items() if flag[0] in rows[0]]
        for row in rows:
            row["marks"] = tuple([text for flag, text in flags if row[flag]]) if flags else ()
            if row["marks"][:2] == (_ESTIMATE, DOLLARS):
                row["marks"] = (_ESTIMATE, *row["marks"][2:])
    if provider.kind == "facility":
        _mark_rates(provider)
        _mark_qip(provider, standards)
    elif provider.kind == "hospital":
        _mark_hospital(provider, standards)
    else:
        for points in provider.of("mips_cost_points", is_estimate=True):
            same = {column: points[column] for column in ("year", "npi", "measure_id")}
            for score in provider.of("mips_cost_scores", **same):
                _add(points, *score["marks"])


@cache
def tags(marks: Marks) -> Markup:
    return Markup("").join(Markup(' <span class="tag">{}</span>').format(mark) for mark in marks)


def _add(row: Row, *marks: str) -> None:
    if marks:
        row["marks"] = tuple(dict.fromkeys((*row["marks"], *marks)))


def _standard(score: Row, year: int, standards: Standards) -> Marks:
    if score["achievement_score"] is None:
        return ()
    source = standards.get((year, score["measure_id"]), {}).get("source")
    return (_SOURCES[source].format("standard"),) if source in _SOURCES else ()


def _mark_rates(provider: Provider) -> None:
    rates = {
        (r["program"], r["year"], r["measure_id"]): r for r in provider.rows["esrd_measure_rates"]
    }
    unfinished = {str(rate["year"]) for rate in rates.values() if rate["projected_from"]}
    for rate in rates.values():
        if rate.get("is_adjusted") is False:
            _add(rate, _CRUDE)
    for month in provider.rows["esrd_monthly_rates"]:
        rate = rates.get((month["program"], month["month"].year, month["measure_id"]), {})
        _add(month, *(mark for mark in rate.get("marks", ()) if mark != _SO_FAR))
    for table in ("esrd_standardized_ratios", "esrd_standardized_rates", "star_ratings"):
        for row in provider.rows[table]:
            year = row.get("year")
            if str(year or row["period"]) in unfinished:
                _add(row, _SO_FAR)
            if row.get("fit_year") not in (None, year):
                _add(row, f"Norm of {row['fit_year']}")
            if (first := row.get("first_start_year")) and year - first < 3:
                _add(row, f"New patients from {first} only")
    for row in provider.rows["esrd_standardized_rates"]:
        rate = rates.get(("registry", row["year"], row["measure_id"]), {})
        _add(row, *rate.get("marks", ()))


def _mark_qip(provider: Provider, standards: Standards) -> None:
    totals = {total["payment_year"]: total for total in provider.rows["qip_total_scores"]}
    scores = {(s["payment_year"], s["measure_id"]): s for s in provider.rows["qip_measure_scores"]}
    doubts = defaultdict[tuple[int, str], list[str]](list)
    for rate in provider.rows["esrd_measure_rates"]:
        if rate["program"] != "dfc":
            found = (mark for mark in rate["marks"] if mark in (_ESTIMATE, _CRUDE))
            doubts[rate["year"] + 2, rate["measure_id"]] += found
    for (year, measure), score in scores.items():
        if score["score"] is None or not (total := totals.get(year)):
            continue
        marks = _standard(score, year, standards)
        if marks and not total.get("is_provisional"):
            _add(total, *marks)
        if score["origin"] == "computed":
            own = doubts[year, measure]
            _add(total, *(_ESTIMATED_RATE if mark == _ESTIMATE else mark for mark in own))
            marks = (*marks, *own, *([_SO_FAR] if total["projected_from"] else []))
        if marks:
            _add(score, *marks)
            _add(scores.get((year, score["part_of"]), score), *marks)
        if score.get("carried_from"):
            _add(
                score,
                f"{_CARRIED[score['origin'] != 'carried_over']} from PY{score['carried_from']}",
            )
    for impact in provider.of("provider_impacts", program="qip"):
        for band in provider.of("qip_next_bands", payment_year=impact["year"]):
            band["annual_impact"] = impact["annual_impact"]
            _add(band, *[DOLLARS] * impact["is_estimate"])
    for forecast in provider.rows["qip_forecasts"]:
        for year in (forecast["payment_year"], (forecast["last_care_year"] or 0) + 2):
            marks = totals.get(year, {}).get("marks", ())
            _add(forecast, *(m for m in marks if m in (_GAP, _ESTIMATED_RATE, _CRUDE)))


def _mark_hospital(provider: Provider, standards: Standards) -> None:
    totals = {total["fiscal_year"]: total for total in provider.rows["vbp_total_scores"]}
    for row in (*totals.values(), *provider.rows["vbp_break_even"]):
        if row["total_performance_score"] is not None and row.get("slope_source") in _SLOPES:
            slope = _SLOPES[row["slope_source"]].format("slope")
            for resting in (row, *provider.of("hospital_impacts", fiscal_year=row["fiscal_year"])):
                _add(resting, slope)
    for table, column, figure in (
        ("hrrp_adjustments", "modifier_source", "modifier"),
        ("hac_total_scores", "cutoff_source", "cut-off"),
    ):
        for row in provider.rows[table]:
            if row.get(column) in _SLOPES and not row.get("is_estimate"):
                _add(row, _SLOPES[row[column]].format(figure))
    for score in (*provider.rows["vbp_measure_scores"], *provider.rows["hac_measure_scores"]):
        if score["score_basis"] in _BASES:
            _add(score, _BASES[score["score_basis"]])
    for score in provider.rows["vbp_measure_scores"]:
        if found := _standard(score, score["fiscal_year"], standards):
            _add(score, *found)
            _add(totals.get(score["fiscal_year"], score), *found)
    for condition in provider.rows["hrrp_conditions"]:
        if condition["marks"]:
            condition["marks"] = ("Estimated median or share",)
    # An older warehouse marks only the three programs' dollars together.
    for total in provider.rows["hac_total_scores"]:
        if "is_impact_estimate" not in total:
            impacts = provider.of("hospital_impacts", fiscal_year=total["fiscal_year"])
            _add(total, *(DOLLARS for row in impacts if row.get("is_estimate")))
