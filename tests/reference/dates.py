"""Calendar arithmetic."""

import calendar
from datetime import date, timedelta
from functools import cache

DAY = timedelta(1)


def days(first, last):
    return [date.fromordinal(day) for day in range(first.toordinal(), last.toordinal() + 1)]


@cache
def month_of(day):
    return day.replace(day=1)


@cache
def month_end(day):
    return day.replace(day=calendar.monthrange(day.year, day.month)[1])


@cache
def add_months(day, count):
    year, month = divmod(day.year * 12 + day.month - 1 + count, 12)
    first = date(year, month + 1, 1)
    return first.replace(day=min(day.day, month_end(first).day))


def months(first, last):
    month = month_of(first)
    while month <= last:
        yield month
        month = add_months(month, 1)


def age(born, day):
    return day.year - born.year - ((day.month, day.day) < (born.month, born.day))


def run_start(some_days, day):
    """The first of the unbroken run of `some_days` that holds `day`."""
    while day - DAY in some_days:
        day -= DAY
    return day
