"""Each provider's rows of the result tables."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from medicare_quality.reports.formats import SMALLEST_SHOWN
from medicare_quality.reports.results import Results, Row

# A provider has a page if it is in one of the first tables. The others add to it.
_KINDS = {
    "facility": (
        "ccn",
        "qip_total_scores esrd_measure_rates star_ratings esrd_standardized_ratios qip_forecasts",
        "qip_domain_scores qip_measure_scores qip_next_points qip_next_bands qip_py2012_report "
        "esrd_standardized_rates",
    ),
    "hospital": (
        "ccn",
        "vbp_total_scores hrrp_adjustments hac_total_scores hrrp_recomputed_ratios",
        "hrrp_risk_factors hrrp_readmissions hrrp_dual_shares "
        "hospital_impacts vbp_domain_scores vbp_measure_scores vbp_next_points hrrp_conditions "
        "hac_measure_scores hospital_payment_estimates vbp_break_even hrrp_targets hac_targets",
    ),
    "group": ("tin", "mips_cost_scores mips_cost_points", "mips_theme_costs"),
}
_STEPS = {"facility": ("qip",), "hospital": ("vbp", "hrrp", "hac", "impact")}
# What a page shares with the overview: the QIP's dollars, and HRRP's first step.
_IMPACTS = """select ccn, program, year, step_measure_id, annual_impact, is_estimate
    from provider_impacts
    where (program = 'qip' and annual_impact is not null) or step_measure_id is not null"""
_HOSPITAL_RESULTS = {
    "vbp": ("vbp_total_scores", "total_performance_score"),
    "hrrp": ("hrrp_adjustments", "adjustment_factor"),
    "hac": ("hac_total_scores", "total_hac_score"),
}


class Place(NamedTuple):
    """A result, and where it stands."""

    scale: str
    value: float
    standard: float | None
    percentile: int | None
    state_percentile: int | None


@dataclass
class Provider:
    kind: str
    id: str
    name: str = ""
    state: str = ""
    place: str = ""
    rows: defaultdict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    # By program, year, and measure or `total`. Plain tuples pass between processes much faster.
    places: dict[tuple[str, int, str], tuple[Any, ...]] = field(default_factory=dict)
    organization: str = ""
    # The text that what-if in the page looks up, by year and then by program.
    steps: dict[int, dict[str, str]] = field(default_factory=dict)

    @property
    def organization_page(self) -> str:
        return organization_page(self.organization) if self.organization else ""

    @property
    def page(self) -> str:
        """An identifier is the user's text, so only a plain one is used as a file's name."""
        is_plain = re.fullmatch(r"[0-9][0-9A-Z]{0,19}", self.id)
        stem = self.id if is_plain else "x" + hashlib.sha256(self.id.encode()).hexdigest()[:16]
        return f"{self.kind}/{stem}.html"

    def of(self, table: str, **values: object) -> list[Row]:
        rows = self.rows[table]
        for column, value in values.items():
            rows = [row for row in rows if row[column] == value]
        return rows

    def standing(self, program: str, year: int, measure_id: str) -> Place | None:
        found = self.places.get((program, year, measure_id))
        return Place._make(found) if found else None

    @property
    def has_percentiles(self) -> bool:
        return any(Place._make(place).percentile for place in self.places.values())

    @property
    def qip_totals(self) -> list[Row]:
        totals = {total["payment_year"]: total for total in self.rows["qip_total_scores"]}
        scored = [y for y, total in totals.items() if total["total_performance_score"] is not None]
        return [totals[year] for year in _page_order(totals, scored)]

    @property
    def last_results(self) -> dict[str, int]:
        """By hospital program, the last year with a total or with a factor that is a result."""
        found = {}
        for program, (table, column) in _HOSPITAL_RESULTS.items():
            for row in self.rows[table]:
                is_outside = program == "hrrp" and row["reason"] not in (None, "estimated")
                if row[column] is not None and not is_outside:
                    found[program] = row["fiscal_year"]
        return found

    @property
    def fiscal_years(self) -> list[int]:
        tables = _KINDS["hospital"][1].split()
        years = {row["fiscal_year"] for table in tables for row in self.rows[table]}
        return _page_order(years, self.last_results.values())

    @property
    def group_years(self) -> list[int]:
        points = self.rows["mips_cost_points"]
        years = {row["year"] for row in (*points, *self.rows["mips_cost_scores"])}
        return _page_order(years, [row["year"] for row in points if row["points"] is not None])

    def weakest(self, year: int) -> tuple[Row | None, Row | None]:
        """The QIP measure or topic that loses the most, and the next point of its lowest part."""
        scores = self.of("qip_measure_scores", payment_year=year)
        losing = [score for score in scores if score["weight"] and score["score"] < 10]
        if not losing:
            return None, None
        worst = max(losing, key=lambda score: score["weight"] * (10 - score["score"]))
        own = {
            s["measure_id"]
            for s in scores
            if worst["measure_id"] in (s["measure_id"], s["part_of"])
        }
        steps = self.of("qip_next_points", payment_year=year)
        steps = [s for s in steps if s["measure_id"] in own and s["next_point_rate"] is not None]
        return worst, min(steps, key=lambda step: step["score"], default=None)


def _page_order(years: Iterable[int], scored: Iterable[int]) -> list[int]:
    """A page opens on the latest year that has a result. The others follow, latest first."""
    opening = max(scored, default=None)
    return sorted(years, key=lambda year: (year != opening, -year))


def organization_page(name: str) -> str:
    """The name is the user's text. Its digest keeps apart two that have the same plain letters."""
    words = re.findall(r"[a-z0-9]+", name.lower()[:30])
    return f"organization/{'-'.join([*words, hashlib.sha256(name.encode()).hexdigest()[:10]])}.html"


