"""Rescores one provider with other rates, through the models that the stored run used."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path

from medicare_quality.engines.duckdb_engine import COMPILED_MODELS
from medicare_quality.errors import InputError
from medicare_quality.reports import hospital_changes, hospital_dollars
from medicare_quality.reports.assumptions import facility_notes
from medicare_quality.reports.formats import shown, text_table
from medicare_quality.reports.hospital_changes import change_of
from medicare_quality.reports.results import Results, Row, standard_ccn, stored_results
from medicare_quality.reports.trial import Trial
from medicare_quality.warehouse import column_types

# One facility's rate does not move the nation's thresholds.
_FIXED = ("qip_thresholds", "int_qip_national_percentiles")
_CCN = "where ccn = ?"
_QIP_RATES = "int_qip_chosen_results"
# These score a rate with no benchmark. Any other measure without one has only its points.
_FORMULAS = ("standard_gap", "months_reported", "share_reported", "report_submitted")
# The results to compare, as a table and its columns.
_QIP = {
    "qip_measure_scores": ("rate", "score"),
    "qip_total_scores": ("total_performance_score", "payment_reduction_pct"),
}
_FORECAST = ("expected_score", "reduction_probability", "expected_impact")
_HOSPITALS = {
    "vbp_measure_scores": ("rate", "score"),
    "vbp_total_scores": ("total_performance_score", "adjustment_factor", "annual_impact"),
    "hrrp_adjustments": ("adjustment_factor", "annual_impact"),
    "hac_total_scores": ("total_hac_score", "is_penalized", "annual_impact"),
}
# These are shown only where they have a figure.
_HOSPITAL_DETAILS = {
    "vbp_domain_scores": ("score",),
    "hrrp_conditions": ("excess_ratio", "excess_share"),
    "hac_measure_scores": ("z_score", "points"),
    "hospital_impacts": ("combined_impact", "known_impact"),
}
_ORDER = ("vbp", "hrrp", "hac", "hospital")
# A step of a target's last digit shows in these only at more places.
_PLACES = {"adjustment_factor": 10, "total_hac_score": 8, "excess_share": 10}

_Compared = Mapping[str, Sequence[str]]


def what_if(output: Path, ccn: str, changes: Mapping[str, Decimal], year: int | None) -> str:
    with stored_results(output) as results:
        rows, notes = _rescore(results, standard_ccn(ccn), changes, year)
        if hospital_changes.holds_the_nation(results):
            for row in (row for row in rows if row["figure"] in _PLACES):
                row |= {side: shown(row[side], _PLACES[row["figure"]]) for side in ("now", "then")}
    table = text_table(f"If {ccn} had these results:", rows, rows[0])
    return f"{table}\n\n{notes}" if notes else table


def rescore(
    results: Results, ccn: str, changes: Mapping[str, Decimal], year: int | None
) -> list[Row]:
    """Each total, and each measure's figure that was set or has changed, before and after."""
    return _rescore(results, ccn, changes, year)[0]


def _rescore(
    results: Results, ccn: str, changes: Mapping[str, Decimal], year: int | None
) -> tuple[list[Row], str]:
    if COMPILED_MODELS not in results.tables:
        raise InputError("what-if needs a warehouse that medicare-quality run built on DuckDB.")

    def years(tables: Iterable[str], column: str) -> set[int]:
        found = {row[column] for table in tables for row in results.rows(table, _CCN, ccn)}
        return found & {year} if year else found

    if found := years([_QIP_RATES], "payment_year") & years(_QIP, "payment_year"):
        rows = _rescore_facility(results, ccn, changes, max(found))
        return rows, facility_notes(results, ccn, max(found))
    if found := years(_HOSPITALS, "fiscal_year"):
        return _rescore_hospital(results, ccn, changes, found)
    raise InputError(f"{ccn} has no QIP or hospital results{f' in {year}' if year else ''}.")


def _rescore_hospital(
    results: Results, ccn: str, changes: Mapping[str, Decimal], years: Collection[int]
) -> tuple[list[Row], str]:
    """In the latest year that has all that is set."""
    refusals = []
    for year in sorted(years, reverse=True):
        try:
            planned = [change_of(results, (ccn, year, name), changes[name]) for name in changes]
            break
        except hospital_changes.NoSuchResultError as refusal:
            refusals.append(refusal)
    else:
        raise refusals[0]

    compared: _Compared = _HOSPITALS
    fixed: Sequence[str] = ()
    if hospital_changes.holds_the_nation(results):
        tables = (_HOSPITAL_DETAILS | _HOSPITALS).items()
        compared = dict(sorted(tables, key=lambda item: _ORDER.index(item[0].split("_")[0])))
        fixed = hospital_changes.NATIONAL
    trial = Trial(results, hospital_changes.RATES, results.tables & set(compared), fixed)
    with trial.connection:
        for change in planned:
            change.apply(trial)
        rows = _compare(results, trial, compared, "fiscal_year", (ccn, year), changes)
    notes = [note for change in planned for note in change.notes]
    return rows, "\n".join(notes + hospital_dollars.notes(results, ccn, year))


