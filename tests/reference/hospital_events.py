"""Deaths, admissions and transfusions. Measures Manual v1.0, 2.13.2.3, 2.14.2.2 and 2.15.2.3."""

from reference.codes import is_listed, listed
from reference.dates import DAY
from reference.esrd_start import transplant_dates


def admitted(claim):
    return claim.admit_date or claim.from_date


def discharged(claim):
    return claim.discharge_date or claim.thru_date


def inpatient_claims(claims):
    inpatient = [claim for claim in claims if claim.claim_type == "inpatient"]
    return sorted(inpatient, key=lambda claim: (admitted(claim), discharged(claim), claim.claim_id))


def death_date(patient, claims):
    left = [stay.discharge_date for stay in patient.stays if stay.discharge_reason == "death"]
    died = [discharged(c) for c in inpatient_claims(claims) if c.discharge_status == "20"]
    return patient.death_date or max(left or died, default=None)


def admission_dates(claims):
    dates, end = [], None
    for claim in inpatient_claims(claims):
        if end is None or admitted(claim) > end + DAY:
            dates.append(admitted(claim))
        end = max(end or discharged(claim), discharged(claim))
    return dates


def inpatient_transfusions(claim):
    procedures = [
        (code, day)
        for code, day in claim.procedures
        if is_listed("transfusion", "procedure", claim, code)
    ]
    if procedures:
        dated = [day for _, day in set(procedures) if day]
        return dated + [admitted(claim) for _, day in procedures if day is None]
    revenue = any(x.revenue_code in listed("transfusion", "revenue_code") for x in claim.lines)
    value = claim.amounts(*listed("transfusion", "value_code"))
    return [admitted(claim)] if revenue or value else []


def transfusion_dates(patient, claims):
    dates = []
    for claim in inpatient_claims(claims):
        if not any(
            admitted(claim) <= day <= discharged(claim) for day in transplant_dates(patient)
        ):
            dates += inpatient_transfusions(claim)
    outpatient = {
        line.service_date or claim.from_date
        for claim in claims
        if claim.claim_type == "outpatient"
        for line in claim.lines
        if line.hcpcs_code in listed("transfusion", "hcpcs_code")
    }
    return dates + sorted(outpatient)
