"""Empirical nulls, p-values and limits, from the expected counts that SQL computes."""

from dataclasses import dataclass

import numpy as np

from medicare_quality.fitting.cohorts import Columns, numbered, read_columns
from medicare_quality.fitting.store import INTERVALS, FitStore
from medicare_quality.stats.arrays import Codes, Floats
from medicare_quality.stats.empirical_null import EmpiricalNull, assign_groups, fit_empirical_null
from medicare_quality.stats.overdispersion import (
    estimate_dispersion,
    log_ratio_scores,
    log_ratio_test,
)
from medicare_quality.stats.poisson_exact import poisson_test
from medicare_quality.stats.readmission_test import readmission_scores, readmission_test
from medicare_quality.warehouse import Connection, literal, scalar


@dataclass(frozen=True)
class _Ratio:
    """One measure in one year. `totals` has a row for each facility, in order of CCN."""

    measure_id: str
    year: int
    fit_year: int
    totals: Columns


def store_intervals(connection: Connection, store: FitStore, estimator: str | None) -> None:
    """With no estimator, the nulls already in the warehouse are applied and none is fitted."""
    connection.execute(
        "create or replace temp table totals as select * from int_ratio_totals where expected > 0"
    )
    keys = connection.execute("select distinct measure_id, year, fit_year from totals order by all")
    for measure_id, year, fit_year in keys.fetchall():
        totals = read_columns(
            connection,
            "select ccn, observed, expected, cast(units as double) as units, is_large_enough "
            f"from totals where measure_id = {literal(measure_id)} and year = {year} order by ccn",
        )
        ratio = _Ratio(measure_id, year, fit_year, totals)
        if estimator and measure_id != "smr":
            _store_null(connection, store, ratio, estimator)
        _store_tests(connection, store, ratio)


def _records(connection: Connection, ratio: _Ratio) -> tuple[Columns, Codes]:
    """The SRR's discharges or another ratio's patients, and the place of each one's facility."""
    kept = (
        f"year = {ratio.year} and ccn in (select ccn from totals "
        f"where measure_id = {literal(ratio.measure_id)} and year = {ratio.year})"
    )
    query = (
        f"select ccn, events, predictor from int_expected_readmissions where {kept} "
        "order by record_id"
        if ratio.measure_id == "srr"
        else "select ccn, sum(events)::bigint as events, sum(expected) as expected "
        f"from int_expected_events where measure_id = {literal(ratio.measure_id)} and {kept} "
        "group by ccn, patient_id order by ccn, patient_id"
    )
    records = read_columns(connection, query)
    return records, numbered(records["ccn"])[1]


def _store_null(connection: Connection, store: FitStore, ratio: _Ratio, estimator: str) -> None:
    records, facility = _records(connection, ratio)
    groups = scalar(
        connection, "select null_groups from ratio_measures where measure_id = ?", ratio.measure_id
    )
    flaggable = ratio.totals["is_large_enough"]

    def null_of(z: Floats) -> EmpiricalNull:
        return fit_empirical_null(z[flaggable], ratio.totals["units"][flaggable], groups, estimator)

    dispersion = None
    if ratio.measure_id == "srr":
        null = null_of(readmission_scores(records["predictor"], records["events"], facility).z)
    else:
        counts = ratio.totals["observed"], ratio.totals["expected"]
        dispersion = estimate_dispersion(records["events"], records["expected"], facility)
        null = null_of(log_ratio_scores(*counts, dispersion).z)
        # Sparse counts pull the deviance below 1. A fitted null corrects that; N(0, 1) does not.
        if dispersion < 1 and null.is_fallback.any():
            dispersion = 1.0
            null = null_of(log_ratio_scores(*counts, dispersion).z)
    store.add(
        "fitted_nulls",
        (
            (
                *(ratio.measure_id, ratio.year, group + 1, float(null.upper_size[group])),
                *(float(null.location[group]), float(null.scale[group]), dispersion),
                *(int(null.facilities[group]), bool(null.is_fallback[group]), estimator),
            )
            for group in range(len(null.upper_size))
        ),
    )


def _store_tests(connection: Connection, store: FitStore, ratio: _Ratio) -> None:
    observed, expected = ratio.totals["observed"], ratio.totals["expected"]
    is_fallback: list[bool | None] = [None] * len(observed)
    if ratio.measure_id == "smr":
        test = poisson_test(observed, expected)
    else:
        null = _stored_null(connection, ratio)
        is_fallback = null["is_fallback"].tolist()
        if ratio.measure_id == "srr":
            records, facility = _records(connection, ratio)
            test = readmission_test(
                records["predictor"], records["events"], facility, null["location"], null["scale"]
            )
        else:
            dispersion = float(null["dispersion"][0])
            test = log_ratio_test(observed, expected, dispersion, null["location"], null["scale"])
    figures: list[Floats] = [expected, test.lower, test.upper, test.p_value]
    rows = zip(
        ratio.totals["ccn"], *(column.tolist() for column in figures), is_fallback, strict=True
    )
    store.add(INTERVALS, ((ratio.measure_id, ratio.year, *row) for row in rows))


def _stored_null(connection: Connection, ratio: _Ratio) -> Columns:
    """The null of each facility's size group, from the fit's nearest year that has one."""
    nulls = read_columns(
        connection,
        f"""select coalesce(upper_size, 'inf') as upper_size, location, scale,
            coalesce(dispersion, 1) as dispersion, is_fallback
        from fitted_nulls where model = {literal(ratio.measure_id)}
        qualify rank() over (order by abs(year - {ratio.fit_year}), year desc) = 1
        order by size_group""",
    )
    group = assign_groups(np.asarray(ratio.totals["units"]), nulls["upper_size"])
    return {name: column[group] for name, column in nulls.items()}
