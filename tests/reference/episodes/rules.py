"""Whether a service assignment rule fits a service: its codes, timing and prior incidence. A.3."""

from reference.dates import DAY
from reference.episodes.services import dated_codes


def own_codes(service):
    """The high-level codes that a service carries itself."""
    if service.category == "hh":
        return [line.revenue_code[:3] for line in service.lines if line.revenue_code]
    if service.category == "irf":
        # The HIPPS code on revenue center 0024 is a tier, the impairment category and a group.
        hipps = [line.hcpcs_code for line in service.lines if line.revenue_code == "0024"]
        return [service.code, *(code[1:3] for code in hipps if code)]
    return [service.code]


def is_in_group(service, ranges):
    code_type = "hcpcs" if service.line else "drg"
    return any(codes.code_type == code_type and codes.holds(service.code) for codes in ranges)


def detail_codes(service):
    if service.claim.claim_type == "inpatient":
        return [service.code, *(code for code, _ in service.claim.procedures)]
    return [line.hcpcs_code for line in service.lines]


def has_high_level_code(measure, rule, service):
    ranges = measure.groups.get(rule.service_code, ())
    return rule.service_code in own_codes(service) or is_in_group(service, ranges)


def has_service(measure, rule, service):
    return (
        service.category == rule.category
        and has_high_level_code(measure, rule, service)
        and (not rule.detail_code or rule.detail_code in detail_codes(service))
    )


def is_diagnosis(rule, code):
    return not rule.diagnosis or (code is not None and rule.diagnosis in (code[:3], code))


def is_timely(rule, episode, service):
    distance = (service.day - episode.trigger_date).days
    if rule.period == ("pre" if distance >= 0 else "post"):
        return False
    return rule.within_days is None or abs(distance) <= rule.within_days


def is_new_enough(measure, rule, episode, service, history):
    """Earlier care counts in any category, paid or not, by the most specific code of the rule."""
    if rule.incidence in (None, "any"):
        return True
    day = min(episode.trigger_date, service.day)
    first = day - measure.lookback_days * DAY
    prior = [other for other in history.services if first <= other.day < day]
    if rule.detail_code:
        new_service = not any(rule.detail_code in detail_codes(other) for other in prior)
    else:
        new_service = not any(has_high_level_code(measure, rule, other) for other in prior)
    new_diagnosis = not any(
        first <= dated < day and is_diagnosis(rule, code)
        for claim in history.claims
        for code, dated in dated_codes(claim, "diagnosis")
    )
    return {
        "new": new_service,
        "new_service": new_service,
        "new_diagnosis": new_diagnosis,
        "new_service_or_diagnosis": new_service or new_diagnosis,
        "new_service_and_diagnosis": new_service and new_diagnosis,
    }[rule.incidence]


def first_rule(measure, episode, service, history, seen):
    """The lowest-numbered rule that fits. Options that turn the service away are noted."""
    for rule in measure.rules:
        if not (has_service(measure, rule, service) and is_diagnosis(rule, service.diagnosis)):
            continue
        if not is_timely(rule, episode, service):
            seen["turned away by timing"].add(rule.period or "both")
        elif not is_new_enough(measure, rule, episode, service, history):
            seen["turned away by incidence"].add(rule.incidence)
        else:
            return rule
    return None
