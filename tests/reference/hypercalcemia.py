"""Hypercalcemia. Measures Manual v1.0, 2.7."""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from reference.dates import add_months, age, days, month_end, month_of, months, run_start
from reference.records import Verdict


def monthly_values(program, patient, ccn):
    labs = [
        lab
        for lab in patient.labs
        if lab.test == "calcium" and lab.value is not None
        if (lab.ccn == ccn if program == "qip" else Decimal("0.1") < lab.value <= 20)
    ]
    labs.sort(key=lambda lab: (lab.collected_date, lab.value))
    return {month_of(lab.collected_date): lab.value for lab in labs}


def days_present(patient, last):
    present = {}
    for stay in patient.stays:
        span = days(stay.admit_date, min(last, stay.discharge_date or last))
        present.setdefault(stay.ccn, set()).update(span)
    return present


def dfc_exclusion(present, values, ccn, month):
    whole = [name for name in present if present[name].issuperset(days(month, month_end(month)))]
    if ccn not in whole:
        return "not_at_facility_all_month"
    if len(whole) > 1 and ccn != max(sorted(whole), key=lambda c: run_start(present[c], month)):
        return "attributed_elsewhere"
    return None if month in values else "no_calcium"


def qip_exclusion(present, values, month):
    if month_end(month) not in present:
        return "discharged_before_month_end"
    if len(present.intersection(days(add_months(month, -2), month_end(month)))) < 30:
        return "too_few_days_at_facility"
    period = months(date(month.year - 1, 11, 1), date(month.year, 12, 1))
    if sum(each in values for each in period) < 3:
        return "too_few_calcium_months"
    return None


def judge(program, patient, start, present, values, ccn, month):
    if patient.birth_date is None:
        return Verdict("age_unknown")
    if age(patient.birth_date, month) < 18:
        return Verdict("too_young")
    if (month - start).days < 90:
        return Verdict("esrd_under_90_days")
    if patient.death_date and patient.death_date < month_end(month):
        return Verdict("died_before_month_end")
    if program == "dfc":
        reason = dfc_exclusion(present, values, ccn, month)
    else:
        reason = qip_exclusion(present[ccn], values, month)
    recent = [values[each] for each in months(add_months(month, -2), month) if each in values]
    if reason or not recent:
        return Verdict(reason or "no_calcium")
    average = sum(recent) / len(recent)
    compared = average.quantize(Decimal("0.1"), ROUND_HALF_UP) if program == "qip" else average
    is_high = compared > Decimal("10.2")
    shown = average.quantize(Decimal("0.0001"), ROUND_HALF_UP)
    return Verdict("calcium_high" if is_high else "calcium_not_high", True, is_high, shown)


def hypercalcemia_months(program, patient, start, first, last):
    present = days_present(patient, last)
    for ccn in present:
        values = monthly_values(program, patient, ccn)
        for month in sorted({month_of(day) for day in present[ccn] if day >= first}):
            yield ccn, month, judge(program, patient, start, present, values, ccn, month)
