"""Fits each risk model and stores its coefficients. Measures Manual v1.0, 2.12 to 2.15."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from threading import Lock

import numpy as np

from medicare_quality.console import tick
from medicare_quality.engines.protocols import Database
from medicare_quality.fitting.cohorts import Cohort, numbered, read_cohort
from medicare_quality.fitting.store import FitStore
from medicare_quality.resources import cores, models_at_once
from medicare_quality.stats.cox import breslow_baseline, fit_cox
from medicare_quality.stats.errors import FitError
from medicare_quality.stats.newton import RegressionFit
from medicare_quality.stats.piecewise_rates import baseline_rates, fit_rates
from medicare_quality.stats.readmission_model import fit_readmission_model

_DAYS_IN_LEAP_YEAR = 366


@dataclass(frozen=True)
class Attempt:
    """One model to fit: the queries for its cohort, and the method that fits and stores it."""

    model: str
    year: int | None
    records: str
    covariates: str
    fit: Callable[[Cohort], list[str]]
    min_facilities: int = 0


class RiskModels:
    """Each `_fit` method stores one model and returns its notes, or raises FitError."""

    def __init__(self, database: Database, store: FitStore) -> None:
        self._database = database
        self._store = store
        self._turn = Lock()

    def fit_all(self) -> None:
        index = Attempt(
            "comorbidity_index",
            None,
            "select record_id, days_at_risk, events, cast(null as integer) as year, "
            "cast(null as string) as ccn "
            "from int_incident_patients",
            "select * from int_comorbidity_covariates "
            "join int_incident_patients using (patient_id)",
            self._fit_comorbidity_index,
        )
        self._attempt_each([index])
        self._store.add_query("fitted_imputations", "select * from int_imputation_means")
        self._store.add_query("fitted_state_rates", "select * from int_state_rate_logs")
        years = self._database.rows("select distinct year from int_readmission_records")
        readmissions = [
            Attempt(
                "srr",
                year,
                "select record_id, ccn, hospital_ccn, year, events "
                f"from int_readmission_records where year = {year}",
                "select * from int_srr_covariates",
                partial(self._fit_srr, year),
            )
            for (year,) in sorted(years)
        ]
        others = [
            Attempt(
                model,
                None,
                "select record_id, ccn, year, duration, days_at_risk, events "
                f"from int_risk_records where measure_id = '{model}'",
                f"select * from int_{model}_covariates",
                self._fit_smr if model == "smr" else partial(self._fit_rate_model, model),
            )
            for model in ("smr", "shr", "strr")
        ]
        self._attempt_each([*readmissions, *others])

    def store_event_rates(self) -> None:
        """They follow from the fitted models. An earlier release's warehouse has none."""
        if "int_norm_event_rates" in self._database.relations():
            self._store.add_query(
                "fitted_coefficients",
                "select measure_id, year, 'event_rate', event_rate, null, 'estimated' "
                "from int_norm_event_rates",
            )

    def _attempt_each(self, attempts: Iterable[Attempt]) -> None:
        """Models that need nothing of each other. They take turns at the database."""
        errors: list[Exception] = []

        def in_turn(attempt: Attempt) -> None:
            with self._turn:
                try:
                    if not errors:
                        self._attempt(attempt)
                except Exception as error:
                    errors.append(error)

        # Beside two that estimate, a third reads its cohort.
        with ThreadPoolExecutor(3 if min(cores(), models_at_once()) > 1 else 1) as pool:
            list(pool.map(in_turn, attempts))
        # The first error ends the transaction, and so causes the others.
        if errors:
            raise errors[0]

    @contextmanager
    def _estimating(self) -> Iterator[None]:
        """Another model may use the database meanwhile."""
        self._turn.release()
        try:
            yield
        finally:
            self._turn.acquire()

    def _attempt(self, attempt: Attempt) -> None:
        """A model that cannot be fitted is recorded with the reason, and gives no ratio."""
        model, year, records = attempt.model, attempt.year, attempt.records
        [(first_year, last_year, count, events, facilities)] = self._database.rows(
            "select min(year), max(year), count(*), coalesce(sum(events), 0), count(distinct ccn) "
            f"from ({records})"
        )
        is_fitted = False
        if count and self._is_withheld(model, records):
            notes = ["every facility lacks an input that it needs"]
        elif events == 0:
            notes = ["the cohort has no events"]
        elif facilities < attempt.min_facilities:
            notes = [f"under {attempt.min_facilities} facilities cannot stand for the nation"]
        elif facilities == 1:
            notes = ["one facility cannot be its own norm, so give a national fit with --fitted"]
        else:
            tick(f"{model}{f' {year}' if year else ''}: {count:,} records")
            try:
                cohort = read_cohort(self._database, records, attempt.covariates)
                notes, is_fitted = attempt.fit(cohort), True
            except FitError as error:
                notes = [str(error)]
        row = (model, year, first_year, last_year, is_fitted, count, events, facilities)
        self._store.add("fitted_models", [(*row, "; ".join(notes) or None)])

    def _is_withheld(self, model: str, records: str) -> bool:
        """A fit to records that give no ratio would be a false norm for later runs."""
        return "int_ratio_result_gaps" in self._database.relations() and not self._database.rows(
            f"""select 1 from ({records}) as records
            left join int_ratio_result_gaps as gaps on gaps.measure_id = '{model}'
                and gaps.year = records.year and gaps.ccn = records.ccn and gaps.is_withheld
            where gaps.ccn is null limit 1"""
        )

    def _store_coefficients(
        self, model: str, year: int | None, names: Sequence[str], fit: RegressionFit
    ) -> list[str]:
        rows = zip(
            names,
            fit.coefficients.tolist(),
            fit.standard_errors.tolist(),
            fit.statuses,
            strict=True,
        )
        self._store.add("fitted_coefficients", ((model, year, *row) for row in rows))
        shrunk = "too few events for the covariates, so all coefficients are shrunk toward zero"
        return [shrunk] if fit.is_shrunk else []

    def _fit_comorbidity_index(self, cohort: Cohort) -> list[str]:
        fit = fit_cox(cohort.x, cohort.columns["days_at_risk"], cohort.columns["events"])
        return self._store_coefficients("comorbidity_index", None, cohort.covariates, fit)

    def _fit_smr(self, cohort: Cohort) -> list[str]:
        days, deaths = cohort.columns["days_at_risk"], cohort.columns["events"]
        with self._estimating():
            stage_1 = fit_cox(cohort.x, days, deaths, strata=numbered(cohort.columns["ccn"])[1])
        predictor = cohort.x @ stage_1.coefficients
        state_rates = self._database.columns(
            "select log_state_rate from int_record_state_rates order by record_id",
        )["log_state_rate"]
        stage_2 = fit_cox(state_rates[:, None], days, deaths, offset=predictor)
        baseline = breslow_baseline(days, deaths, predictor + state_rates * stage_2.coefficients[0])

        notes = self._store_coefficients("smr", None, cohort.covariates, stage_1)
        self._store_coefficients("smr", None, ["log_state_rate"], stage_2)
        steps = np.arange(1, _DAYS_IN_LEAP_YEAR + 1)
        self._store_baseline("smr", baseline.at(steps).tolist())
        if not state_rates.any():
            notes.append("with no state death rates, the second stage has the offset alone")
        return notes

    def _fit_rate_model(self, model: str, cohort: Cohort) -> list[str]:
        days, events = cohort.columns["days_at_risk"], cohort.columns["events"]
        [(durations,)] = self._database.rows("select max(duration) from esrd_durations")
        interval = cohort.columns["duration"] - 1
        strata = numbered(cohort.columns["ccn"])[1] * durations + interval
        with self._estimating():
            stage_1 = fit_rates(cohort.x, events, days, strata)
        rates = baseline_rates(events, days, cohort.x @ stage_1.coefficients, interval, durations)
        self._store_baseline(model, rates.tolist())
        return self._store_coefficients(model, None, cohort.covariates, stage_1)

    def _store_baseline(self, model: str, values: Sequence[float]) -> None:
        self._store.add("fitted_baselines", ((model, *step) for step in enumerate(values, start=1)))

    def _fit_srr(self, year: int, cohort: Cohort) -> list[str]:
        facilities, facility = numbered(cohort.columns["ccn"])
        hospitals, hospital = numbered(cohort.columns["hospital_ccn"])
        with self._estimating():
            fit = fit_readmission_model(cohort.x, cohort.columns["events"], facility, hospital)
        for kind, ccns, effects in (
            ("facility", facilities, fit.facility_effects),
            ("hospital", hospitals, fit.hospital_effects),
        ):
            rows = zip(ccns, effects.tolist(), strict=True)
            self._store.add("fitted_provider_effects", ((year, kind, *row) for row in rows))
        self._store.add(
            "fitted_coefficients",
            [
                ("srr", year, "median_facility", fit.median_facility_effect, None, "estimated"),
                ("srr", year, "hospital_sd", fit.hospital_sd, None, "estimated"),
            ],
        )
        return self._store_coefficients("srr", year, cohort.covariates, fit)
