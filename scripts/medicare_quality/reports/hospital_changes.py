"""Where a setting of what-if enters a hospital's models, and which programs it cannot move."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from medicare_quality.errors import InputError
from medicare_quality.reports.results import Results
from medicare_quality.reports.trial import Trial

RATES = "int_hospital_results"
# One hospital's results move neither the nation's figures nor who takes part.
NATIONAL = (
    *("vbp_thresholds", "int_vbp_slopes", "hrrp_peer_medians", "int_hrrp_modifiers"),
    *("hac_standards", "int_hac_decile_bounds", "int_hac_cutoffs", "int_hac_withheld_totals"),
    *("int_program_hospitals", "int_hospital_years"),
)
_HOSPITAL = "where ccn = ? and fiscal_year = ?"
_MEASURE = f"{_HOSPITAL} and measure_id = ?"
_TOTALS = ("vbp_total", "total_performance_score")
_HAC_SCORE = re.compile(r"(\w+?)_(z|z_score|points)")
# A target has four places, and a limit six.
_STEP = Decimal("0.0001")

Key = tuple[str, int, str]


class NoSuchResultError(InputError):
    """The hospital has nothing of that name in the year, though it may in another."""


@dataclass
class Change:
    """The updates that make one setting, and notes on what it leaves as it was."""

    updates: list[tuple[str, str, tuple[object, ...]]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def apply(self, trial: Trial) -> None:
        for update in self.updates:
            trial.amend(*update)


def holds_the_nation(results: Results) -> bool:
    """An earlier release's models have no national figures apart, to hold as they were."""
    return "hospital_payment_estimates" in results.tables


def change_of(results: Results, key: Key, value: Decimal) -> Change:
    ccn, year, name = key
    score = _HAC_SCORE.fullmatch(name)
    is_domain = results.rows("vbp_domains", "where domain = ?", name)
    if not (score or is_domain or name in _TOTALS):
        return _rate(results, key, value)
    if not holds_the_nation(results):
        raise InputError(f"{name} cannot be set in an earlier release's results. Run them again.")
    if score:
        column = "points" if score[2] == "points" else "z_score"
        return _hac_score(results, (ccn, year, score[1]), column, value)
    if value > 100:
        raise InputError(f"{name} is a score up to 100.")
    where = f"{_HOSPITAL} and scenario = 'computed'"
    if is_domain and results.rows("vbp_domain_scores", f"{_HOSPITAL} and domain = ?", *key):
        clauses = f"score = ? {where} and domain = ?"
        return Change([("int_vbp_domain_scores", clauses, (value, *key))])
    has_total = f"{_HOSPITAL} and total_performance_score is not null"
    if not is_domain and results.rows("vbp_total_scores", has_total, ccn, year):
        clauses = f"total_performance_score = ? {where}"
        return Change([("int_vbp_totals", clauses, (value, ccn, year))])
    raise NoSuchResultError(f"{ccn} has no VBP score for {name} in {year}.")


def _hac_score(results: Results, key: Key, column: str, value: Decimal) -> Change:
    ccn, year, measure = key
    if not results.rows("hac_measure_scores", f"{_MEASURE} and {column} is not null", *key):
        kind = column.replace("_", "-")
        raise NoSuchResultError(f"{ccn} has no HAC {kind} for {measure} in {year}.")
    if column == "points" and (value % 1 or not 1 <= value <= 10):
        raise InputError(f"{measure} has whole points from 1 to 10.")
    for row in results.rows("hac_targets", f"{_MEASURE} and lowest_score is not null", *key):
        low, high = row["lowest_score"], row["highest_score"]
        if not low - _STEP <= value <= high + _STEP:
            raise InputError(f"{measure}'s z-score is winsorized, from {low:.4f} to {high:.4f}.")
    change = Change([("int_hac_rates", f"given_{column} = ? {_MEASURE}", (value, *key))])
    if results.rows("vbp_measure_scores", f"{_MEASURE} and rate is not null", *key):
        change.notes.append(f"A HAC score moves HAC alone: set {measure} to move VBP too.")
    return change


