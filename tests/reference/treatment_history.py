"""Who treated a patient each day, and who answers for that day.

Measures Manual v1.0, 2.12.2.4, 2.13.2.4.3, 2.14.2.6 and 2.15.2.5.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

from reference.dates import DAY, days, run_start
from reference.esrd_start import transplant_dates
from reference.final_action import dialysis_claims
from reference.hospital_events import death_date


@dataclass
class Spell:
    """Unbroken days at one facility. Only `last_seen` and earlier days have a record."""

    ccn: str
    is_return: bool
    days: list[date] = field(default_factory=list)
    last_seen: date | None = None
    ending: str = "continuing"


def stops_of(patient):
    """(first day without dialysis, why, the one facility it applies to if it is a transfer)."""
    stops = [(day, "transplant", None) for day in transplant_dates(patient)]
    for stay in patient.stays:
        if stay.discharge_reason in ("withdrawal", "recovery"):
            stops.append((stay.discharge_date + DAY, stay.discharge_reason, None))
        elif stay.discharge_reason == "transfer":
            stops.append((stay.discharge_date + DAY, "transfer", stay.ccn))
    return stops


def recorded_days(records, stops, are_stays):
    """{ccn: days}. A record that is open at a stop says nothing about the days after it."""
    recorded = defaultdict(set)
    for ccn, first, last in records:
        for day, reason, only_at in stops:
            was_open = first <= day if reason == "transplant" else first < day
            if reason == "transfer" and are_stays:
                was_open = first < day - DAY
            if was_open and only_at in (None, ccn):
                last = min(last, day - DAY)
        recorded[ccn].update(days(first, last))
    return recorded


def latest_arrival(recorded, candidates, day):
    """Of facilities that share a day, the last to be joined, and then the first to be left."""

    def order(ccn):
        end = day
        while end + DAY in recorded[ccn]:
            end += DAY
        return day - run_start(recorded[ccn], day), end, ccn

    return candidates[0] if len(candidates) == 1 else min(candidates, key=order)


def daily_evidence(patient, claims, stops, last):
    """{day: ccn}. An admission outranks a paid claim, and a claim a form."""
    forms = [
        (form.ccn, form.dialysis_start_date, form.dialysis_start_date)
        for form in patient.forms
        if form.ccn and form.dialysis_start_date
    ]
    billed = [
        (claim.ccn, claim.from_date, claim.thru_date)
        for claim in dialysis_claims(claims)
        if claim.paid_amount != 0
    ]
    stays = [(stay.ccn, stay.admit_date, stay.discharge_date or last) for stay in patient.stays]
    evidence = {}
    for records in (stays, billed, forms):
        clipped = [(ccn, first, min(end, last)) for ccn, first, end in records]
        recorded = recorded_days(clipped, stops, records is stays)
        for day in set().union(*recorded.values()) - evidence.keys():
            candidates = [ccn for ccn in recorded if day in recorded[ccn]]
            evidence[day] = latest_arrival(recorded, candidates, day)
    return evidence


def treatment_spells(patient, claims, last):
    last = min(last, death_date(patient, claims) or last)
    stops = stops_of(patient)
    evidence = daily_evidence(patient, claims, stops, last)
    spells, current, seen, is_off_dialysis = [], None, None, False
    for day in days(min([*evidence, *(stop[0] for stop in stops), last]), last):
        ccn = evidence.get(day)
        for stop_day, reason, only_at in stops:
            if stop_day != day:
                continue
            is_off_dialysis |= reason != "transfer"
            if current and not ccn and only_at in (None, current.ccn):
                current.ending, current = reason, None
        if not ccn and seen and (day - seen).days > 365:
            is_off_dialysis = True
            if current:
                current.ending, current = "lost_to_follow_up", None
        if ccn and current and current.ccn != ccn:
            current.ending, current = "transfer", None
        if ccn and not current:
            current = Spell(ccn, is_return=is_off_dialysis)
            spells.append(current)
        if ccn:
            current.last_seen, seen, is_off_dialysis = day, day, False
        if current:
            current.days.append(day)
    return spells


def attributed_days(patient, claims, spells, start, last):
    """{day: ccn}, from day 61 at a facility and day 91 of ESRD until 60 days after leaving."""
    last = min(last, death_date(patient, claims) or last)
    attributed = {}
    for spell in spells:
        arrived, left = spell.days[0], spell.days[-1]
        treated = days(arrived, spell.last_seen) if spell.is_return else spell.days
        if len(treated) < 60 or (left - start).days < 90:
            continue
        if spell.ending in ("transfer", "withdrawal", "recovery"):
            left += 60 * DAY
        later_transplants = [day for day in transplant_dates(patient) if day > arrived]
        end = min([left, last, *(day - DAY for day in later_transplants)])
        for day in days(max(arrived + 60 * DAY, start + 90 * DAY), end):
            attributed[day] = spell.ccn
    return attributed
