"""The whole statistical step, between the cohorts and the ratios."""

from pathlib import Path

import duckdb

from medicare_quality.console import progress
from medicare_quality.errors import InputError, RunError
from medicare_quality.fitting.intervals import store_intervals
from medicare_quality.fitting.risk_models import RiskModels
from medicare_quality.fitting.store import INTERVALS, FitStore, fitted_seeds
from medicare_quality.stats.errors import FitError
from medicare_quality.warehouse import connect, scalar


def fit(warehouse: Path, folder: Path, estimator: str, *, is_reference: bool) -> None:
    """Fit the warehouse's cohorts, and write the seeds to `folder` and to the warehouse.

    A reference fit is already in the warehouse, so only the facilities' intervals are new.
    """
    if not warehouse.is_file():
        raise InputError(f"{warehouse}: no such warehouse. Run dbt build first.")
    with connect(warehouse) as connection:
        try:
            fingerprint = scalar(connection, "select fingerprint from int_cohort_fingerprint")
            built_for_reference = scalar(
                connection, "select any_value(is_reference_fit) from int_fit_years"
            )
            connection.execute("select * from int_ratio_totals limit 0")
        except duckdb.CatalogException:
            raise InputError(f"{warehouse}: the cohorts are not built. Run dbt build.") from None
        if built_for_reference not in (None, is_reference):
            raise InputError(
                "Give --reference exactly when dbt was run with the var reference_fit: true."
            )

        progress("Applying the reference fit" if is_reference else "Fitting the risk models")
        connection.begin()
        store = FitStore(connection, fingerprint)
        store.clear([INTERVALS] if is_reference else fitted_seeds())
        if not is_reference:
            RiskModels(connection, store).fit_all()
        try:
            store_intervals(connection, store, None if is_reference else estimator)
        except FitError as error:
            raise RunError(f"The ratios' intervals could not be computed: {error}.") from None
        store.write(folder)
        connection.commit()
