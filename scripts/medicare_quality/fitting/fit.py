"""The whole statistical step, between the cohorts and the results.

Each part loads its own estimators, as SciPy would add half a second to every command.
"""

from collections.abc import Collection
from pathlib import Path

import duckdb

from medicare_quality.console import progress
from medicare_quality.engines.protocols import Database
from medicare_quality.errors import InputError, RunError
from medicare_quality.fitting.stages import require_views
from medicare_quality.fitting.store import INTERVALS, FitStore, fitted_seeds, write_seeds
from medicare_quality.stats.errors import FitError

# The last model that each part of the fit reads.
_COHORTS = {
    "ratios": "int_ratio_totals",
    "stars": "int_star_baseline_cutoffs",
    "mips": "int_episode_fingerprint",
}


def built_parts(database: Database) -> list[str]:
    relations = database.relations()
    if parts := [part for part, model in _COHORTS.items() if model in relations]:
        return parts
    raise InputError(
        "No cohort is built. Run dbt build first. If you have, give the models' --schema, and "
        "see that no alias renames them."
    )


def fit(
    database: Database, parts: Collection[str], folder: Path, estimator: str, *, hold: bool = False
) -> None:
    """Fit the cohorts that dbt built, and write the seeds to `folder` and to the database.

    Where dbt was told that its seeds are a reference fit, they are kept. With `hold`, the
    expected events stay worked out for the build that follows, and the caller lets them go.
    """
    try:
        if "ratios" in parts:
            _fit_ratios(database, estimator)
        if "stars" in parts:
            _fit_stars(database)
        if "mips" in parts:
            _fit_episodes(database)
    except duckdb.CatalogException:
        raise InputError("The cohorts are half built. Run dbt build.") from None
    except FitError as error:
        raise RunError(f"The fit failed: {error}.") from None
    if not hold:
        database.let_go()
    write_seeds(database, [seed for part in parts for seed in fitted_seeds(part)], folder)


def _cohort(database: Database, model: str) -> tuple[FitStore, bool]:
    [(fingerprint, is_reference)] = database.rows(f"select fingerprint, is_reference from {model}")
    return FitStore(database, fingerprint), is_reference


def _fit_ratios(database: Database, estimator: str) -> None:
    from medicare_quality.fitting.intervals import store_intervals
    from medicare_quality.fitting.registry_models import RegistryModels, store_registry_intervals
    from medicare_quality.fitting.risk_models import RiskModels

    store, is_reference = _cohort(database, "int_cohort_fingerprint")
    progress("Applying the reference fit" if is_reference else "Fitting the risk models")
    store.clear([INTERVALS] if is_reference else fitted_seeds("ratios"))
    models = RiskModels(database, store)
    if not is_reference:
        require_views(database, "ratios")
        models.fit_all()
    # The risk models are final, and each reading of these would apply them all again.
    for view in ("int_expected_events", "int_expected_readmissions", "int_ratio_totals"):
        database.hold(view)
    if not is_reference:
        models.store_event_rates()
    store_intervals(database, store, None if is_reference else estimator)
    # An earlier release's warehouse lacks these models.
    if "int_waitlist_totals" in database.relations():
        if not is_reference:
            RegistryModels(database, store).fit_all()
        store_registry_intervals(database, store.fingerprint)


def _fit_stars(database: Database) -> None:
    from medicare_quality.fitting.star_baselines import store_star_baselines

    store, is_reference = _cohort(database, "int_star_fingerprint")
    if not is_reference:
        require_views(database, "stars")
        progress("Fitting the star baselines")
        store.clear(fitted_seeds("stars"))
        store_star_baselines(database, store)


def _fit_episodes(database: Database) -> None:
    from medicare_quality.fitting.episode_costs import store_episode_costs

    progress("Fitting the episode costs")
    [(fingerprint,)] = database.rows("select fingerprint from int_episode_fingerprint")
    store = FitStore(database, fingerprint)
    store.clear(fitted_seeds("mips"))
    store_episode_costs(database, store)
