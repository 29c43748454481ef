"""Index discharges and their readmissions. Measures Manual v1.0, 2.12.2."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date

from reference.codes import has_principal_diagnosis, has_procedure, is_cancer_hospital
from reference.deaths import death_date
from reference.final_action import is_late_charge, leaves_patient_in
from reference.hospital_events import admitted, discharged, inpatient_claims
from reference.records import Claim


@dataclass
class HospitalStay:
    claim: Claim
    is_planned: bool


@dataclass
class Episode:
    """Contiguous acute stays: the first says whether it was planned, and the last how it ended."""

    admit_date: date
    is_planned: bool
    closing: Claim


def is_acute(claim):
    """Short-term hospitals are numbered 0001 to 0879, and critical access 1300 to 1399."""
    number = (claim.ccn or "")[2:]
    return number.isdigit() and (1 <= int(number) <= 879 or 1300 <= int(number) <= 1399)


def closeness(claim):
    """Orders a stay's bills by how well they say how it ended."""
    has_left = not leaves_patient_in(claim)
    return not is_late_charge(claim), discharged(claim), has_left, claim.from_date, claim.claim_id


def acute_stays(claims):
    """A stay billed in parts is its last claim, with the procedures of them all."""
    parts = defaultdict(list)
    for claim in filter(is_acute, inpatient_claims(claims)):
        parts[claim.ccn, admitted(claim)].append(claim)
    stays = []
    for billed in parts.values():
        last = max(billed, key=closeness)
        stays.append(HospitalStay(last, is_planned(last, billed)))
    return sorted(
        stays, key=lambda stay: (admitted(stay.claim), discharged(stay.claim), stay.claim.claim_id)
    )


def is_planned(last, parts):
    def performed(name):
        return any(has_procedure(name, claim) for claim in parts)

    if performed("always_planned") or has_principal_diagnosis("always_planned", last):
        return True
    return performed("potentially_planned") and not has_principal_diagnosis("acute", last)


def acute_episodes(claims):
    episodes = []
    for stay in acute_stays(claims):
        claim = stay.claim
        if not episodes or (admitted(claim) - discharged(episodes[-1].closing)).days > 1:
            episodes.append(Episode(admitted(claim), stay.is_planned, claim))
        elif discharged(claim) >= discharged(episodes[-1].closing):
            episodes[-1].closing = claim
    return episodes


def stay_exclusion(claim, died):
    if claim.discharge_status == "20" or (died and died <= discharged(claim)):
        return "died_in_hospital"
    if leaves_patient_in(claim):
        return "not_discharged"
    if claim.discharge_status == "07":
        return "left_against_advice"
    if claim.discharge_status in ("02", "43", "66", "82", "85", "88", "94"):
        return "transferred"
    if is_cancer_hospital(claim.ccn):
        return "cancer_hospital"
    for name in ("cancer_treatment", "psychiatric", "rehabilitation"):
        if has_principal_diagnosis(name, claim):
            return name
    return None


def discharges(patient, claims, treating):
    """Yields (date, ccn, why it is not an index discharge, whether readmitted) for each episode."""
    episodes = acute_episodes(claims)
    died = death_date(patient, claims)
    in_year = Counter()
    for position, episode in enumerate(episodes):
        day = discharged(episode.closing)
        in_year[day.year] += 1
        returns = [((e.admit_date - day).days, e.is_planned) for e in episodes[position + 1 :]]
        is_readmitted = any(gap <= 30 and not planned for gap, planned in returns)
        reasons = {
            "not_on_dialysis_at_discharge": day not in treating,
            "age_unknown": patient.birth_date is None,
            "after_twelfth_admission": in_year[day.year] > 12,
            "readmitted_within_3_days": any(gap <= 3 for gap, _ in returns),
            "died_within_30_days": died and (died - day).days <= 30 and not is_readmitted,
        }
        reason = stay_exclusion(episode.closing, died) or next(filter(reasons.get, reasons), None)
        yield day, treating.get(day), reason, is_readmitted
