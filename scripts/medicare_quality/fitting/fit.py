"""The whole statistical step, between the cohorts and the results."""

from collections.abc import Collection
from pathlib import Path

import duckdb

from medicare_quality.console import progress
from medicare_quality.errors import InputError, RunError
from medicare_quality.fitting.episode_costs import store_episode_costs
from medicare_quality.fitting.intervals import store_intervals
from medicare_quality.fitting.risk_models import RiskModels
from medicare_quality.fitting.star_baselines import store_star_baselines
from medicare_quality.fitting.store import INTERVALS, FitStore, fitted_seeds, write_seeds
from medicare_quality.stats.errors import FitError
from medicare_quality.warehouse import Connection, connect, scalar, table_names

# The last model that each part of the fit reads.
_COHORTS = {
    "ratios": "int_ratio_totals",
    "stars": "int_star_baseline_cutoffs",
    "mips": "int_episode_fingerprint",
}


def fit(warehouse: Path, folder: Path, estimator: str) -> Collection[str]:
    """Fit the cohorts that dbt built, and write the seeds to `folder` and to the warehouse.

    Where dbt was told that its seeds are a reference fit, they are kept. Returns the parts done.
    """
    if not warehouse.is_file():
        raise InputError(f"{warehouse}: no such warehouse. Run dbt build first.")
    with connect(warehouse) as connection:
        parts = [part for part, model in _COHORTS.items() if model in table_names(connection)]
        if not parts:
            raise InputError(f"{warehouse}: no cohort is built. Run dbt build first.")
        connection.begin()
        try:
            if "ratios" in parts:
                _fit_ratios(connection, estimator)
            if "stars" in parts:
                _fit_stars(connection)
            if "mips" in parts:
                _fit_episodes(connection)
        except duckdb.CatalogException:
            raise InputError(f"{warehouse}: the cohorts are half built. Run dbt build.") from None
        except FitError as error:
            raise RunError(f"The fit failed: {error}.") from None
        write_seeds(connection, [seed for part in parts for seed in fitted_seeds(part)], folder)
        connection.commit()
    return parts


def _cohort(connection: Connection, model: str) -> tuple[FitStore, bool]:
    store = FitStore(connection, scalar(connection, f"select fingerprint from {model}"))
    return store, scalar(connection, f"select is_reference from {model}")


def _fit_ratios(connection: Connection, estimator: str) -> None:
    store, is_reference = _cohort(connection, "int_cohort_fingerprint")
    progress("Applying the reference fit" if is_reference else "Fitting the risk models")
    store.clear([INTERVALS] if is_reference else fitted_seeds("ratios"))
    if not is_reference:
        RiskModels(connection, store).fit_all()
    store_intervals(connection, store, None if is_reference else estimator)


def _fit_stars(connection: Connection) -> None:
    store, is_reference = _cohort(connection, "int_star_fingerprint")
    if not is_reference:
        progress("Fitting the star baselines")
        store.clear(fitted_seeds("stars"))
        store_star_baselines(connection, store)


def _fit_episodes(connection: Connection) -> None:
    progress("Fitting the episode costs")
    fingerprint = scalar(connection, "select fingerprint from int_episode_fingerprint")
    store = FitStore(connection, fingerprint)
    store.clear(fitted_seeds("mips"))
    store_episode_costs(connection, store)
