"""A patient's final claims, and which of those are covered stays and ESRD dialysis."""

from collections import defaultdict
from dataclasses import replace

from reference.dates import DAY, month_of
from reference.reversals import net_of_reversals
from reference.versions import bill_type, frequency, is_institutional, processed, standing_versions

NOT_HOSPITAL_STAYS = ("12", "13", "14", "18", "2", "3", "41", "7", "81", "82", "83", "85")
NOT_HOSPITALS = (("1500", "1799"), ("1990", "1999"), ("5000", "6499"))


def claim_order(claim):
    return claim.thru_date, claim.from_date, processed(claim), claim.claim_id


def is_late_charge(claim):
    return frequency(claim) == "5"


def is_covered(claim):
    """Medicare neither refused it nor left it to a Medicare Advantage plan."""
    asks_for_payment = claim.non_payment_reason == "P" and is_institutional(claim)
    return not (
        frequency(claim) == "0"
        or (claim.non_payment_reason not in (None, "~") and not asks_for_payment)
        or claim.is_medicare_advantage
        or {"04", "21", "69", "C4"} & set(claim.conditions)
    )


def is_hospital_stay(claim):
    is_swing_bed = (claim.ccn or "")[2:3] in ("U", "W", "Y", "Z")
    number = (claim.ccn or "")[2:]
    if not claim.bill_type and any(first <= number <= last for first, last in NOT_HOSPITALS):
        return False
    return (
        claim.claim_type == "inpatient"
        and is_covered(claim)
        and not (is_swing_bed or bill_type(claim).startswith(NOT_HOSPITAL_STAYS))
    )


def is_acute_kidney_injury(claim):
    return bill_type(claim).startswith("72") and (
        "84" in claim.conditions or any(line.hcpcs_code == "G0491" for line in claim.lines)
    )


def leaves_patient_in(claim):
    status = claim.discharge_status
    return status == "30" if status not in (None, "00") else frequency(claim) in ("2", "3")


def continues(claim, earlier):
    end = max(old.thru_date for old in earlier)
    if is_late_charge(claim):
        return claim.from_date <= end
    return claim.from_date <= end + DAY and any(
        leaves_patient_in(old) for old in earlier if old.thru_date == end
    )


def with_stays_joined(claims):
    """Gives each bill of a stay the stay's admission date."""
    billed, stays = defaultdict(list), defaultdict(list)
    for claim in sorted(
        (claim for claim in claims if claim.claim_type == "inpatient"),
        key=lambda c: (c.from_date, is_late_charge(c), c.thru_date, c.claim_id),
    ):
        key = claim.ccn, is_hospital_stay(claim)
        if not (billed[key] and continues(claim, billed[key])):
            stays[key].append([])
        stays[key][-1].append(claim)
        billed[key].append(claim)
    joined = [claim for claim in claims if claim.claim_type != "inpatient"]
    for bills in (bills for own in stays.values() for bills in own):
        admitted = min(claim.admit_date or claim.from_date for claim in bills)
        joined += [replace(claim, admit_date=admitted) for claim in bills]
    return joined


def final_claims(claims):
    return with_stays_joined(net_of_reversals(standing_versions(claims)))


def month_claims(bills):
    """The bills that describe a month. Late charges and refunds add only their money."""
    refunds = [c for c in bills if (c.paid_amount or 0) < 0 and c.is_final_action is None]
    bills = [claim for claim in bills if claim not in refunds]
    ordinary = [claim for claim in bills if is_covered(claim) and not is_late_charge(claim)]
    late = [claim for claim in bills if ordinary and is_covered(claim) and is_late_charge(claim)]
    used = ordinary or bills
    extra = sum(claim.paid_amount or 0 for claim in refunds + late)
    if extra and used and used[-1].paid_amount is not None:
        used[-1] = replace(used[-1], paid_amount=used[-1].paid_amount + extra)
    return used


def claims_by_month(claims):
    """{(ccn, month): ESRD dialysis claims}, with the month's last claim last."""
    grouped = defaultdict(list)
    for claim in sorted(claims, key=claim_order):
        if bill_type(claim).startswith("72") and claim.ccn and not is_acute_kidney_injury(claim):
            grouped[claim.ccn, month_of(claim.from_date)].append(claim)
    return {key: used for key, bills in grouped.items() if (used := month_claims(bills))}


def dialysis_claims(claims):
    return [claim for used in claims_by_month(claims).values() for claim in used]
