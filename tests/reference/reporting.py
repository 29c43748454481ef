"""Anemia and mineral metabolism patient-months. Measures Manual v1.0, 2.8 and 2.9."""

from decimal import Decimal

from reference.dates import add_months, month_of
from reference.modality import modality_and_sessions
from reference.records import Verdict

NOT_MEASURED = Decimal("99.99")


def exclusion(claims, certified, month):
    modality, sessions = modality_and_sessions(claims)
    if modality in ("other_pd", "undetermined"):
        return "other_modality"
    if modality == "in_center_hd" and sessions < 7:
        return "too_few_sessions"
    if certified and certified >= month:
        return "month_before_reporting_began"
    return None


def is_first_month(patient, monthly, ccn, month):
    if (ccn, add_months(month, -1)) in monthly:
        return False
    stays = [stay for stay in patient.stays if stay.ccn == ccn and stay.overlaps(month)]
    return not stays or any(month_of(stay.admit_date) == month for stay in stays)


def anemia(patient, monthly, certified, ccn, month):
    claims = monthly[ccn, month]
    if reason := exclusion(claims, certified, month):
        return Verdict(reason)
    values = [
        value for claim in claims for code in ("49", "48") for value in sorted(claim.amounts(code))
    ]
    if not values:
        return Verdict("no_hemoglobin", True)
    if measured := [value for value in values if value != NOT_MEASURED]:
        return Verdict("reported", True, True, measured[-1])
    if is_first_month(patient, monthly, ccn, month):
        return Verdict("excused_in_first_month", True, True, NOT_MEASURED)
    return Verdict("hemoglobin_not_measured", True, False, NOT_MEASURED)


def mineral_metabolism(patient, monthly, certified, ccn, month):
    if reason := exclusion(monthly[ccn, month], certified, month):
        return Verdict(reason)
    attributed = {name for name, billed in monthly if billed == month}
    attributed |= {stay.ccn for stay in patient.stays if stay.overlaps(month)}
    labs = [
        lab
        for lab in patient.labs
        if lab.test == "phosphorus" and lab.value is not None
        if month_of(lab.collected_date) == month and lab.ccn in attributed
    ]
    if not labs:
        return Verdict("no_phosphorus", True)
    last = max(labs, key=lambda lab: (lab.collected_date, lab.value))
    return Verdict("reported", True, True, last.value)
