"""The four Kt/V measures. Measures Manual v1.0, 2.3 to 2.6 and 3.1.5."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from reference.dates import add_months, age, month_of
from reference.modality import (
    HEMODIALYSIS,
    PERITONEAL,
    hemodialysis_sessions,
    modality_and_sessions,
)
from reference.records import Claim, Verdict

FREQUENT = Decimal("8.88")
NOT_MEASURED = Decimal("9.99")


@dataclass(frozen=True)
class Measure:
    measure_id: str
    target: Decimal
    highest: Decimal
    months_valid: int | None
    frequent_sessions: int | None = None


ADULT_HD = Measure("ktv_adult_hd", Decimal("1.2"), Decimal("2.5"), 4, 4)
ADULT_PD = Measure("ktv_adult_pd", Decimal("1.7"), Decimal(5), 4)
PEDIATRIC_HD = Measure("ktv_pediatric_hd", Decimal("1.2"), Decimal("2.5"), None, 5)
PEDIATRIC_PD = Measure("ktv_pediatric_pd", Decimal("1.8"), Decimal(5), 6)


@dataclass(frozen=True)
class Reading:
    """What one claim says, under the measure that the patient's age on that claim selects."""

    claim: Claim
    measure: Measure | None
    value: Decimal | None
    is_in_range: bool
    is_expired: bool
    set_aside: str | None


def measure_for(program, modality, is_adult):
    if modality == "pd" or (modality == "other_pd" and program == "dfc"):
        return ADULT_PD if is_adult else PEDIATRIC_PD
    if is_adult:
        return ADULT_HD if modality in HEMODIALYSIS else None
    return PEDIATRIC_HD if modality == "in_center_hd" else None


def value_date(claim):
    dates = [day for code, day in claim.occurrences if code == "51" and day]
    return max([day for day in dates if day <= claim.thru_date] or dates, default=None)


def is_expired(measure, modality, claim):
    day = value_date(claim)
    if day is None:
        return True
    if modality == "in_center_hd":
        return not month_of(claim.from_date) <= day <= claim.thru_date
    return day < add_months(claim.thru_date, -measure.months_valid)


def frequency_fault(measure, claim):
    if measure.frequent_sessions is None:
        return None
    length = (claim.thru_date - claim.from_date).days + 1
    sessions = hemodialysis_sessions(claim)
    weekly = Fraction(7 * sessions, length) if length > 7 else sessions
    if FREQUENT in claim.amounts("D5") or weekly >= measure.frequent_sessions:
        return "frequent_dialysis"
    if length > 7 and weekly <= 2:
        return "infrequent_dialysis"
    return None


def reading(program, patient, modality, claim):
    measure = measure_for(program, modality, age(patient.birth_date, claim.from_date) >= 18)
    values = claim.amounts("D5")
    in_range = [value for value in values if measure and Decimal("0.5") <= value <= measure.highest]
    measured = [value for value in values if value != NOT_MEASURED]
    value = max(in_range) if in_range else (measured or values or [None])[-1]
    family = HEMODIALYSIS if modality in HEMODIALYSIS else PERITONEAL
    set_aside = frequency_fault(measure, claim) if measure else None
    if set_aside != "frequent_dialysis" and modality_and_sessions([claim])[0] not in family:
        set_aside = "claim_of_other_modality"
    expired = measure is None or is_expired(measure, modality, claim)
    return Reading(claim, measure, value, bool(in_range), expired, set_aside)


def selected(program, readings):
    usable = [each for each in readings if not each.set_aside]
    in_range = [each for each in usable if each.is_in_range]
    if program == "dfc":
        current = [each for each in in_range if not each.is_expired]
        return (current or in_range or usable or readings)[-1]
    not_measured = [each for each in usable if each.value == NOT_MEASURED]
    if in_range and not_measured:
        return ([each for each in in_range if value_date(each.claim)] or not_measured)[-1]
    measured = [each for each in usable if each.value not in (None, NOT_MEASURED)]
    return (in_range or measured or not_measured or usable or readings)[-1]


def is_prescribed_frequent(measure, patient, claim):
    return any(
        stay.overlaps(month_of(claim.from_date))
        and stay.modality not in PERITONEAL
        and (stay.sessions_per_week or 0) >= measure.frequent_sessions
        for stay in patient.stays
    )


def hemodialysis_exclusion(program, patient, sessions, readings, chosen):
    if is_prescribed_frequent(chosen.measure, patient, chosen.claim):
        return "prescribed_frequent_dialysis"
    if program == "dfc":
        faults = {each.set_aside for each in readings}
        return min(faults & {"frequent_dialysis", "infrequent_dialysis"}, default=None)
    if FREQUENT in readings[-1].claim.amounts("D5"):
        return "last_claim_is_frequent"
    return "too_few_sessions" if sessions < 7 else None


def outcome(program, chosen):
    value = chosen.value
    if value is None:
        return Verdict("ktv_missing", True)
    if value == NOT_MEASURED:
        return Verdict("ktv_not_measured", True, False, value)
    if not chosen.is_in_range:
        return Verdict("ktv_out_of_range", program == "dfc", False, value)
    if chosen.is_expired:
        return Verdict("ktv_expired", True, False, value)
    if value < chosen.measure.target:
        return Verdict("ktv_below_target", True, False, value)
    return Verdict("ktv_meets_target", True, True, value)


def judge(program, patient, start, claims):
    """The one measure that a month can count in and its verdict, or None if no measure fits."""
    if patient.birth_date is None:
        return None
    modality, sessions = modality_and_sessions(claims)
    readings = [reading(program, patient, modality, claim) for claim in claims]
    chosen = selected(program, readings)
    if chosen.measure is None:
        return None
    reason = None
    if start is None or (chosen.claim.from_date - start).days < 90:
        reason = "esrd_under_90_days"
    elif modality in HEMODIALYSIS:
        reason = hemodialysis_exclusion(program, patient, sessions, readings, chosen)
    reason = reason or chosen.set_aside
    return chosen.measure.measure_id, Verdict(reason) if reason else outcome(program, chosen)
