"""Which lines open an episode, and its window and sub-group. A.1."""

from reference.dates import DAY
from reference.episodes.records import Episode
from reference.episodes.services import dated_codes


def trigger_lines(measure, services):
    return [
        service
        for service in services
        if service.claim.claim_type == "carrier" and service.code in measure.trigger_codes
    ]


def concurrent_stay(measure, stays, day):
    return next((s for s in stays if s.drg in measure.relevant_drgs and s.covers(day)), None)


def fault(measure, service):
    if not service.is_paid:
        return "no_payment"
    if not measure.is_eligible(service.line):
        return "ineligible_specialty"
    if measure.has_modifier(service.line, "post_operative_modifier"):
        return "post_operative"
    return None


def candidates(measure, history):
    """For each line with a trigger code, the episode that it would open, and why it does not."""
    days_taken, stays_taken = [], []
    lines = trigger_lines(measure, history.services)
    for service in sorted(lines, key=lambda s: (s.day, -s.amount, s.key)):
        stay = concurrent_stay(measure, history.stays, service.day)
        reason = fault(measure, service)
        if not reason:
            if service.day in days_taken:
                reason = "not_highest_cost"
            elif stay in stays_taken:
                reason = "later_in_stay"
            days_taken.append(service.day)
            if stay:
                stays_taken.append(stay)
        day = stay.admitted if stay else service.day
        start, end = day - measure.pre_trigger_days * DAY, day + measure.post_trigger_days * DAY
        yield Episode(service, stay, day, start, end), reason


def sub_group(measure, episode):
    """Of the rows that fit, the one with the longest diagnosis, and then the first by name."""
    if not measure.sub_groups:
        return "all"
    trigger = episode.trigger
    diagnoses = [code for code, _ in dated_codes(trigger.claim, "diagnosis")]
    fitting = [
        row
        for row in measure.sub_groups
        if row.code == trigger.code
        and (not row.diagnosis or any(code.startswith(row.diagnosis) for code in diagnoses))
    ]
    fitting.sort(key=lambda row: (-len(row.diagnosis or ""), row.sub_group))
    return fitting[0].sub_group if fitting else None
