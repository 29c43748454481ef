"""Each provider's rows of the result tables."""

import hashlib
import re
from collections import defaultdict
from dataclasses import dataclass, field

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


@dataclass
class Provider:
    kind: str
    id: str
    name: str = ""
    state: str = ""
    place: str = ""
    rows: defaultdict[str, list[Row]] = field(default_factory=lambda: defaultdict(list))
    organization: str = ""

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
            _add(found, "esrd_monthly_rates", key, results.rows("esrd_monthly_rates", _TRENDS))
            linked = results.rows("facility_numbers", "where ccn != facility_ccn order by ccn")
            _add(found, "facility_numbers", "facility_ccn", linked)
        kinds[kind] = [found[name] for name in sorted(found)]
    return kinds


_TRENDS = (
    f"where program != 'dfc' and denominator >= {SMALLEST_SHOWN} "
    "qualify rank() over (partition by ccn order by year(month) desc, program desc) = 1 "
    "order by all"
)


def _provider(kind: str, identifier: str, facts: Row) -> Provider:
    place = ", ".join(filter(None, map(facts.get, ("address", "city", "state"))))
    name, state, owner = (facts.get(column) or "" for column in ("name", "state", "organization"))
    return Provider(kind, identifier, name, state, place, organization=owner)


def _add(found: dict[str, Provider], table: str, key: str, rows: list[Row]) -> None:
    for row in rows:
        if row[key] in found:
            found[row[key]].rows[table].append(row)
