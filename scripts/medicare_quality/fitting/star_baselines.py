"""Fits the star baselines. SQL ranks and scores; this keeps what it finds, stage by stage."""

from dataclasses import astuple

import numpy as np

from medicare_quality.console import progress
from medicare_quality.engines.protocols import Database
from medicare_quality.fitting.cohorts import numbered
from medicare_quality.fitting.store import FitStore
from medicare_quality.stats.errors import FitError
from medicare_quality.stats.factor_analysis import principal_factors
from medicare_quality.stats.truncation import fit_truncation


def store_star_baselines(database: Database, store: FitStore) -> None:
    store.add_query("fitted_star_baselines", "select * from int_star_baselines")
    store.add_query("fitted_star_ranks", "select * from int_star_baseline_ranks")
    percentages = database.rows(
        """select measure_set, period, measure_id, cast(max_score as double),
            array_agg(cast(aligned_value as double))
        from int_star_aligned_values join star_methods using (method)
        where period = baseline_period and scoring = 'truncated_z' and aligned_value is not null
        group by all"""
    )
    store.add(
        "fitted_star_truncations",
        ((*key, *astuple(fit_truncation(values, limit))) for *key, limit, values in percentages),
    )
    store.add_query("fitted_star_means", "select * from int_star_baseline_means")
    store.add_query("fitted_star_cutoffs", "select * from int_star_baseline_cutoffs")

    database.keep(
        "baseline_scores", "select * from int_star_imputed_scores where period = baseline_period"
    )
    rated = database.rows("select distinct measure_set, period from fitted_star_cutoffs")
    for measure_set, period in sorted(rated):
        try:
            _store_factors(database, store, measure_set, period)
        except FitError as error:
            progress(f"  No factor analysis for {period}: {error}.")


def _store_factors(database: Database, store: FitStore, measure_set: str, period: str) -> None:
    """Over all facilities, rated or not, with missing scores imputed."""
    key = measure_set, period
    scores = database.columns(
        """select measure_id, cast(score as double) as score from baseline_scores
        where measure_set = ? and period = ?
        qualify max(score) over (partition by measure_id)
            - min(score) over (partition by measure_id) > 1e-9
        order by measure_id, ccn""",
        *key,
    )
    measures, _ = numbered(scores["measure_id"])
    if len(measures) < 2:
        raise FitError("fewer than two measures vary")
    correlations = np.corrcoef(scores["score"].reshape(len(measures), -1))
    store.add(
        "fitted_star_correlations",
        (
            (*key, measures[row], measures[column], float(value))
            for (row, column), value in np.ndenumerate(correlations)
        ),
    )
    factors = principal_factors(correlations)
    eigenvalues = enumerate(factors.eigenvalues.tolist(), start=1)
    store.add("fitted_star_eigenvalues", ((*key, *row) for row in eigenvalues))
    for rotation in ("unrotated", "varimax", "promax"):
        loadings = getattr(factors, rotation).round(8)
        store.add(
            "fitted_star_loadings",
            (
                (*key, rotation, factor + 1, measures[row], float(value))
                for (row, factor), value in np.ndenumerate(loadings)
            ),
        )
        if rotation != "unrotated":
            strongest = zip(measures, (np.abs(loadings).argmax(axis=1) + 1).tolist(), strict=True)
            store.add("fitted_star_domains", ((*key, rotation, *row) for row in strongest))
