"""The closing summary of a run. Every figure in it is read from the result tables."""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from medicare_quality.console import counted
from medicare_quality.engines.duckdb_engine import DuckDatabase
from medicare_quality.engines.protocols import Database
from medicare_quality.plan import Plan
from medicare_quality.results import Results
from medicare_quality.warehouse import Connection, scalar


def summarize(
    connection: Connection,
    tables: Collection[str],
    plan: Plan,
    warnings: Sequence[str],
    *,
    is_synthetic: bool,
) -> str:
    lines = ["All data in this run is synthetic."] if is_synthetic else []
    for table, section in (
        ("facility_list", _facility_list),
        ("esrd_measure_rates", _rates),
        ("esrd_standardized_ratios", _ratios),
        ("qip_total_scores", _qip),
        ("star_ratings", _stars),
        ("vbp_total_scores", _vbp),
        ("hrrp_adjustments", _hrrp),
        ("hac_total_scores", _hac),
        ("mips_cost_scores", _mips),
        ("reconciliation", _reconciliation),
    ):
        if table in tables:
            lines.extend(section(connection))
    lines.extend(f"Left out {program}: {why}." for program, why in plan.left_out.items())
    lines.extend(f"Warning: {warning}" for warning in warnings)
    return "\n".join(lines)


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
        select year, count(distinct ccn), count(rate), count(*) - count(rate)
        from esrd_measure_rates group by year order by year
    """
    for year, facilities, rated, unrated in connection.execute(query).fetchall():
        yield (
            f"Dialysis measures, {year}: {_facilities(facilities)}, "
            f"{counted(rated, 'rate')}, {unrated:,} withheld with a reason."
        )


def fit_notes(database: Database) -> Iterator[str]:
    query = """
        select concat_ws(' ', model, year), is_fitted, note from fitted_models
        where note is not null order by all
    """
    for model, is_fitted, note in database.rows(query):
        yield f"  {model}{'' if is_fitted else ' is not fitted'}: {note}."


def _ratios(connection: Connection) -> Iterator[str]:
    query = """
        select upper(measure_id), year, count(ratio), count_if(category like 'better%'),
            count_if(category like 'worse%'), bool_or(is_null_fallback),
            bool_or(uses_recalled_codes)
        from esrd_standardized_ratios group by measure_id, year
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
        "select any_value(is_reference_fit), max(facilities) from int_fit_status, fitted_models"
    ).fetchall()[0]
    whose = "the reference fit" if is_reference else "this input, national or not"
    yield f"  The norm is that of the {_facilities(facilities)} in {whose}."
    yield from fit_notes(DuckDatabase(connection))


def _qip(connection: Connection) -> Iterator[str]:
    query = """
        select payment_year, count(*), count(total_performance_score),
            median(total_performance_score), count_if(payment_reduction_pct > 0)
        from qip_total_scores group by payment_year order by payment_year
    """
    years = connection.execute(query).fetchall()
    if not years:
        known = connection.execute("select payment_year, performance_year from int_qip_years")
        periods = ", ".join(f"{care} for PY{year}" for year, care in sorted(known.fetchall()))
        yield f"QIP: nothing to score. The input has no result in a performance year ({periods})."
    for year, facilities, scored, median, reduced in years:
        middle = f" (median {median:g})" if scored else ""
        yield (
            f"QIP PY{year}: {_facilities(facilities)}, {scored:,} with a total score{middle}, "
            f"{reduced:,} with a payment reduction."
        )
        query = "select max(projected_from) from qip_total_scores where payment_year = ?"
        if through := scalar(connection, query, year):
            yield f"  This is a year-to-date projection, from data through {through}."
        absent = connection.execute(
            """
            select measure_id from qip_measure_scores
            where payment_year = ? and part_of is null group by measure_id
            having count(score) = 0 order by measure_id
            """,
            [year],
        ).fetchall()
        if absent:
            yield (
                f"  No facility has a score for {', '.join(name for (name,) in absent)}; "
                "qip_measure_scores gives the reasons."
            )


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
            + (" Too few for a baseline: give a saved one with --fitted." if is_small else "")
        )


def _hospitals(connection: Connection, name: str, table: str, is_cut: str) -> Iterator[str]:
    query = f"""
        select fiscal_year, count(*), count({is_cut}), count_if({is_cut}), sum(annual_impact)
        from {table} group by all order by all
    """
    for year, hospitals, decided, cut, dollars in connection.execute(query).fetchall():
        line = f"{name} FY{year}: {counted(hospitals, 'hospital')}"
        line += f", {cut:,} with a payment cut" if decided else ""
        line += "" if dollars is None else f", net {round(dollars):+,} dollars"
        undecided = f"; {hospitals - decided:,} need payments or national figures for a factor"
        yield line + ("." if decided == hospitals else undecided + ".")


def _vbp(connection: Connection) -> Iterator[str]:
    return _hospitals(connection, "VBP", "vbp_total_scores", "adjustment_factor < 1")


def _hrrp(connection: Connection) -> Iterator[str]:
    return _hospitals(connection, "HRRP", "hrrp_adjustments", "adjustment_factor < 1")


def _hac(connection: Connection) -> Iterator[str]:
    return _hospitals(connection, "HAC", "hac_total_scores", "is_penalized")


def _mips(connection: Connection) -> Iterator[str]:
    query = """
        select measure_id, year, count(*), count_if(reason is null), bool_or(uses_example_rules)
        from mips_episodes group by all order by all
    """
    rows = connection.execute(query).fetchall()
    if not rows:
        yield "MIPS: no episode was triggered. mips_attrition has any lines with a trigger code."
    for measure, year, episodes, scored, uses_examples in rows:
        yield (
            f"MIPS {measure}, {year}: {scored:,} of {counted(episodes, 'episode')} scored, against "
            "the norm of this input."
            + (" It uses example rules, not CMS's own." if uses_examples else "")
        )


def _reconciliation(connection: Connection) -> Iterator[str]:
    rows = Results(connection).agreement()
    for (program, year), stages in groupby(rows, itemgetter("program", "year")):
        yield f"Agreement with CMS, {program} {year} (each stage alone; end to end):"
        for stage, checks in groupby(stages, itemgetter("stage")):
            shares = (f"{check['matched']:,} of {check['compared']:,}" for check in checks)
            yield f"  {stage}: {'; '.join(shares)}"
