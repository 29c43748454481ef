"""What it costs, where, and what to do first: for the whole input, or for one organisation.

The models in marts/across/impacts hold every figure. This only picks the rows to show.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import Any

from medicare_quality.reports.listings import PROGRAMS, marks, organization_list, provider_list
from medicare_quality.reports.payment_summary import verdict
from medicare_quality.reports.providers import Provider, organization_page
from medicare_quality.reports.results import Results, Row

_ANSWERS = 3
_TOTALS = {"qip_total_scores", "vbp_total_scores", "hrrp_adjustments", "hac_total_scores"}
_CUT_OR_AT_RISK = """
    select impacts.*, costs.measure_id as costliest from provider_impacts as impacts
    left join (from provider_measure_costs where cost_rank = 1) as costs using (program, year, ccn)
    where (change_pct < 0 or is_at_risk) and list_contains(?, program || year)
    order by priority, annual_impact, change_pct, dollars_at_risk desc, ccn
"""
# The whole input goes by None.
_Groups = defaultdict[str | None, list[Row]]


class Overviews:
    def __init__(self, results: Results, providers: Sequence[Provider]) -> None:
        self._members = defaultdict[str | None, list[Provider]](list, {None: list(providers)})
        for provider in providers:
            if provider.organization:
                self._members[provider.organization].append(provider)
        self.organizations = sorted(filter(None, self._members))
        self._sums = _grouped(results.rows("organization_impacts", "order by year desc"))
        self._sums[None] = results.rows("program_impacts", "order by year desc")
        self._costs = _grouped(results.rows("organization_measure_costs", "order by cost_rank"))
        self._impacts = self._read_impacts(results)
        self.cautions = _cautions(results)

    def _read_impacts(self, results: Results) -> _Groups:
        latest = (row for name in self._members for row in _latest(self._sums[name]))
        years = sorted({f"{row['program']}{row['year']}" for row in latest})
        known = {(p.kind == "facility", p.id): p for p in self._members[None] if p.kind != "group"}
        rows = [
            row | {"provider": provider}
            for row in (results.query(_CUT_OR_AT_RISK, years) if years else ())
            if (provider := known.get((row["program"].startswith("qip"), row["ccn"])))
        ]
        return defaultdict(list, {**_grouped(rows), None: rows})

    def of(self, name: str | None) -> dict[str, Any]:
        programs = [
            sums
            | {
                "ranked": _same_year(self._impacts[name], sums),
                "measures": _same_year(self._costs[name], sums),
                "years": [row for row in self._sums[name] if row["program"] == sums["program"]],
            }
            for sums in _latest(self._sums[name])
        ]
        # A forecast answers for the QIP, so the two are never added.
        has_forecast = any(
            p["program"] == "qip_forecast" and p["providers_scored"] for p in programs
        )
        leading = [
            p for p in programs if p["program"] != ("qip" if has_forecast else "qip_forecast")
        ]
        losses = (row for p in leading for row in p["ranked"] if row["change_pct"] < 0)
        steps = (
            (place, -(row["step_dollars"] or 0), row)
            for program in programs
            for place, row in enumerate(program["ranked"][:_ANSWERS])
            if row["priority"]
        )
        return self.cautions | {
            "organization": name,
            "members": self._members[name],
            "programs": programs,
            "leading": leading,
            "worst": sorted(losses, key=_by_loss)[:_ANSWERS],
            "costliest_organization": None if name else self._costliest(leading),
            "steps": [row for *_, row in sorted(steps, key=itemgetter(0, 1))[:_ANSWERS]],
            "lists": self._lists(name, programs),
            "labels": PROGRAMS,
            "marks": marks,
            "organization_page": organization_page,
        }

    def _costliest(self, programs: Sequence[Row]) -> Row | None:
        if len(self._members[None]) == 1:
            return None
        rows = (
            row
            for name in self.organizations
            for program in programs
            for row in _same_year(self._sums[name], program)
            if row["providers_cut"] and row["providers"] < program["providers"]
        )
        return max(rows, key=lambda r: (r["dollars_lost"] or 0, r["providers_cut"]), default=None)

    def _lists(self, name: str | None, programs: Sequence[Row]) -> dict[str, dict[str, Any]]:
        lists = {}
        if name is None and self.organizations:
            sizes = {own: len(self._members[own]) for own in self.organizations}
            sums = {own: self._sums[own] for own in self.organizations}
            lists["organization"] = organization_list(sizes, sums, programs)
        for kind in ("facility", "hospital", "group"):
            if found := [provider for provider in self._members[name] if provider.kind == kind]:
                lists[kind] = provider_list(kind, found)
        return lists


def _grouped(rows: Iterable[Row]) -> _Groups:
    groups: _Groups = defaultdict(list)
    for row in rows:
        groups[row["organization"]].append(row)
    return groups


def _latest(sums: Sequence[Row]) -> list[Row]:
    """Each program's last year with a score, or with none its last year."""
    by_program = ([row for row in sums if row["program"] == program] for program in PROGRAMS)
    return [
        max(rows, key=lambda row: (row["providers_scored"] + row["providers_cut"] > 0, row["year"]))
        for rows in by_program
        if rows
    ]


def _same_year(rows: Iterable[Row], other: Row) -> list[Row]:
    return [r for r in rows if r["year"] == other["year"] and r["program"] == other["program"]]


def _by_loss(row: Row) -> tuple[Any, ...]:
    """Known dollars first. Of equal cuts, the one that is farthest from its next step."""
    return row["annual_impact"] or 0, row["change_pct"], -(row["step_size"] or 0), row["ccn"]


def _cautions(results: Results) -> dict[str, Any]:
    """What a reader must know before trusting any of the run's figures."""
    rates = results.rows("esrd_measure_rates", "order by projected_from nulls last limit 1")
    slopes = results.rows(
        "vbp_total_scores",
        "where slope is not null qualify row_number() over (partition by fiscal_year) = 1",
    )
    return {
        "projected_from": rates[0]["projected_from"] if rates else None,
        "warnings": [row["kind"] for row in results.rows("data_quality_findings")],
        "verdicts": list(verdict(results.connection)),
        "slopes": {row["fiscal_year"]: row.get("slope_source") for row in slopes},
        "slips": {row["program"]: row for row in results.rows("risk_slips")},
        "is_older": "provider_impacts" not in results.tables and bool(_TOTALS & results.tables),
    }
