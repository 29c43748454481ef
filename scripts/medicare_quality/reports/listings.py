"""The lists that a page searches and sorts."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from medicare_quality.reports.formats import is_small
from medicare_quality.reports.providers import Provider, organization_page
from medicare_quality.reports.results import Row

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
        ("Estimated base payments", "hospital_payment_estimates", "base_operating_payments"),
    ),
    "group": (
        ("Episodes", "mips_cost_scores", "episodes"),
        ("Cost score", "mips_cost_scores", "score"),
        ("Points", "mips_cost_points", "points"),
    ),
}
_MARKS = {
    "is_estimate": "estimated",
    "is_provisional": "provisional",
    "uses_carried_rates": "partly carried over",
    "projected_from": "year to date",
    "has_input_gap": "gaps in the input",
}
PROGRAMS = {
    "qip_forecast": "QIP forecast PY",
    "qip": "QIP PY",
    "vbp": "VBP FY",
    "hrrp": "HRRP FY",
    "hac": "HAC FY",
}


def marks(*rows: Row) -> list[str]:
    """What any of the rows' figures rest on that is not final, in words."""
    return [word for column, word in _MARKS.items() if any(row.get(column) for row in rows)]


def provider_list(kind: str, providers: Sequence[Provider]) -> dict[str, Any]:
    """A column is of its table's latest year, so that every row of it compares like with like."""
    headings, columns = [], []
    latest: dict[str, tuple[str, list[Row]]] = {}
    for heading, table, column in _LISTED[kind]:
        if table not in latest:
            latest[table] = _latest(providers, table)
        period, rows = latest[table]
        if period:
            headings.append(f"{heading} ({', '.join([period, *marks(*rows)])})")
            columns.append(_numbers(row.get(column) for row in rows))
    if headings and headings[0].startswith("Episodes"):
        small = [is_small(count) for count in columns[0]]
        columns[:2] = [
            [None if h else v for h, v in zip(small, c, strict=True)] for c in columns[:2]
        ]
    texts = ["TIN" if kind == "group" else "CCN", "Name", "State"]
    last = ["Organisation"] if len({provider.organization for provider in providers}) > 1 else []
    return {
        "headings": [*texts, *headings, *last],
        "texts": [*texts, *last],
        "rows": [
            [p.page, p.id, p.name, p.state, *values, *(p.organization for _ in last)]
            for p, *values in zip(providers, *columns, strict=True)
        ],
    }


def organization_list(
    sizes: Mapping[str, int], impacts: Mapping[str, list[Row]], current: Sequence[Row]
) -> dict[str, Any]:
    """The largest first, in the programs and years of `current`."""
    names = sorted(sizes, key=lambda name: (-sizes[name], name))
    headings, columns = [], []
    for whole in current:
        key = whole["program"], whole["year"]
        rows = [
            next((row for row in impacts.get(name, ()) if (row["program"], row["year"]) == key), {})
            for name in names
        ]
        rows = [row | {"decided": _decided(row)} if _decided(row) else {} for row in rows]
        listed = {"providers cut": "providers_cut", "out of": "decided"}
        if any(row.get("annual_impact") is not None for row in rows):
            listed["known dollars"] = "annual_impact"
            if any(row.get("providers_unknown") for row in rows):
                listed["providers without dollars"] = "providers_unknown"
        mark = f" ({', '.join(marks(*rows))})" if marks(*rows) else ""
        for heading, column in listed.items() if any(rows) else ():
            title = f"{PROGRAMS[key[0]]}{key[1]}: {heading}{mark}"
            # A count that only qualifies the column before it needs no title of its own.
            headings.append(title if column in ("providers_cut", "annual_impact") else heading)
            columns.append(_numbers(row.get(column) for row in rows))
    return {
        "headings": ["Organisation", "Providers", *headings],
        "texts": ["Organisation"],
        "rows": [
            [organization_page(name), name, sizes[name], *values]
            for name, *values in zip(names, *columns, strict=True)
        ],
    }


def _decided(sums: Row) -> int:
    return int(sums.get("providers", 0) - sums.get("providers_undecided", 0))


def _numbers(values: Iterable[Any]) -> list[float | None]:
    return [None if value is None else round(float(value), 4) for value in values]


def _latest(providers: Sequence[Provider], table: str) -> tuple[str, list[Row]]:
    """The table's last period, and each provider's row of it."""
    rows = [{_period(row): row for row in p.rows[table] if not row.get("npi")} for p in providers]
    period = max((period for found in rows for period in found), default=("", ""))
    return period[0], [found.get(period, {}) for found in rows]


def _period(row: Row) -> tuple[str, str]:
    year = next(row[n] for n in ("payment_year", "fiscal_year", "period", "year") if n in row)
    return str(year), row.get("method") or row.get("measure_id") or ""
