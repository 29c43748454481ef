"""Cohorts and their covariates, as arrays."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from medicare_quality.stats.arrays import Codes, Floats
from medicare_quality.warehouse import Connection

Columns = dict[str, NDArray[Any]]


@dataclass(frozen=True)
class Cohort:
    columns: Columns
    covariates: list[str]
    x: Floats


def read_columns(connection: Connection, query: str) -> Columns:
    return {name: np.asarray(data) for name, data in connection.execute(query).fetchnumpy().items()}


def read_cohort(connection: Connection, records: str, covariates: str) -> Cohort:
    """`records` has a record_id, and `covariates` a row for each of a record's nonzero values."""
    columns = read_columns(connection, f"select * from ({records}) order by record_id")
    connection.execute(
        f"""create or replace temp table cohort_terms as
        select record_id, covariate, value from ({covariates})
        where record_id in (select record_id from ({records}))"""
    )
    # Main effects come first, so that it is an interaction that gives way when two are collinear.
    connection.execute(
        """create or replace temp table cohort_covariates as
        select covariate, cast(
            row_number() over (order by contains(covariate, ':'), covariate) - 1 as smallint
        ) as position
        from (select distinct covariate from cohort_terms)"""
    )
    names = connection.execute("select covariate from cohort_covariates order by position")
    covariate_names = [name for (name,) in names.fetchall()]
    terms = read_columns(
        connection,
        "select record_id, position, value from cohort_terms "
        "join cohort_covariates using (covariate)",
    )
    connection.execute("drop table cohort_terms")
    x = np.zeros((len(columns["record_id"]), len(covariate_names)))
    x[np.searchsorted(columns["record_id"], terms["record_id"]), terms["position"]] = terms["value"]
    return Cohort(columns, covariate_names, x)


def numbered(labels: NDArray[Any]) -> tuple[list[str], Codes]:
    """The distinct labels in order, and each row's place among them."""
    distinct = sorted(set(labels.tolist()))
    places = {label: place for place, label in enumerate(distinct)}
    return distinct, np.array([places[label] for label in labels.tolist()], dtype=np.intp)
