"""The services that make up an episode's observed cost. A.3."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from reference.codes import seed
from reference.dates import DAY, days
from reference.episodes.measures import Rule
from reference.episodes.records import Service
from reference.episodes.rules import first_rule

QUALIFYING_GAP = 30 * DAY
PRECISION = Decimal("0.0001")


@dataclass
class Assigned:
    service: Service
    basis: str
    amount: Decimal
    rule: Rule | None = None


def is_inpatient_visit(service):
    return (
        service.claim.claim_type == "carrier"
        and service.code is not None
        and any(
            row["first_code"] <= service.code <= row["last_code"]
            for row in seed("inpatient_visit_codes")
        )
    )


def follows_trigger_stay(episode, snf, stays):
    """A qualifying stay is known by its admission date."""
    if snf.qualifying_admit_date:
        return snf.qualifying_admit_date == episode.stay.admitted
    ended = [s for s in stays if snf.admitted - QUALIFYING_GAP <= s.discharged <= snf.admitted]
    return max((s.admitted for s in ended), default=None) == episode.stay.admitted


def prorated(episode, service):
    billed = days(service.claim.from_date, service.claim.thru_date)
    inside = [day for day in billed if episode.in_window(day)]
    return (service.amount * len(inside) / len(billed)).quantize(PRECISION, ROUND_HALF_UP)


def assigned_services(measure, episode, history, seen):
    """Each service is assigned once, on the first basis that takes it."""
    assigned = {}

    def assign(service, basis, rule=None, amount=None):
        assigned.setdefault(service.key, Assigned(service, basis, amount or service.amount, rule))

    paid = [service for service in history.services if service.is_paid]
    in_window = [service for service in paid if episode.in_window(service.day)]
    trigger_claims = {
        service.claim.claim_id
        for service in history.services
        if service.code in measure.trigger_codes
        and episode.in_window(service.day)
        and episode.in_trigger_day_or_stay(service.day)
    }
    for service in in_window:
        if episode.stay and service.claim in episode.stay.claims:
            assign(service, "trigger_stay")
        elif service.claim.claim_id in trigger_claims:
            assign(service, "trigger_claim")
        elif (
            episode.stay
            and service.claim.claim_type in ("carrier", "dme")
            and episode.stay.covers(service.day)
        ):
            assign(service, "during_stay")

    for service in in_window:
        if service.key not in assigned and (
            rule := first_rule(measure, episode, service, history, seen)
        ):
            assign(service, "rule", rule)

    admissions = [
        row.service.claim
        for row in assigned.values()
        if row.service.claim.claim_type == "inpatient" and row.service.day >= episode.trigger_date
    ]
    for service in in_window:
        if is_inpatient_visit(service) and any(
            claim.admitted <= service.day <= claim.discharged for claim in admissions
        ):
            assign(service, "inpatient_visit")

    for service in paid:
        if (
            service.category == "snf"
            and episode.stay
            and follows_trigger_stay(episode, service.claim, history.stays)
            and (amount := prorated(episode, service))
        ):
            assign(service, "snf", amount=amount)
    return list(assigned.values())
