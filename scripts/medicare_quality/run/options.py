"""What a run is asked to do, and the dbt vars that say so."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path


@dataclass(frozen=True)
class Population:
    """The synthetic population."""

    patients: int = 5000
    seed: int = 1
    years: int = 3
    facility_spread: float = 1.0
    extra_lines: int = 0
    untidy: bool = False
    current_year: bool = False

    def variables(self) -> dict[str, object]:
        return {
            "demo_patients": self.patients,
            "demo_seed": self.seed,
            "demo_years": self.years,
            "demo_facility_spread": self.facility_spread,
            "demo_extra_lines": self.extra_lines,
            "demo_untidy": self.untidy,
            "demo_current_year": self.current_year,
        }


@dataclass(frozen=True)
class Options:
    programs: tuple[str, ...] = ()
    year: int | None = None
    rules: str = "published"
    thresholds: str = "published"
    threshold_year: int | None = None
    data_through: date | None = None
    null_estimator: str = "huber"
    star_method: str | None = None
    star_baseline_period: str | None = None
    star_cutoffs: str | None = None
    star_shares: tuple[float, ...] = ()
    fitted: tuple[Path, ...] = ()
    seeds: Path | None = None
    target: str = "duckdb"
    forecast: int | None = None
    copy_input: bool = False
    organization: str | None = None

    def variables(self) -> dict[str, object]:
        return {
            "payment_year": self.year or "",
            "forecast": self.forecast or "",
            "rules": self.rules,
            "thresholds": self.thresholds,
            "threshold_year": self.threshold_year or "",
            "data_through": str(self.data_through or ""),
            "star_method": self.star_method or "",
            "star_baseline_period": self.star_baseline_period or "",
            "star_cutoffs": self.star_cutoffs or "",
            "star_shares": self.star_shares,
        }
