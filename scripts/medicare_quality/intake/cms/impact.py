"""The headers of CMS's IPPS impact file, which are named after its year and its two groupers."""

import re
from collections.abc import Sequence

from medicare_quality.intake.cms.headers import STATED_YEAR
from medicare_quality.intake.tables import plain_name

KIND = "impact"

_BY_GROUPER = re.compile(r"(?:caseta|tacmi)v?(\d\d)")
# Version 44 of the MS-DRG grouper is FY2027's.
_YEAR_OF_GROUPER_ZERO = 1983


def of_its_year(cells: Sequence[str]) -> tuple[int, list[str]] | None:
    """The file's year, and its headers less those of another year. None for any other file."""
    years, grouped, indexed = {}, set(), set()
    for cell in cells:
        name = plain_name(cell)
        if grouper := _BY_GROUPER.fullmatch(name):
            years[cell] = _YEAR_OF_GROUPER_ZERO + int(grouper[1])
            grouped.add(years[cell])
        elif stated := STATED_YEAR.match(name):
            years[cell] = int(stated[1])
            indexed |= {years[cell]} if name.endswith("wageindex") else set()
    if not grouped:
        return None
    year = max(indexed or grouped)
    priced = year if year in grouped else max(grouped)
    return year, [
        cell
        for cell in cells
        if cell not in years
        or years[cell] == (priced if _BY_GROUPER.fullmatch(plain_name(cell)) else year)
    ]