def _rate(results: Results, key: Key, value: Decimal) -> Change:
    """A rate moves each program that can score it."""
    ccn, year, measure = key
    for row in results.rows("hospital_measures", "where measure_id = ? and is_percent", measure):
        if value > 100 or (row["direction"] > 0 and value <= 1):
            raise InputError(f"{measure} is a percent up to 100, so write 85.3 and not 0.853.")
    given = {row["program"] for row in results.rows(RATES, _MEASURE, *key)}
    hac = results.rows("hac_measure_scores", _MEASURE, *key)
    hindrances = {"vbp": _vbp_hindrance(results, key), "hac": _hac_hindrance(results, key)}
    if scoring := _programs_that_score(results, key):
        for program in given - scoring:
            left = f"{program.upper()} does not score {measure} for {ccn}, so it stays as it is."
            hindrances[program] = hindrances.get(program) or left
    change = Change(notes=list(filter(None, hindrances.values())))
    clauses = "rate = ?, observed = null, z_score = null, status = null"
    if any(row.get("points") is not None for row in hac):
        clauses += ", points = null"
    for program in sorted(program for program in given if not hindrances.get(program)):
        where = f"{_MEASURE} and program = ?"
        change.updates.append((RATES, f"{clauses} {where}", (value, *key, program)))
    if hac and "hac" not in given and not hindrances["hac"]:
        # It was pooled from its parts.
        clauses = f"rate = ?, is_not_submitted = false {_MEASURE}"
        change.updates.append(("int_hac_rates", clauses, (value, *key)))
    if not change.updates:
        refusal = f"{ccn} has no result for {measure} in {year} that a rate can change."
        error = InputError if change.notes else NoSuchResultError
        raise error(" ".join([refusal, *change.notes]))
    return change


def _programs_that_score(results: Results, key: Key) -> set[str]:
    """A rate that is set for one program must not bring the measure into the other."""
    own = results.rows(RATES, f"{_MEASURE} and program = 'hac'", *key)
    if wholes := results.rows("hac_measure_scores", _MEASURE, *key):
        in_hac = wholes[0]["reason"] is None and not any(row["has_too_few_cases"] for row in own)
    else:
        in_hac = any(row["rate"] is not None and row["status"] is None for row in own)
    in_vbp = results.rows("vbp_measure_scores", f"{_MEASURE} and score is not null", *key)
    return {program for program, counts in (("vbp", in_vbp), ("hac", in_hac)) if counts}


def _vbp_hindrance(results: Results, key: Key) -> str | None:
    """Some of CMS's figures are taken as printed, and no rate moves them."""
    ccn, year, measure = key
    taken = {
        row["domain"]
        for row in results.rows("vbp_domain_scores", _HOSPITAL, ccn, year)
        if row.get("score_basis") == "published"
    }
    for row in results.rows("vbp_measure_scores", _MEASURE, *key):
        if measure == "ssi":
            return "VBP scores ssi_colon and ssi_hysterectomy, and not ssi: set those to move it."
        if row["domain"] in taken or (
            row["score"] is not None and row["achievement_score"] is None
        ):
            return (
                f"In VBP, {measure} rests on a score of CMS's that no rate changes: "
                f"set {row['domain']} to move it."
            )
    return None


def _hac_hindrance(results: Results, key: Key) -> str | None:
    """A score that was given can be replaced only where there are national figures for another."""
    ccn, year, measure = key
    for row in results.rows("hospital_measures", "where measure_id = ?", measure):
        whole = (ccn, year, row["part_of"])
        is_given = f"{_MEASURE} and program = 'hac' and coalesce(rate, z_score) is not null"
        if row["part_of"] and results.rows(RATES, is_given, *whole):
            return f"HAC has {row['part_of']} as a whole, and not {measure}: set that to move it."
    is_given = f"{_MEASURE} and score_basis in ('published', 'not_submitted')"
    for row in results.rows("hac_measure_scores", is_given, *key):
        has_points = row.get("points") is not None
        figures = "int_hac_decile_bounds" if has_points else "hac_standards"
        if not results.rows(figures, "where fiscal_year = ? and measure_id = ?", year, measure):
            return (
                f"In HAC, {measure} rests on a score of CMS's that no rate changes, for want of "
                f"national figures: set {measure}_{'points' if has_points else 'z'} to move it."
            )
    return None
