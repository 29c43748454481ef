"""Which versions of a patient's claims stand, and which of those are dialysis claims."""

from collections import defaultdict
from datetime import date

from reference.dates import month_of


def bill_type(claim):
    return (claim.bill_type or "")[-3:]


def processing_order(claim):
    return claim.processed_date or date.min, claim.claim_id


def frequency_of(claim):
    return "7" if claim.original_claim_id and not claim.bill_type else bill_type(claim)[2:]


def replay_order(claim):
    """On one day an original comes before the adjustments, which can only follow it."""
    day, claim_id = processing_order(claim)
    return day, frequency_of(claim) in ("7", "8"), claim_id


def claim_order(claim):
    return claim.thru_date, claim.from_date, *processing_order(claim)


def bill(claim):
    return claim.claim_type, claim.ccn, claim.from_date, claim.thru_date


def final_claims(claims):
    """Replays the claims as Medicare processed them. Claims that name each other are a family."""
    known = {claim.claim_id for claim in claims}
    family = {}
    standing = []
    for claim in sorted(claims, key=replay_order):
        named = claim.original_claim_id
        frequency = frequency_of(claim)
        family[claim.claim_id] = claim.claim_id
        if frequency in ("7", "8") and named:
            family[claim.claim_id] = family.get(named, named)
            standing = [c for c in standing if family[c.claim_id] != family[claim.claim_id]]
        if frequency in ("7", "8") and named not in known:
            standing = [c for c in standing if bill(c) != bill(claim)]
        if frequency != "8":
            standing.append(claim)
    return standing


def dialysis_claims(claims):
    return [claim for claim in claims if bill_type(claim).startswith("72") and claim.ccn]


def claims_by_month(claims):
    """{(ccn, month): dialysis claims}, with the month's last claim last."""
    grouped = defaultdict(list)
    for claim in sorted(dialysis_claims(claims), key=claim_order):
        grouped[claim.ccn, month_of(claim.from_date)].append(claim)
    return dict(grouped)
