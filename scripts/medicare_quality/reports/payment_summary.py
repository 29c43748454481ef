"""The closing summary's lines on the programs that change payments, and what they rest on."""

from collections import defaultdict
from collections.abc import Iterator

from medicare_quality.console import counted
from medicare_quality.reports.assumptions import assumed_rules, carried_results
from medicare_quality.reports.export import RULES_FILE
from medicare_quality.reports.formats import shown
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import Connection, scalar

_UNOFFICIAL = {
    "carried-over": "carried over from the year before",
    "recalled": "recalled, and not taken from CMS's rule",
}
# Why a hospital's payment is not known.
_UNKNOWN = {
    "needs_national_figures": "national figures: give them in hospital_constants",
    "file_missing": "CMS's other files of that year, or its file of totals",
    "input_missing": "payment ratios, or the rest of their rows",
}
_FIGURES = {
    "qip_total_scores": "total_performance_score",
    "vbp_total_scores": "total_performance_score",
    "hrrp_adjustments": "adjustment_factor",
    "hac_total_scores": "total_hac_score",
    "star_ratings": "stars",
    "esrd_measure_rates": "rate",
    "mips_cost_scores": "score",
    "mips_cost_points": "points",
}


def unofficial_standards(results: Results) -> dict[int, dict[str, str]]:
    """By payment year and then by what they rest on, the scored measures with such standards."""
    found = defaultdict[int, dict[str, str]](dict)
    if not {"qip_thresholds", "qip_measure_scores"} <= results.tables:
        return {}
    assumed = assumed_rules(results)
    for row in results.query(
        """select payment_year, source,
            list_sort(list(distinct coalesce(part_of, measure_id))) as measures,
            any_value(sources) as sources
        from (
            select *, count(distinct source) over (partition by payment_year) as sources
            from qip_thresholds join (
                select distinct payment_year, measure_id, part_of from qip_measure_scores
                where achievement_score is not null
            ) using (payment_year, measure_id)
        ) group by payment_year, source order by payment_year, source"""
    ):
        if row["payment_year"] not in assumed and (meaning := _UNOFFICIAL.get(row["source"])):
            measures = "every measure" if row["sources"] == 1 else ", ".join(row["measures"])
            found[row["payment_year"]][meaning] = measures
    return dict(found)


def qip(connection: Connection) -> Iterator[str]:
    query = """
        select payment_year, count(*), count(total_performance_score),
            median(total_performance_score), count(*) filter (payment_reduction_pct > 0),
            count(*) filter (reason = 'file_missing'), count(*) filter (reason = 'files_disagree'),
            bool_or(reason = 'year_not_scored'),
            max(projected_from)
        from qip_total_scores group by payment_year order by payment_year
    """
    years = connection.execute(query).fetchall()
    if not years:
        [(first, last)] = connection.execute(
            "select min(performance_year), max(performance_year) from int_qip_years"
        ).fetchall()
        span = f"{first} to {last}" if first != last else first
        yield f"QIP: nothing to score. The input has no result in a performance year ({span})."
    results = Results(connection)
    unofficial = unofficial_standards(results)
    assumed, carried = assumed_rules(results), carried_results(results)
    for year, count, scored, median, reduced, withheld, doubted, is_unscored, through in years:
        start = f"QIP PY{year}: {counted(count, 'facility', 'facilities')}"
        if is_unscored:
            yield f"{start}. CMS scored none and cut no payment that year, so there are only rates."
            continue
        middle = f" (median {median:g})" if scored else ""
        yield (
            f"{start}, {scored:,} with a total score{middle}, {reduced:,} with a payment reduction."
        )
        if through:
            yield f"  This is a year-to-date projection, from data through {through}."
        yield from _qip_gaps(connection, year, withheld)
        if doubted:
            yield (
                f"  {doubted:,} have no total, and are not in those counts: CMS's totals do not "
                "follow from the scores in the files beside them. One may be of another year."
            )
        for meaning, measures in unofficial.get(year, {}).items():
            yield f"  The standards for {measures} are {meaning}."
        if year in carried:
            yield f"  {carried[year]}"
        if year in assumed:
            yield f"  These scores are provisional, since some of PY{year}'s rules are assumed:"
            yield from (f"    {sentence}" for sentence in assumed[year])
            yield (
                f"    To correct them, copy {RULES_FILE} from the output folder to your inputs, "
                "edit it, and delete each assumed_ row that you have checked."
            )


