"""Fits the standardized fistula rate, PPPW and the SWR, and tests each facility against the fit.

Guide to the Dialysis Facility Reports for FY 2021, sections IX and XIV.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from medicare_quality.engines.protocols import Database
from medicare_quality.fitting.cohorts import Cohort, numbered
from medicare_quality.fitting.risk_models import Attempt, RiskModels
from medicare_quality.fitting.store import INTERVALS, FitStore
from medicare_quality.stats.cox import breslow_baseline, fit_cox
from medicare_quality.stats.direct_standardization import (
    fit_risk_effects,
    patient_mix,
    standardized_rates,
)
from medicare_quality.stats.poisson_exact import poisson_test

# A year that includes both its first day and its anniversary.
_MOST_DAYS = 367
_Row = tuple[object, ...]


class RegistryModels(RiskModels):
    """Each year has a fit of its own. Its baseline or patient mix is stored as MODEL_YEAR."""

    def fit_all(self) -> None:
        keys = self._database.rows(
            "select distinct measure_id, year, min_facilities "
            "from int_adjustment_records cross join adjustment_rules"
        )
        self._attempt_each(
            Attempt(
                model,
                year,
                f"select record_id, ccn, year, {'days_at_risk' if model == 'swr' else 'months'}, "
                "events from int_adjustment_records "
                f"where measure_id = '{model}' and year = {year}",
                "select * from int_adjustment_covariates",
                partial(self._fit_swr if model == "swr" else self._fit_rate, model, year),
                min_facilities,
            )
            for model, year, min_facilities in sorted(keys)
        )

    def _fit_rate(self, model: str, year: int, cohort: Cohort) -> list[str]:
        events, months = cohort.columns["events"], cohort.columns["months"]
        with self._estimating():
            fit = fit_risk_effects(cohort.x, events, months, numbered(cohort.columns["ccn"])[1])
        mix = patient_mix(cohort.x @ fit.coefficients, months)
        self._store_baseline(f"{model}_{year}", mix.tolist())
        rate = float(events.sum() / months.sum())
        self._store.add(
            "fitted_coefficients", [(model, year, "norm_rate", rate, None, "estimated")]
        )
        return self._store_coefficients(model, year, cohort.covariates, fit)

    def _fit_swr(self, model: str, year: int, cohort: Cohort) -> list[str]:
        days, events = cohort.columns["days_at_risk"], cohort.columns["events"]
        with self._estimating():
            fit = fit_cox(cohort.x, days, events, strata=numbered(cohort.columns["ccn"])[1])
        baseline = breslow_baseline(days, events, cohort.x @ fit.coefficients)
        steps = np.arange(1, max(_MOST_DAYS, days.max()) + 1)
        self._store_baseline(f"{model}_{year}", baseline.at(steps).tolist())
        return self._store_coefficients(model, year, cohort.covariates, fit)


def store_registry_intervals(database: Database, cohort_fingerprint: str) -> None:
    """The rows' fingerprint names the cohort, the fit and the crude rates, for SQL to check."""
    database.keep("predictors", "select * from int_adjustment_predictors")
    if rows := [*_rate_rows(database), *_waitlist_rows(database)]:
        [(fit, crude)] = database.rows(
            "select (select min(fingerprint) from fitted_models), "
            "(select min(fingerprint) from int_crude_rates)"
        )
        FitStore(database, f"{cohort_fingerprint}-{fit}-{crude}").add(INTERVALS, rows)


def _rate_rows(database: Database) -> Iterator[_Row]:
    keys = "select distinct measure_id, year, fit_year from predictors where measure_id != 'swr'"
    for model, year, fit_year in sorted(database.rows(keys)):
        records = database.columns(
            "select ccn, patient_id, predictor, events, months from predictors "
            "where measure_id = ? and year = ? order by record_id",
            model,
            year,
        )
        mix = database.columns(
            "select baseline from fitted_baselines where model = ? order by step",
            f"{model}_{fit_year}",
        )["baseline"]
        [(norm_rate,)] = database.rows(
            "select coefficient from fitted_coefficients "
            "where model = ? and year = ? and covariate = 'norm_rate'",
            model,
            fit_year,
        )
        ccns, facility = numbered(records["ccn"])
        months, patient = records["months"], numbered(records["patient_id"])[1]
        rates = standardized_rates(
            records["predictor"], records["events"], months, facility, patient, mix, norm_rate
        )
        expected = rates.rate * np.bincount(facility, months)
        figures = np.column_stack([expected, 100 * rates.lower, 100 * rates.upper, rates.p_value])
        for ccn, row in zip(ccns, figures.tolist(), strict=True):
            yield (model, year, ccn, *row, None)


def _waitlist_rows(database: Database) -> Iterator[_Row]:
    """Only a ratio that is large enough to report is tested, and so reaches the star rating."""
    totals = database.rows(
        "select year, ccn, observed, expected from int_waitlist_totals where reason is null"
    )
    test = poisson_test([row[2] for row in totals], [row[3] for row in totals])
    figures = np.column_stack([test.lower, test.upper, test.p_value]).tolist()
    for (year, ccn, _, expected), row in zip(totals, figures, strict=True):
        yield ("swr", year, ccn, expected, *row, None)
