"""Fistula and catheter. Measures Manual v1.0, 2.1, 2.2 and 3.1.2."""

from collections import Counter

from reference.dates import DAY, add_months, age, month_end
from reference.modality import HEMODIALYSIS, MODALITY_OF, modality_and_sessions
from reference.records import Verdict


def access_modifiers(claim):
    return {
        modifier
        for line in claim.lines
        if MODALITY_OF.get(line.revenue_code) in HEMODIALYSIS
        for modifier in line.modifiers
        if modifier in ("V5", "V6", "V7")
    }


def claim_exclusion(program, start, claims):
    last = claims[-1]
    if modality_and_sessions(claims if program == "qip" else [last])[0] not in HEMODIALYSIS:
        return "not_on_hemodialysis"
    latest_start = month_end(last.from_date) if program == "qip" else last.from_date - DAY
    if start is None or start > latest_start:
        return "not_on_esrd_treatment"
    modifiers = access_modifiers(last)
    if {"V6", "V7"} <= modifiers:
        return "fistula_and_graft_reported"
    return None if modifiers else "access_not_reported"


def age_exclusion(patient, day):
    if patient.birth_date is None:
        return "age_unknown"
    return "too_young" if age(patient.birth_date, day) < 18 else None


def access_months(program, patient, start, monthly):
    """Yields (measure, ccn, month, verdict)."""
    faults = {key: claim_exclusion(program, start, claims) for key, claims in monthly.items()}
    reasons = {
        key: age_exclusion(patient, claims[-1].from_date) or faults[key]
        for key, claims in monthly.items()
    }
    eligible = Counter((ccn, month.year) for ccn, month in monthly if not reasons[ccn, month])
    for (ccn, month), claims in monthly.items():
        if reason := reasons[ccn, month]:
            yield "fistula", ccn, month, Verdict(reason)
            yield "catheter", ccn, month, Verdict(reason)
            continue
        window = [(ccn, add_months(month, -back)) for back in range(4)]
        history = [monthly[key] for key in window if key in monthly and not faults[key]]
        yield "fistula", ccn, month, fistula(program, claims[-1], eligible[ccn, month.year])
        yield "catheter", ccn, month, catheter(program, patient, claims[-1], history)


def fistula(program, claim, months_in_year):
    if program == "qip" and months_in_year < 4:
        return Verdict("too_few_months_in_year")
    modifiers = access_modifiers(claim)
    if "V7" in modifiers:
        return Verdict("fistula", True, True)
    return Verdict("graft" if "V6" in modifiers else "catheter", True)


def catheter(program, patient, claim, history):
    if program == "qip" and age_exclusion(patient, claim.from_date - 90 * DAY):
        return Verdict("under_18_and_90_days")
    if program == "qip" and len(history) < 4:
        return Verdict("too_few_consecutive_months")
    if len(history) == 4 and only_catheter(history):
        return Verdict("long_term_catheter", True, True)
    return Verdict("no_long_term_catheter", True)


def only_catheter(months_of_claims):
    reported = set()
    for claims in months_of_claims:
        for claim in claims:
            reported |= access_modifiers(claim)
    return reported == {"V5"}
