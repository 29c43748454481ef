"""The closing summary of a run. Every figure in it is read from the result tables."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter
from typing import Protocol

from medicare_quality.console import counted
from medicare_quality.engines.duckdb_engine import DuckDatabase
from medicare_quality.engines.protocols import Database
from medicare_quality.reports import forecast, hospital_dollars, mips, payment_summary, readmissions
from medicare_quality.reports.results import Results
from medicare_quality.warehouse import Connection

_ADJUSTED = {"standardized_fistula": "Standardized fistula rate", "pppw": "PPPW", "swr": "SWR"}
_REGISTRY_MODELS = tuple(_ADJUSTED)


class _Plan(Protocol):
    @property
    def left_out(self) -> Mapping[str, str]: ...

    @property
    def unwanted(self) -> Collection[str]: ...


def summarize(
    connection: Connection,
    tables: Collection[str],
    plan: _Plan,
    warnings: Sequence[str],
    *,
    is_synthetic: bool,
    notes: Sequence[str] = (),
    where: str = "",
) -> str:
    """Each program's latest result, then `where` to look, then the rest and what went wrong."""
    results = (
        ("qip_forecasts", forecast.summary),
        ("qip_total_scores", payment_summary.qip),
        ("star_ratings", _stars),
        ("hospital_impacts", hospital_dollars.impacts),
        ("vbp_total_scores", payment_summary.vbp),
        ("hrrp_adjustments", payment_summary.hrrp),
        ("hac_total_scores", payment_summary.hac),
        ("mips_cost_points", mips.points_summary),
    )
    steps = (
        ("hospital_payment_estimates", hospital_dollars.estimates),
        ("esrd_measure_rates", _rates),
        ("esrd_standardized_ratios", _ratios),
        ("esrd_standardized_rates", _adjusted),
        ("facility_list", _facility_list),
        ("hrrp_recomputed_ratios", readmissions.summary),
        ("mips_cost_scores", mips.episode_summary),
        ("reconciliation", _reconciliation),
    )
    programs, others = (
        [
            found
            for table, lines in group
            if table in tables
            if (found := _blocks(lines(connection)))
        ]
        for group in (results, steps)
    )
    lead = ["All data in this run is synthetic."] if is_synthetic else []
    lead += [blocks.pop() for blocks in programs or others[:1]]
    rest = [
        *notes,
        *(block for blocks in programs + others for block in blocks),
        *(f"Left out {n}: {why}." for n, why in plan.left_out.items() if n not in plan.unwanted),
        *(f"Warning: {warning}" for warning in warnings),
        *payment_summary.verdict(connection),
    ]
    return "\n\n".join(filter(None, map("\n".join, (lead, [where], rest))))


def _blocks(lines: Iterator[str]) -> list[str]:
    """Each line with the indented ones under it, which say what it rests on."""
    return list(filter(None, re.split(r"\n(?! )", "\n".join(lines))))


def _facilities(count: int) -> str:
    return counted(count, "facility", "facilities")


def _facility_list(connection: Connection) -> Iterator[str]:
    [(facilities, linked, cases)] = connection.execute(
        """select (select count(*) from facility_list),
            (select count(*) from facility_numbers where ccn != facility_ccn),
            (select count(*) from facility_review_cases where not is_linked)"""
    ).fetchall()
    yield (
        f"Facility list: {_facilities(facilities)}, {counted(linked, 'other number')} linked, "
        f"{counted(cases, 'case')} for review."
    )


def _rates(connection: Connection) -> Iterator[str]:
    query = """
        select year, count(distinct ccn), count(rate), count(*) - count(rate),
            count(rate) = 0 and bool_or(reason = 'look_back_only')
        from esrd_measure_rates group by year order by year
    """
    for year, facilities, rated, unrated, is_look_back in connection.execute(query).fetchall():
        if is_look_back:
            yield f"Dialysis measures, {year}: its last months only serve the next year's rates."
            continue
        yield (
            f"Dialysis measures, {year}: {_facilities(facilities)}, "
            f"{counted(rated, 'rate')}, {unrated:,} withheld with a reason."
        )


def fit_notes(database: Database, condition: str = "true") -> Iterator[str]:
    query = f"""
        select concat_ws(' ', model, year), is_fitted, note from fitted_models
        where note is not null and {condition} order by all
    """
    for model, is_fitted, note in database.rows(query):
        yield f"  {model}{'' if is_fitted else ' is not fitted'}: {note}."


