"""Cohorts and their covariates, as arrays."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from medicare_quality.engines.protocols import Columns, Database
from medicare_quality.stats.arrays import Codes, Floats


@dataclass(frozen=True)
class Cohort:
    columns: Columns
    covariates: list[str]
    x: Floats


def read_cohort(database: Database, records: str, covariates: str) -> Cohort:
    """`records` has a record_id, and `covariates` a row for each of a record's nonzero values."""
    columns = database.columns(f"select * from ({records}) order by record_id")
    database.keep(
        "cohort_terms",
        f"""select record_id, covariate, cast(value as double) as value from ({covariates})
        where record_id in (select record_id from ({records}))""",
    )
    # Main effects come first, so that it is an interaction that gives way when two are collinear.
    database.keep(
        "cohort_covariates",
        """select covariate, cast(
            row_number() over (order by contains(covariate, ':'), covariate) - 1 as smallint
        ) as position
        from (select distinct covariate from cohort_terms)""",
    )
    names = database.rows("select covariate from cohort_covariates order by position")
    terms = database.columns(
        "select record_id, position, value from cohort_terms "
        "join cohort_covariates using (covariate)",
    )
    database.keep("cohort_terms", "select 1 as released")
    x = np.zeros((len(columns["record_id"]), len(names)))
    x[np.searchsorted(columns["record_id"], terms["record_id"]), terms["position"]] = terms["value"]
    return Cohort(columns, [name for (name,) in names], x)


def numbered(labels: NDArray[Any]) -> tuple[list[str], Codes]:
    """The distinct labels in order, and each row's place among them."""
    distinct = sorted(set(labels.tolist()))
    places = {label: place for place, label in enumerate(distinct)}
    return distinct, np.array([places[label] for label in labels.tolist()], dtype=np.intp)