def _qip_gaps(connection: Connection, year: int, withheld: int) -> Iterator[str]:
    def measures(condition: str) -> str:
        query = f"""select string_agg(measure_id, ', ' order by measure_id) from (
            select measure_id from qip_measure_scores where payment_year = ? and part_of is null
            group by measure_id having {condition})"""
        return scalar(connection, query, year) or ""

    if withheld:
        lacking = measures("bool_or(reason = 'file_missing')") or "vascular access or Kt/V"
        yield (
            f"  {withheld:,} have no total, and are not in those counts: the input lacks CMS's "
            f"PY{year} results for {lacking}."
        )
    if suppressed := measures("bool_and(reason = 'measure_suppressed') and count(score) = 0"):
        yield f"  CMS suppressed {suppressed} that year."
    named = "reason = 'measure_suppressed'" + (" or reason = 'file_missing'" if withheld else "")
    if absent := measures(f"count(score) = 0 and not bool_or({named})"):
        yield f"  No facility has a score for {absent}; qip_measure_scores gives the reasons."


def _hospitals(
    connection: Connection, name: str, table: str, is_cut: str, note: str
) -> Iterator[str]:
    """`note` is an aggregate that gives a year's closing remark, if it has one."""
    figure = _FIGURES[table]
    query = f"""
        select fiscal_year, count(*) as hospitals, count({figure}) as scored,
            count(*) filter ({is_cut}) as cut, max({figure}) as figure,
            count(*) filter (({is_cut}) is not null and coalesce(reason = 'estimated', true))
                as decided,
            sum(annual_impact) as dollars, count(annual_impact) as priced,
            count(*) filter (annual_impact is null and coalesce(reason = 'estimated', true))
                as unpriced,
            bool_or(is_impact_estimate) as is_estimate,
            bool_or(reason = 'year_not_scored') as is_unscored,
            histogram(reason) filter (({is_cut}) is null) as unknown, {note} as remark
        from {table} group by fiscal_year order by fiscal_year
    """
    for year in Results(connection).query(query):
        line = f"{name} FY{year['fiscal_year']}: {counted(year['hospitals'], 'hospital')}"
        if year["is_unscored"]:
            yield f"{line}. CMS gave no total and changed no payment that year."
            continue
        line += f", {year['scored']:,} with a total score" if name != "HRRP" else ""
        if year["scored"] == 1:
            line += f" ({'factor ' if name == 'HRRP' else ''}{shown(year['figure'])})"
        line += f", {year['cut']:,} with a payment cut" if year["decided"] else ""
        if year["decided"] and year["dollars"] is not None:
            line += f", net {round(year['dollars']):+,} dollars"
            line += ", estimated" if year["is_estimate"] else ""
            line += f", for the {year['priced']:,} with payments" if year["unpriced"] else ""
        yield f"{line}."
        for reason, count in sorted((year["unknown"] or {}).items()):
            yield f"  The payment of {count:,} is not known without {_UNKNOWN[reason]}."
        if year["remark"]:
            yield f"  {year['remark']}"


def vbp(connection: Connection) -> Iterator[str]:
    note = """max(case
        when total_performance_score is null or slope_source = 'user' then null
        when slope_source = 'derived' then 'The slope is that of this input, national or not.'
        when slope_source = 'estimated' then 'The slope, and so each factor, is an estimate: it '
            || 'pays out the pool of this input, national or not, on estimated payments.'
        else 'The slope is ' || slope_source || ', and not official.' end)"""
    return _hospitals(connection, "VBP", "vbp_total_scores", "adjustment_factor < 1", note)


def hrrp(connection: Connection) -> Iterator[str]:
    note = """format('For {:,} the factors are estimates, since the public file has no peer groups '
        || 'or payment ratios. A hospital''s report or the supplemental file gives exact ones.',
        nullif(count(*) filter (is_estimate), 0))"""
    return _hospitals(connection, "HRRP", "hrrp_adjustments", "adjustment_factor < 1", note)


def hac(connection: Connection) -> Iterator[str]:
    note = """max(case
        when cutoff_source = 'derived' then 'The cut-off is that of this input, national or not.'
        when cutoff_source != 'user'
            then 'The cut-off is ' || cutoff_source || ', and not official.' end)"""
    return _hospitals(connection, "HAC", "hac_total_scores", "is_penalized", note)


def verdict(connection: Connection) -> Iterator[str]:
    """Says so, last of all, if nothing was scored or most of CMS's totals were not matched."""
    results = Results(connection)
    built = {table: column for table, column in _FIGURES.items() if table in results.tables}
    counts = (scalar(connection, f"select count({built[table]}) from {table}") for table in built)
    if built and not any(counts):
        reasons = {
            row["reason"] for table in built for row in results.rows(table) if row.get("reason")
        }
        known = {row["reason"]: row["description"] for row in results.rows("reason_codes")}
        why = " ".join(known.get(reason, reason) for reason in sorted(reasons))
        yield f"No total was scored. {why or 'The lines above say what each program lacks.'}"
    for row in results.agreement():
        is_total = row["basis"] == "end_to_end" and row["stage"].startswith(("total", "adjust"))
        if is_total and 2 * row["matched"] < row["compared"]:
            yield (
                f"Most of CMS's totals for {row['program'].upper()} {row['year']} are not matched "
                f"({row['causes']}). The table reconciliation has each one."
            )
