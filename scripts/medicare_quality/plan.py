"""Decides which programs a run computes, from the tables that it was given."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from medicare_quality.errors import InputError

PROGRAMS = ("qip", "dfc")

_PATIENT_TABLES = ("claims", "facility_stays")
_MEASURE_TABLES = (*_PATIENT_TABLES, "cahps_surveys", "infection_reports", "vaccination_reports")
_NEEDS = {
    "qip": (
        (*_MEASURE_TABLES, "measure_results", "qip_file_cells"),
        "claims, facility_stays, facility reports, measure_results or CMS's Complete QIP Data file",
    ),
    "dfc": (_PATIENT_TABLES, "claims or facility_stays"),
}


@dataclass(frozen=True)
class Plan:
    programs: tuple[str, ...]
    left_out: dict[str, str]
    computes_measures: bool
    computes_ratios: bool

    @property
    def selectors(self) -> list[str]:
        tags = {*self.programs} - {"dfc"}
        tags |= {"measures"} if self.computes_measures else set()
        tags |= {"ratios"} if self.computes_ratios else set()
        return [f"+tag:{tag}" for tag in sorted(tags)]

    def variables(self) -> dict[str, object]:
        return {"compute_measures": self.computes_measures, "compute_ratios": self.computes_ratios}


def make_plan(tables: Collection[str], requested: Sequence[str]) -> Plan:
    wanted = [name for name in PROGRAMS if name in (requested or PROGRAMS)]
    left_out = {
        name: f"it needs {_NEEDS[name][1]}"
        for name in wanted
        if not any(table in tables for table in _NEEDS[name][0])
    }
    programs = tuple(name for name in wanted if name not in left_out)
    if not programs or (requested and left_out):
        reasons = "\n".join(f"  {program}: {why}" for program, why in left_out.items())
        raise InputError(f"The input does not support what was asked for.\n{reasons}")

    has_histories = any(table in tables for table in _PATIENT_TABLES)
    computes_ratios = has_histories and "patients" in tables
    if has_histories and not computes_ratios:
        left_out["the standardized ratios"] = "they need patients"
    return Plan(
        programs, left_out, any(table in tables for table in _MEASURE_TABLES), computes_ratios
    )
