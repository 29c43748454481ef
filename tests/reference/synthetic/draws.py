"""The random source and the setting that every synthetic patient shares."""

import random
from datetime import date
from decimal import Decimal

from reference.dates import DAY, month_end, month_of

FIRST, LAST = date(2015, 1, 1), date(2016, 12, 31)
BILLING_BEGINS = date(2014, 9, 1)

CERTIFIED_DATES = {
    "012501": date(2001, 5, 17),
    "012502": date(2009, 1, 1),
    "052503": date(2014, 12, 31),
    "052504": date(2016, 3, 1),
    "332305": date(2016, 2, 29),
    "333506": None,
}
FACILITIES = list(CERTIFIED_DATES)


class Draws(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def pick(self, *options):
        return self.choice(options)

    def amount(self, options):
        """One of the space-separated decimals, where `-` is a blank."""
        text = self.choice(options.split())
        return None if text == "-" else Decimal(text)

    def near(self, *day_counts):
        """One of the durations, give or take a day."""
        return (self.choice(day_counts) + self.randint(-1, 1)) * DAY

    def day(self, first, last):
        return first + self.randint(0, (last - first).days) * DAY

    def edge_day(self, first=FIRST, last=LAST):
        """A day that is often the first or last of its month."""
        day = self.day(first, last)
        return self.pick(day, day, month_of(day), month_end(day))
