"""The cost regression of each episode measure, year and sub-group."""

import numpy as np

from medicare_quality.engines.protocols import Database
from medicare_quality.fitting.cohorts import read_cohort
from medicare_quality.fitting.store import FitStore
from medicare_quality.stats.least_squares import least_squares


def store_episode_costs(database: Database, store: FitStore) -> None:
    models = database.rows(
        "select distinct measure_id, year, sub_group from int_episode_cohort where reason is null"
    )
    for model in models:
        database.keep(
            "model_episodes",
            """select episode_id, row_number() over (order by episode_id) as record_id,
                cast(observed_cost as double) as cost
            from int_episode_cohort
            where reason is null and measure_id = ? and year = ? and sub_group = ?""",
            *model,
        )
        cohort = read_cohort(
            database,
            "select record_id, cost from model_episodes",
            "select record_id, covariate, 1 as value from int_episode_covariates "
            "join model_episodes using (episode_id)",
        )
        # The intercept goes first, so that it is never the term that gives way.
        order = np.argsort([name != "intercept" for name in cohort.covariates], kind="stable")
        coefficients = least_squares(cohort.x[:, order], cohort.columns["cost"])
        store.add(
            "fitted_episode_coefficients",
            (
                (*model, cohort.covariates[column], 0.0, "collinear")
                if np.isnan(coefficient)
                else (*model, cohort.covariates[column], round(float(coefficient), 6), "estimated")
                for column, coefficient in zip(order, coefficients, strict=True)
            ),
        )
