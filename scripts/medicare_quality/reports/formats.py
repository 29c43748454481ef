"""How figures are shown, on pages and in the terminal."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cache

from medicare_quality.reports.results import Row

SMALLEST_SHOWN = 11
NONE = "\N{EN DASH}"
_FRACTIONS = (Decimal, float)


def shown(value: object, places: int = 4) -> str:
    if value is None:
        return NONE
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, _FRACTIONS):
        text = f"{value:z,.{places}f}"
        return text.rstrip("0").rstrip(".") if places else text
    return str(value)


def is_small(count: Decimal | float | None) -> bool:
    return count is not None and 0 < count < SMALLEST_SHOWN


def count(value: Decimal | float | None) -> str:
    return f"<{SMALLEST_SHOWN}" if is_small(value) else shown(value, 1)


def dollars(value: Decimal | None) -> str:
    if value is None:
        return NONE
    return f"{'-' if round(value) < 0 else ''}${abs(round(value)):,}"


def chance(probability: Decimal) -> str:
    """A simulation cannot show that something is certain."""
    percent = round(100 * probability)
    return "under 1%" if percent < 1 else "over 99%" if percent > 99 else f"{percent}%"


@cache
def ordinal(number: int | None, otherwise: str = NONE) -> str:
    if number is None:
        return otherwise
    suffix = "th" if 10 < number < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{suffix}"


def change(factor: Decimal | None) -> str:
    """An adjustment factor, as the percent by which payments change."""
    if factor is None:
        return "Not known"
    return "No change" if factor == 1 else f"{100 * (factor - 1):+.2f}%"


def words(code: str | None) -> str:
    return (code or "").replace("_", " ")


def text_table(title: str, rows: Sequence[Row], columns: Iterable[str]) -> str:
    """Aligned columns under a title, less any column that is empty. Nothing without rows."""
    kept = [name for name in columns if any(row[name] is not None for row in rows)]
    lines = [[words(name) for name in kept], *([shown(row[n]) for n in kept] for row in rows)]
    widths = [max(map(len, cells)) for cells in zip(*lines, strict=True)]
    body = ("  " + "  ".join(map(str.ljust, cells, widths)).rstrip() for cells in lines)
    return "\n".join([title, *body]) if rows else ""
