"""The figures on the overview page."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from medicare_quality.reports import charts
from medicare_quality.reports.formats import is_small
from medicare_quality.reports.providers import Provider
from medicare_quality.reports.results import Results, Row

_NEAR_POINTS = 1
_NEAR_SHOWN = 25
# Each kind of provider's columns in the list: a heading, a table and its column.
_LISTED = {
    "facility": (
        ("QIP total", "qip_total_scores", "total_performance_score"),
        ("Reduction, %", "qip_total_scores", "payment_reduction_pct"),
        ("Forecast total", "qip_forecasts", "expected_score"),
        ("Forecast chance of a reduction", "qip_forecasts", "reduction_probability"),
        ("Stars", "star_ratings", "stars"),
    ),
    "hospital": (
        ("VBP total", "vbp_total_scores", "total_performance_score"),
        ("HRRP factor", "hrrp_adjustments", "adjustment_factor"),
        ("HAC total", "hac_total_scores", "total_hac_score"),
        ("Net dollars", "hospital_impacts", "combined_impact"),
        ("Base payments", "hospital_payment_estimates", "base_operating_payments"),
    ),
    "group": (
        ("Episodes", "mips_cost_scores", "episodes"),
        ("Cost score", "mips_cost_scores", "score"),
        ("Points", "mips_cost_points", "points"),
    ),
}
_DISTRIBUTIONS = (
    ("QIP PY", "qip_total_scores", "payment_year", "total_performance_score", 5, "total score"),
    ("Stars, ", "star_ratings", "period || ', ' || method || ' method'", "stars", 1, "stars"),
    ("VBP FY", "vbp_total_scores", "fiscal_year", "total_performance_score", 5, "total score"),
)


def overview(results: Results, providers: Mapping[str, list[Provider]]) -> dict[str, Any]:
    latest = "qualify (period, measure_set) = max((period, measure_set)) over () order by all"
    loadings = defaultdict[str, list[float]](list)
    has_stars = "star_ratings" in results.tables
    for row in results.rows("fitted_star_loadings", f"where rotation = 'varimax' {latest}"):
        loadings[row["measure_id"]].append(row["loading"])
    eigenvalues = results.rows("fitted_star_eigenvalues", latest) if has_stars else []
    partial = results.rows("esrd_measure_rates", "order by projected_from nulls last limit 1")
    near = results.rows(
        "qip_next_bands",
        "where points_to_next_band <= ? or points_to_spare < ? order by payment_year desc, "
        "points_to_next_band, ccn",
        _NEAR_POINTS,
        _NEAR_POINTS,
    )
    return {
        "lists": {kind: _listing(kind, found) for kind, found in providers.items() if found},
        "facilities": {provider.id: provider for provider in providers["facility"]},
        "distributions": _distributions(results),
        "near": near[:_NEAR_SHOWN],
        "near_count": len(near),
        "funnels": _funnels(results),
        "eigenvalues": eigenvalues,
        "loadings": loadings,
        "findings": results.rows("data_quality_findings"),
        "projected_from": max(
            (row["projected_from"] for row in partial if row["projected_from"]), default=None
        ),
        "agreement": results.agreement(),
    }


def _listing(kind: str, providers: list[Provider]) -> dict[str, Any]:
    """A column is of its table's latest year, so that every row of it compares like with like."""
    headings, columns = [], []
    for heading, table, column in _LISTED[kind]:
        rows = [
            {_period(row): row for row in p.rows[table] if not row.get("npi")} for p in providers
        ]
        if period := max((period for found in rows for period in found), default=None):
            values = (found.get(period, {}).get(column) for found in rows)
            is_estimate = any(found.get(period, {}).get("is_estimate") for found in rows)
            is_provisional = any(found.get(period, {}).get("is_provisional") for found in rows)
            mark = ", estimated" if is_estimate else ", provisional" if is_provisional else ""
            headings.append(f"{heading} ({period[0]}{mark})")
            columns.append([None if value is None else round(float(value), 4) for value in values])
    if headings and headings[0].startswith("Episodes"):
        small = [is_small(count) for count in columns[0]]
        columns[:2] = [
            [None if h else v for h, v in zip(small, c, strict=True)] for c in columns[:2]
        ]
    return {
        "headings": headings,
        "rows": [
            [provider.page, provider.id, provider.name, provider.state, *values]
            for provider, *values in zip(providers, *columns, strict=True)
        ],
    }


def _period(row: Row) -> tuple[str, str]:
    year = next(row[n] for n in ("payment_year", "fiscal_year", "period", "year") if n in row)
    return str(year), row.get("method") or row.get("measure_id") or ""


def _distributions(results: Results) -> dict[str, Markup]:
    drawn = {}
    for title, table, period, column, width, axis in _DISTRIBUTIONS:
        if table not in results.tables:
            continue
        counts = defaultdict[str, Counter[int]](Counter)
        query = f"select {period} as period, {column} as value from {table} where value is not null"
        for row in results.query(query):
            counts[str(row["period"])][int(row["value"] // width * width)] += 1
        for name, found in sorted(counts.items())[-2:]:
            steps = range(min(found), max(found) + 1, width)
            drawn[f"{title}{name}"] = charts.bars({str(step): found[step] for step in steps}, axis)
    return drawn


def _funnels(results: Results) -> dict[str, Markup]:
    groups = defaultdict[str, dict[str, list[charts.Point]]](dict)
    for row in results.rows(
        "esrd_standardized_ratios",
        "where ratio is not null and category is not null "
        "qualify year = max(year) over (partition by measure_id) order by measure_id, category",
    ):
        group = groups[f"{row['measure_id'].upper()}, {row['year']}"]
        group.setdefault(row["category"], []).append((row["expected"], row["ratio"]))
    return {title: charts.funnel(points) for title, points in groups.items()}