def _ratios(connection: Connection) -> Iterator[str]:
    query = """
        select upper(measure_id), year, count(ratio), count_if(category like 'better%'),
            count_if(category like 'worse%'), bool_or(is_null_fallback),
            bool_or(uses_recalled_codes)
        from esrd_standardized_ratios where measure_id != 'swr' group by measure_id, year
        qualify year = max(year) over (partition by measure_id) order by all
    """
    rows = connection.execute(query).fetchall()
    for name, year, ratios, better, worse, is_fallback, is_recalled in rows:
        line = (
            f"{name}, {year}: {_facilities(ratios)}, {better or 0} better and {worse or 0} worse."
        )
        line += " Too few for an empirical null, so N(0, 1) is used." if is_fallback else ""
        line += " It uses recalled code lists, not CMS's own." if is_recalled else ""
        yield line
    if not rows:
        yield "Standardized ratios: none. They need deaths or inpatient claims."
        return
    is_reference, facilities = connection.execute(
        "select any_value(is_reference_fit), max(facilities) from int_fit_status, fitted_models "
        f"where model not in {_REGISTRY_MODELS}"
    ).fetchall()[0]
    whose = "the reference fit" if is_reference else "this input, national or not"
    yield f"  The norm is that of the {_facilities(facilities)} in {whose}."
    yield from fit_notes(DuckDatabase(connection), f"model not in {_REGISTRY_MODELS}")


def _why_no_swr(results: Results) -> str:
    if not results.rows("int_given_tables", "where input_table = 'medical_evidence'"):
        return "It needs medical_evidence."
    return (
        "No patient with a form began dialysis at these facilities in an earlier year that the "
        "input covers, by its reports or a death. int_waitlist_patients has any exclusions."
    )


def _adjusted(connection: Connection) -> Iterator[str]:
    query = """
        with figures as (
            select measure_id, year, is_reference_fit, fit_year, null as first_start_year,
                standardized_rate is not null as is_adjusted, crude_rate is not null as is_due
            from esrd_standardized_rates
            union all
            select measure_id, year, is_reference_fit, fit_year, first_start_year,
                reason is null, true
            from esrd_standardized_ratios where measure_id = 'swr'
        )
        select measure_id, figures.year, count_if(is_adjusted),
            count_if(is_due and not is_adjusted), bool_or(is_reference_fit), max(facilities),
            min(first_start_year)
        from figures
        left join fitted_models
            on model = measure_id and fitted_models.year = fit_year and is_fitted
        group by measure_id, figures.year having bool_or(is_due)
        qualify figures.year = max(figures.year) over (partition by measure_id) order by all
    """
    rows = connection.execute(query).fetchall()
    for measure, year, adjusted, others, is_reference, norm, first_year in rows:
        whose = "the reference fit" if is_reference else "this input, national or not"
        parts = [f"{adjusted:,} adjusted to the {_facilities(norm)} in {whose}"] if norm else []
        if others:
            rest = "with no figure" if measure == "swr" else "with the crude rate, unadjusted"
            why = "" if norm else ", for want of a national fit (--fitted)"
            parts.append(f"{_facilities(others)} {rest}{why}")
        since = f", of new patients since {first_year}" if first_year else ""
        yield f"{_ADJUSTED[measure]}, {year}{since}: {'; '.join(parts)}."
    if "pppw" in (found := {row[0] for row in rows}) and "swr" not in found:
        yield f"SWR: none. {_why_no_swr(Results(connection))}"
    if rows:
        yield from fit_notes(DuckDatabase(connection), f"model in {_REGISTRY_MODELS} and is_fitted")


def _stars(connection: Connection) -> Iterator[str]:
    query = """
        select period, method, measure_set, baseline_period, cutoff_basis, is_saved_baseline,
            count(*), count(stars), bool_or(reason = 'no_baseline')
        from star_ratings group by all order by all
    """
    rows = connection.execute(query).fetchall()
    if not rows:
        yield "Stars: none. No period has a measure in every domain."
    for period, method, measures, baseline, basis, is_saved, count, rated, is_small in rows:
        how = f"{'saved ' if is_saved else ''}baseline {baseline}, cutoffs by {basis}"
        yield (
            f"Stars, {period}: {rated:,} of {_facilities(count)} rated by the {method} method "
            f"({measures} measures, {how.replace('_', ' ')})."
            + (
                " Too few for a baseline: give the nation, or a saved one with --fitted."
                if is_small
                else ""
            )
        )
    if rows and not rows[0][5]:
        yield "  Stars rank the facilities of this input against each other, national or not."


def _reconciliation(connection: Connection) -> Iterator[str]:
    rows = Results(connection).agreement()
    for (program, year), stages in groupby(rows, itemgetter("program", "year")):
        yield f"Agreement with CMS, {program} {year} (each stage alone; end to end):"
        for stage, grouped in groupby(stages, itemgetter("stage")):
            checks = list(grouped)
            shares = (f"{check['matched']:,} of {check['compared']:,}" for check in checks)
            causes = {name for check in checks for name in (check["causes"] or "").split(", ")}
            rest = f" (the rest: {', '.join(sorted(causes - {''}))})" if causes - {""} else ""
            yield f"  {stage}: {'; '.join(shares)}{rest}"
