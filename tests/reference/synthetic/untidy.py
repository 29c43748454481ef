"""Synthetic copies, reversals and placeholders, for the claims of either population."""

from dataclasses import replace
from datetime import date

from reference.dates import DAY

PLACEHOLDERS = [date(9999, 12, 31), date(1900, 1, 1), date(2099, 12, 31), date(1899, 12, 30)]
ADJUSTING = "77777888FGHIJKMPQ"


def fill_blanks(draws, records, *names):
    """Puts placeholders in some of the blank dates."""
    for record in records:
        for name in names:
            if getattr(record, name) is None and draws.chance(0.2):
                setattr(record, name, draws.choice(PLACEHOLDERS))


def negated(line):
    return replace(
        line,
        units=-(line.units or 1),
        standardized_amount=line.standardized_amount and -line.standardized_amount,
    )


def later(claim, suffix, days, **changes):
    day = claim.processed_date + days * DAY
    return replace(claim, claim_id=f"{claim.claim_id}-{suffix}", processed_date=day, **changes)


def reversal(draws, claim):
    """A negative copy, and at times a new bill for the same amount or another."""
    days = draws.pick(0, 9)
    lines = [negated(line) for line in claim.lines]
    yield later(claim, "r", days, paid_amount=-claim.paid_amount, lines=lines)
    if draws.chance(0.7):
        paid = claim.paid_amount + draws.pick(0, 50)
        yield later(claim, "s", days + draws.pick(0, 3), paid_amount=paid)


def refused(draws, claim):
    """Makes the claim one that Medicare did not cover, as bills show it, or seem so by a P."""
    match draws.pick("frequency", "reason", "condition", "plan"):
        case "frequency" if claim.bill_type:
            claim.bill_type = claim.bill_type[:-1] + "0"
        case "condition" if claim.bill_type:
            claim.conditions = [*claim.conditions, draws.pick("04", "69", "21", "C4")]
        case "plan":
            claim.is_medicare_advantage = True
        case _:
            claim.non_payment_reason = draws.pick("B", "N", "00", "P")


def companions(draws, claim):
    """Other claims that a claim with no adjustment may bring with it."""
    if draws.chance(0.02):
        yield later(claim, "d", draws.pick(0, -2, 12))
    elif draws.chance(0.005):
        details = [name for name, value in vars(claim).items() if isinstance(value, list)]
        yield later(claim, "h", 3, **{name: [] for name in details})
    elif draws.chance(0.02) and (claim.paid_amount or 0) > 0:
        yield from reversal(draws, claim)
    elif draws.chance(0.01):
        claim.is_final_action = True
        bill_type = claim.bill_type and claim.bill_type[:-1] + draws.pick("1", "7")
        yield later(claim, "f", 20, bill_type=bill_type, is_final_action=draws.chance(0.7))
    elif draws.chance(0.02) and claim.bill_type and claim.claim_type == "outpatient":
        other = draws.pick({"bill_type": "857"}, {"bill_type": "137", "ccn": "019999"})
        yield later(claim, "o", 20, lines=[], **other)