def read_providers(results: Results) -> dict[str, list[Provider]]:
    known = {row["ccn"]: row for row in results.rows("providers")}
    kinds = {}
    for kind, (key, main_tables, other_tables) in _KINDS.items():
        found: dict[str, Provider] = {}
        for table in main_tables.split():
            for row in results.rows(table):
                if row[key] not in found:
                    found[row[key]] = _provider(kind, row[key], known.get(row[key], {}))
                found[row[key]].rows[table].append(row)
        if kind == "hospital" and not found:
            # An impact file alone gives pages. Beside results, it only adds to theirs.
            priced = (row[key] for row in results.rows("hospital_payment_estimates"))
            found = {ccn: _provider(kind, ccn, known.get(ccn, {})) for ccn in priced}
        for table in other_tables.split():
            _add(found, table, key, results.rows(table))
        if kind == "facility":
            _add(found, "esrd_monthly_rates", key, _months(results))
            linked = results.rows("facility_numbers", "where ccn != facility_ccn order by ccn")
            _add(found, "facility_numbers", "facility_ccn", linked)
        if found and kind != "group" and "provider_impacts" in results.tables:
            _add(found, "provider_impacts", key, results.query(_IMPACTS))
        _place(found, kind, results)
        _add_steps(found, kind, results)
        kinds[kind] = [found[name] for name in sorted(found)]
    return kinds


def _months(results: Results) -> list[Row]:
    """Those of each facility's last year of care, and of the year behind its latest total."""
    scored = """(ccn, year(month) + 2) in (
        select (ccn, max(payment_year)) from qip_total_scores
        where total_performance_score is not null group by ccn)"""
    return results.rows(
        "esrd_monthly_rates",
        f"""where program != 'dfc' and denominator >= {SMALLEST_SHOWN}
        qualify program = max(program) over (partition by ccn, year(month)) and (
            year(month) = max(year(month)) over (partition by ccn)
            or {scored if "qip_total_scores" in results.tables else "false"}
        ) order by all""",
    )


def _place(found: dict[str, Provider], kind: str, results: Results) -> None:
    if not found or kind == "group" or "int_percentiles" not in results.tables:
        return
    query = f"""select ccn, program, year, measure_id, {", ".join(Place._fields)}
        from int_percentiles where program {"=" if kind == "facility" else "!="} 'qip'"""
    for row in results.connection.execute(query).fetchall():
        if row[0] in found:
            found[row[0]].places[row[1:4]] = row[4:]


def _add_steps(found: dict[str, Provider], kind: str, results: Results) -> None:
    for program in _STEPS.get(kind, ()):
        for row in results.rows(f"int_{program}_steps", ""):
            if row["ccn"] in found:
                found[row["ccn"]].steps.setdefault(row["year"], {})[program] = row["steps"]


def _provider(kind: str, identifier: str, facts: Row) -> Provider:
    place = ", ".join(filter(None, map(facts.get, ("address", "city", "state"))))
    name, state, owner = (facts.get(column) or "" for column in ("name", "state", "organization"))
    return Provider(kind, identifier, name, state, place, organization=owner)


def _add(found: dict[str, Provider], table: str, key: str, rows: list[Row]) -> None:
    for row in rows:
        if row[key] in found:
            found[row[key]].rows[table].append(row)
