"""What a run needs of an engine. The SQL that is passed in runs on DuckDB and Spark alike."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, Protocol

from numpy.typing import NDArray

from medicare_quality.engines.dbt_process import NodeResult

Columns = dict[str, NDArray[Any]]
Texts = Sequence[Sequence[str | None]]

# What the summary, the pages and explain read, besides the result tables.
ALSO_READ = (
    *("esrd_measures", "hospital_measures", "reason_codes", "int_fit_status", "int_qip_years"),
    *("int_qip_steps", "int_vbp_steps", "int_hrrp_steps", "int_hac_steps", "int_impact_steps"),
    *("fitted_models", "fitted_star_eigenvalues", "fitted_star_loadings", "int_percentiles"),
    *("int_forecast_measures", "int_forecast_expectations", "risk_slips", "int_given_tables"),
)


class Database(Protocol):
    """The relations that dbt built. A `?` in a query stands for the next parameter."""

    def relations(self) -> set[str]: ...

    def views(self) -> set[str]: ...

    def column_names(self, query: str) -> list[str]: ...

    def rows(self, query: str, *parameters: object) -> list[tuple[Any, ...]]: ...

    def columns(self, query: str, *parameters: object) -> Columns: ...

    def keep(self, name: str, query: str, *parameters: object) -> None:
        """Hold a query's rows, as they are now, in a temporary relation."""

    def hold(self, view: str) -> None:
        """Until `let_go`, whatever reads the view may be given its rows as they are now."""

    def let_go(self) -> None: ...

    def clear(self, table: str) -> None: ...

    def append(self, table: str, rows: Texts) -> None:
        """Add rows of text, each cell cast to the type of its column."""


class Engine(Protocol):
    """A run's input starts, and its results end, in the DuckDB warehouse of its folder."""

    def take_input(self, tables: Collection[str]) -> str:
        """Make the warehouse's input tables readable to dbt. Returns their schema."""

    def expect_build(self) -> None:
        """A build is coming, so make ready for it in the background."""

    def build(
        self,
        project: Path,
        variables: Mapping[str, object],
        select: Sequence[str],
        exclude: Sequence[str] = (),
    ) -> list[NodeResult]: ...

    def opened(self) -> AbstractContextManager[Database]: ...

    def leave_results(self, nodes: Sequence[NodeResult]) -> None:
        """Put in the warehouse what the reports and the commands on a finished run read."""
