"""The four Kt/V adequacy measures. Measures Manual v1.0, 2.3 to 2.6 and 3.1.3 to 3.1.5."""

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

LOWEST = Decimal("0.5")
FREQUENT, NOT_MEASURED = Decimal("8.88"), Decimal("9.99")


@dataclass(frozen=True)
class Measure:
    name: str
    target: Decimal
    highest: Decimal
    months_valid_at_home: int | None
    frequent_sessions: int | None


ADULT_HD = Measure("ktv_adult_hd", Decimal("1.2"), Decimal("2.5"), 4, 4)
PEDIATRIC_HD = Measure("ktv_pediatric_hd", Decimal("1.2"), Decimal("2.5"), None, 5)
ADULT_PD = Measure("ktv_adult_pd", Decimal("1.7"), Decimal(5), 4, None)
PEDIATRIC_PD = Measure("ktv_pediatric_pd", Decimal("1.8"), Decimal(5), 6, None)


@dataclass
class Report:
    """What one claim says, read by the measure for the patient's age on its from date."""

    claim: Claim
    measure: Measure | None
    value: Decimal | None
    is_in_range: bool


def measure_of(program, modality, years):
    """In 3.1.1 other peritoneal dialysis is peritoneal for DFC, and its own kind for the QIP."""
    if modality == "pd" or (modality == "other_pd" and program == "dfc"):
        return ADULT_PD if years >= 18 else PEDIATRIC_PD
    if modality in HEMODIALYSIS and years >= 18:
        return ADULT_HD
    return PEDIATRIC_HD if modality == "in_center_hd" else None


def report_of(program, patient, modality, claim):
    """The manual allows any of several values out of range. This takes the last."""
    measure = measure_of(program, modality, age(patient.birth_date, claim.from_date))
    values = claim.amounts("D5")
    in_range = [value for value in values if measure and LOWEST <= value <= measure.highest]
    if in_range:
        return Report(claim, measure, max(in_range), True)
    measured = [value for value in values if value != NOT_MEASURED]
    return Report(claim, measure, (measured or values or [None])[-1], False)


def ktv_date(claim):
    """The latest date given. One after the claim's end is used only for want of another."""
    dates = [day for code, day in claim.occurrences if code == "51" and day]
    return max([day for day in dates if day <= claim.thru_date] or dates, default=None)


def is_expired(modality, report):
    claim, day = report.claim, ktv_date(report.claim)
    if day is None:
        return True
    if modality == "in_center_hd":
        return not month_of(claim.from_date) <= day <= claim.thru_date
    return day < add_months(claim.thru_date, -report.measure.months_valid_at_home)


def has_other_modality(modality, claim):
    family = HEMODIALYSIS if modality in HEMODIALYSIS else PERITONEAL
    return modality_and_sessions([claim])[0] not in family


def weekly_sessions(claim):
    """None for a short claim, which has no rate."""
    length = (claim.thru_date - claim.from_date).days + 1
    return Fraction(7 * hemodialysis_sessions(claim), length) if length > 7 else None


def frequency_fault(modality, report):
    """A claim for another modality is not infrequent for having few hemodialysis sessions."""
    claim, measure = report.claim, report.measure
    if modality not in HEMODIALYSIS or measure is None:
        return None
    weekly = weekly_sessions(claim)
    sessions = hemodialysis_sessions(claim) if weekly is None else weekly
    if FREQUENT in claim.amounts("D5") or sessions >= measure.frequent_sessions:
        return "frequent_dialysis"
    if weekly is not None and weekly <= 2 and not has_other_modality(modality, claim):
        return "infrequent_dialysis"
    return None


def claim_fault(modality, report):
    """Why a claim is set aside."""
    if has_other_modality(modality, report.claim):
        return "claim_of_other_modality"
    return frequency_fault(modality, report)


def dfc_choice(modality, reports):
    in_range = [report for report in reports if report.is_in_range]
    current = [report for report in in_range if not is_expired(modality, report)]
    return (current or in_range or reports)[-1]


def qip_choice(reports):
    in_range = [report for report in reports if report.is_in_range]
    not_measured = [report for report in reports if report.value == NOT_MEASURED]
    if in_range and not_measured:
        dated = [report for report in in_range if ktv_date(report.claim)]
        return (dated or not_measured)[-1]
    measured = [report for report in reports if report.value not in (None, NOT_MEASURED)]
    return (in_range or measured or not_measured or reports)[-1]


def choice(program, modality, reports):
    """The claim that stands for the month. When all are set aside, it is the last."""
    usable = [report for report in reports if not claim_fault(modality, report)]
    if not usable:
        return reports[-1]
    return dfc_choice(modality, usable) if program == "dfc" else qip_choice(usable)


def is_prescribed_frequent(patient, report):
    """At any facility. Peritoneal dialysis is daily by nature, so its stays say nothing here."""
    return any(
        (stay.sessions_per_week or 0) >= report.measure.frequent_sessions
        for stay in patient.stays
        if stay.overlaps(month_of(report.claim.from_date)) and stay.modality not in PERITONEAL
    )


def hemodialysis_exclusion(program, patient, modality, reports, chosen):
    if is_prescribed_frequent(patient, chosen):
        return "prescribed_frequent_dialysis"
    if program == "dfc":
        return next(filter(None, (frequency_fault(modality, each) for each in reports)), None)
    if FREQUENT in reports[-1].claim.amounts("D5"):
        return "last_claim_is_frequent"
    _, sessions = modality_and_sessions([report.claim for report in reports])
    return "too_few_sessions" if sessions < 7 else None


def outcome(program, modality, report):
    value = report.value
    if value is None:
        return Verdict("ktv_missing", True)
    if value == NOT_MEASURED:
        return Verdict("ktv_not_measured", True, value=value)
    if not report.is_in_range:
        return Verdict("ktv_out_of_range", program == "dfc", value=value)
    if is_expired(modality, report):
        return Verdict("ktv_expired", True, value=value)
    if value < report.measure.target:
        return Verdict("ktv_below_target", True, value=value)
    return Verdict("ktv_meets_target", True, True, value)


def exclusion(program, patient, start, modality, reports, chosen):
    if start is None or (chosen.claim.from_date - start).days < 90:
        return "esrd_under_90_days"
    reason = None
    if modality in HEMODIALYSIS:
        reason = hemodialysis_exclusion(program, patient, modality, reports, chosen)
    return reason or claim_fault(modality, chosen)


def judge(program, patient, start, claims):
    """(measure id, verdict) for a month's claims at one facility, or None if no measure applies."""
    if patient.birth_date is None:
        return None
    modality, _ = modality_and_sessions(claims)
    reports = [report_of(program, patient, modality, claim) for claim in claims]
    chosen = choice(program, modality, reports)
    if chosen.measure is None:
        return None
    reason = exclusion(program, patient, start, modality, reports, chosen)
    return chosen.measure.name, Verdict(reason) if reason else outcome(program, modality, chosen)
