"""Puts the gaps in an input into words. SQL has found them, and decided what each one withholds."""

from collections.abc import Collection, Sequence
from datetime import date

from medicare_quality.console import counted
from medicare_quality.findings import Finding
from medicare_quality.warehouse import Connection

_TABLE = "esrd_input_gaps"
_OVERALL = frozenset(("qip_total_scores", "star_ratings"))
_FACILITIES_SHOWN = 3
_CAUSES = {
    "absent": "The input has no {lacks}",
    "unmatched": "The input has no {lacks}: the table has rows, but its ids or dates match none",
    "year_missing": "The input has no {lacks} in {years}",
    "months_missing": "The input has no {lacks} in {months}",
    "lagging": "The input has no {lacks} yet in {months}",
    "facility_missing": "There are no {lacks} in {years} for {facilities}",
    "facility_months_missing": "There are no {lacks} in {months} for {facilities}",
    "rows_missing": "Many {lacks} are missing or have other ids in {years} for {facilities}",
    "short_look_back": "In {years} there are no {lacks} for {facilities}",
    "estimated": "For want of {lacks}, estimates stand in, in {years} for {facilities}",
    "from_enrollment": "For want of dialysis claims, enrollment gives Medicare's months in "
    "{years} for {facilities}",
}
# A report that is missing for one facility scores 0, as it does with CMS.
_REPORTS = ("cahps_surveys", "infection_reports", "vaccination_reports")
# The gate short_look_back speaks for unseen starts of ESRD. Of the gaps that withhold a figure,
# only the widest is told, as the others follow from it. Of the years before the last whole one and
# its baseline, only figures that were computed and then withheld are told.
_QUERY = f"""
    with latest as (
        select coalesce(max(year) filter (projected_from is null), max(year), 0) as latest
        from esrd_measure_rates
    ), ranked as (
        select *, list_position(?, gap) as breadth from {_TABLE}, latest
        where year >= latest - (gap != 'short_look_back')::integer
            or (is_withheld and input_name != 'dialysis_claims')
        window result as (partition by year, ccn, measure_id)
        qualify not bool_or(is_withheld) over result or (is_withheld and rank() over (
            partition by year, ccn, measure_id
            order by is_withheld desc, breadth, input_name not like '%claim%', input_name
        ) = 1)
    )
    select input_name, gap, is_withheld, lacks, list_sort(list(distinct measure_id)),
        list_sort(list(distinct year)), list_sort(list(distinct ccn)), min(first_month),
        max(last_month)
    from ranked where input_name != 'esrd_starts'
    group by input_name, gap, is_withheld, lacks, breadth
    order by is_withheld desc, breadth, input_name
"""


def gap_findings(connection: Connection, tables: Collection[str]) -> list[Finding]:
    if _TABLE not in tables:
        return []
    absent, withheld, marked = [], [], []
    rows = connection.execute(_QUERY, [list(_CAUSES)]).fetchall()
    for name, gap, is_withheld, lacks, measure_ids, years, ccns, first, last in rows:
        measures = ", ".join(measure_ids)
        cause = _CAUSES[gap].format(
            lacks=lacks,
            years=", ".join(map(str, years)),
            months=_months(first, last),
            facilities=_facilities(ccns),
        )
        if is_withheld and gap == "absent":
            absent.append(f"{measures} (no {lacks})")
        elif is_withheld:
            withheld.append(f"{cause}. No figure is given for {measures}.")
        elif name in _REPORTS:
            marked.append(f"{cause}. Unless excused, that scores 0 on {measures}.")
        else:
            marked.append(f"{cause}. These rest on the input as it is: {measures}.")
    if absent:
        withheld.insert(0, f"For want of input, no figure is given for: {'; '.join(absent)}.")
    if withheld and not _OVERALL.isdisjoint(tables):
        marked.append(
            "Total scores and stars rest on the measures that remain, and have has_input_gap. "
            f"{_TABLE} has every gap."
        )
    return [
        *(Finding("warn", "input_missing", message) for message in withheld),
        *(Finding("warn", "input_partial", message) for message in marked),
    ]


def _months(first: date, last: date) -> str:
    return f"{first:%Y-%m}" if first == last else f"months from {first:%Y-%m} to {last:%Y-%m}"


def _facilities(ccns: Sequence[str]) -> str:
    shown = [*ccns[:_FACILITIES_SHOWN], *(["..."] if len(ccns) > _FACILITIES_SHOWN else [])]
    return f"{counted(len(ccns), 'facility', 'facilities')} ({', '.join(shown)})"
