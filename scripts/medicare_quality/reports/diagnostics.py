"""The figures on the page of checks: distributions, fits, agreement with CMS and warnings."""

from collections import Counter, defaultdict
from typing import Any

from markupsafe import Markup

from medicare_quality.engines.duckdb_engine import DuckDatabase
from medicare_quality.reports import charts
from medicare_quality.reports.results import Results
from medicare_quality.reports.summary import fit_notes

_DISTRIBUTIONS = (
    ("QIP PY", "qip_total_scores", "payment_year", "total_performance_score", 5, "total score"),
    ("Stars, ", "star_ratings", "period || ', ' || method || ' method'", "stars", 1, "stars"),
    ("VBP FY", "vbp_total_scores", "fiscal_year", "total_performance_score", 5, "total score"),
)


def diagnostics(results: Results) -> dict[str, Any]:
    latest = "qualify (period, measure_set) = max((period, measure_set)) over () order by all"
    loadings = defaultdict[str, list[float]](list)
    has_fit = {"int_fit_status", "fitted_models", "esrd_standardized_ratios"} <= results.tables
    has_stars = "star_ratings" in results.tables
    for row in results.rows("fitted_star_loadings", f"where rotation = 'varimax' {latest}"):
        loadings[row["measure_id"]].append(row["loading"])
    eigenvalues = results.rows("fitted_star_eigenvalues", latest) if has_stars else []
    return {
        "distributions": _distributions(results),
        "funnels": _funnels(results),
        "eigenvalues": eigenvalues,
        "loadings": loadings,
        "fits": list(fit_notes(DuckDatabase(results.connection))) if has_fit else [],
        "findings": results.rows("data_quality_findings"),
        "agreement": results.agreement(),
    }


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
