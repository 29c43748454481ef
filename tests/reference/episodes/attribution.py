"""The clinicians that an episode is attributed to. A.2."""

from reference.episodes.triggers import trigger_lines


def clinicians(measure, episode, services):
    """{(tin, npi): role}."""
    roles = {}
    for service in trigger_lines(measure, services):
        line = service.line
        if not (service.is_paid and episode.in_trigger_day_or_stay(service.day)):
            continue
        if not (line.tin and line.npi and measure.is_eligible(line)):
            continue
        if measure.has_modifier(line, "exclusion_modifier"):
            continue
        if measure.has_modifier(line, "assistant_modifier"):
            roles.setdefault((line.tin, line.npi), "assistant")
        else:
            roles[line.tin, line.npi] = "main"
    return roles