def _compare(
    results: Results,
    trial: Trial,
    compared: _Compared,
    year_column: str,
    key: tuple[str, int],
    subjects: Collection[str],
) -> list[Row]:
    def subject_of(row: Row) -> str | None:
        return row.get("measure_id") or row.get("domain")

    where = f"{_CCN} and {year_column} = ? order by all"
    rebuilt, changed, rows = trial.rebuild(), Results(trial.connection), []
    for table in filter(rebuilt.__contains__, compared):
        before = {subject_of(row): row for row in results.rows(table, where, *key)}
        for new in changed.rows(table, where, *key):
            subject = subject_of(new)
            old = before.get(subject, {})
            for column in compared[table]:
                is_shown = subject in (None, *subjects) or old.get(column) != new[column]
                is_empty = table in _HOSPITAL_DETAILS and new[column] is None
                is_repeat = column == "known_impact" and new["combined_impact"] is not None
                if is_shown and not is_empty and not is_repeat:
                    name = subject or _label(table, new, column)
                    figures = {"figure": column, "now": old.get(column), "then": new[column]}
                    rows.append({"year": key[1], "of": name} | figures)
    return rows


def _label(table: str, row: Row, column: str) -> str:
    is_estimate = (
        row.get("is_estimate")
        or (column == "annual_impact" and row.get("is_impact_estimate"))
        or (column == "adjustment_factor" and row.get("slope_source") == "estimated")
    )
    name = "all" if table == "hospital_impacts" else table.split("_")[0]
    return f"{name}, estimated" if is_estimate else name


def _rescore_facility(
    results: Results, ccn: str, changes: Mapping[str, Decimal], year: int
) -> list[Row]:
    trial = Trial(results, _QIP_RATES, results.tables & {*_QIP, "qip_forecasts"}, _FIXED)
    with trial.connection:
        for measure, value in changes.items():
            _set_qip(results, trial, (ccn, year, measure), value)
        rows = _compare(results, trial, _QIP, "payment_year", (ccn, year), changes)
        forecasts = Results(trial.connection).rows("qip_forecasts", _CCN, ccn)
    for old, new in zip(results.rows("qip_forecasts", _CCN, ccn), forecasts, strict=False):
        mark = ", provisional" if new["is_provisional"] else ""
        item = {"year": new["payment_year"], "of": f"forecast{mark}"}
        rows += [
            item | {"figure": column, "now": old[column], "then": new[column]}
            for column in _FORECAST
            if new[column] is not None
        ]
    return rows


def _set_qip(results: Results, trial: Trial, key: tuple[str, int, str], value: Decimal) -> None:
    ccn, year, measure = key
    found = results.query(
        """select * from int_qip_facility_measures left join qip_thresholds
        using (payment_year, measure_id) join esrd_measures using (measure_id)
        where ccn = ? and payment_year = ? and measure_id = ?""",
        *key,
    )
    if not found or found[0]["origin"] is None or found[0]["reason"]:
        why = found[0]["reason"] if found else None
        raise InputError(f"{measure} is not scored for {ccn} in {year}{f': {why}' if why else ''}.")
    if found[0]["scoring"] in (
        "patient_weighted_topic",
        "fixed_weight_topic",
        "mean_of_components",
    ):
        raise InputError(f"{measure} is made of other measures. Set those.")
    scores_its_rate = found[0]["rate_numerator"] is not None and found[0]["scoring"] in _FORMULAS
    is_points = found[0]["benchmark"] is None and not scores_its_rate
    if is_points and (value > 10 or value % 1):
        raise InputError(f"{measure} is not scored from a rate, so give whole points up to 10.")
    if value > 100 and not found[0]["is_ratio"]:
        raise InputError(f"{measure} is a percent, so it cannot be over 100.")
    if found[0].get("is_event_rate") and 0 < value < min(4, found[0]["benchmark"] / 5):
        raise InputError(f"{measure} is a rate per 100 in {year}, and {value} looks like a ratio.")
    columns = (
        "score = ?"
        if is_points
        else "rate_numerator = ?, rate_denominator = 1, score = null, has_rate = true"
    )
    if "published_in" in column_types(results.connection, "int_qip_chosen_results"):
        columns += ", published_in = null"
    trial.connection.execute(
        f"""update int_qip_chosen_results as results set {columns}, failed_to_report = false
        where ccn = ? and payment_year = ? and measure_id = ? and year = (
            select performance_year from int_qip_years where payment_year = results.payment_year
        )""",
        [value, *key],
    )
