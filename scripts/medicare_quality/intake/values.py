"""SQL that reads a cell as a code, a date, a number or a flag. It gives NULL where it cannot."""

import re
from dataclasses import dataclass
from datetime import date

from medicare_quality.intake import dates, identifiers
from medicare_quality.intake.tables import Column, Role
from medicare_quality.warehouse import literal

# These stand in a cell for a value that the file does not hold. No column takes them.
UNCALCULATED = "#FORMULA NOT CALCULATED"
_ROUNDED = "#NUMBER ROUNDED"

_NOT_A_NUMBER = ("NAN", "-NAN", "<NA>")
_NO_TEXT = ("", "NULL", "NA", "N/A", "#N/A", "\\N")
_NO_CODE = (*_NO_TEXT, *_NOT_A_NUMBER, "NONE", ".", "~")
_NO_IDENTIFIER = ("", *_NOT_A_NUMBER, "NULL", "#N/A", "\\N", ".", "~")
_NO_VALUE = (
    *_NO_CODE,
    *("NAT", "-", "--"),
    *("NO SCORE", "NO RATE", "NO RATIO", "NOT AVAILABLE", "NOT APPLICABLE"),
)

# A comma that cannot be a thousands separator.
DECIMAL_COMMA = r"[-+$]*(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+) ?%?"

# Aggregates over a file's cells.
IS_DECIMAL_COMMA = (
    f"bool_or(regexp_full_match(cell, '{DECIMAL_COMMA}')) "
    r"and not bool_or(regexp_matches(cell, '\d\.\d') and not contains(cell, ','))"
)


@dataclass(frozen=True)
class NumberStyle:
    """How a file writes numbers. Without `group`, 1,234 could be either kind and is refused.

    `float_codes` are the kinds of ICD code that it holds as numbers. None is not yet known.
    """

    point: str = "."
    group: str | None = ","
    has_day_numbers: bool = False
    day_zero: date = dates.SPREADSHEET_DAY_ZERO
    float_codes: frozenset[Role] | None = None


def cell_text(cell: str, cell_type: str = "VARCHAR", column: Column | None = None) -> str:
    text = f"cast({cell} as varchar)"
    if cell_type not in identifiers.EXACT_BELOW and not cell_type.startswith("DECIMAL"):
        return f"trim({text}, ' \t\r\n\x1a\u00a0' || chr(0))"
    # A data frame stores a code, an identifier or a date as a number, and no value as NaN.
    limit = identifiers.EXACT_BELOW.get(cell_type)
    is_rounded = "false"
    if limit and column and column.data_type in ("string", "date"):
        is_rounded = f"abs({cell}) >= {limit}"
    # Whether 428.0 is an ICD code with its dot is decided from the whole file, as it is in text.
    if not (limit and column and column.role in (Role.DIAGNOSIS, Role.PROCEDURE)):
        text = rf"regexp_replace({text}, '\.0+$', '')"
    return f"case when isnan({cell}) then null when {is_rounded} then '{_ROUNDED}' else {text} end"


def is_blank(text: str, column: Column) -> str:
    spellings: tuple[str, ...]
    if column.data_type != "string":
        spellings = _NO_VALUE
    elif column.role == Role.TEXT:
        spellings = _NO_TEXT if column.may_be_blank else ("",)
    elif column.may_be_blank:
        spellings = _NO_CODE
    else:
        spellings = _NO_IDENTIFIER if column.name.endswith("_id") else ("", *_NOT_A_NUMBER)
    blank = f"upper({text}) in ({', '.join(map(literal, spellings))})"
    if column.data_type == "date":
        blank += f" or {dates.is_placeholder(text)}"
    return f"coalesce({blank}, true)"


def stored(cell: str, cell_type: str, column: Column) -> str | None:
    """A file's own value, where it needs no reading as text."""
    if (cell_type, column.data_type) == ("VARCHAR", "string"):
        # Most codes need nothing done. Every word for no value begins with N.
        return f"case when regexp_full_match({cell}, '[0-9A-MO-Za-mo-z][\\w-]*') then {cell} end"
    if (cell_type, column.data_type) == ("DATE", "date"):
        return f"case when {cell} between date '1800-01-01' and date '9999-12-31' then {cell} end"
    is_exact = cell_type.startswith("DECIMAL") and column.data_type.startswith("decimal")
    is_number = column.data_type == "integer" or column.data_type.startswith("decimal")
    if is_exact or (is_number and cell_type in ("SMALLINT", "INTEGER", "BIGINT")):
        return f"try_cast({cell} as {column.data_type})"
    return None


def parsed(text: str, column: Column, style: NumberStyle) -> str:
    if column.data_type == "string":
        return _string(text, column, style)
    if column.data_type == "date":
        day_zero = style.day_zero if style.has_day_numbers else None
        return dates.parsed(text, day_zero, column.required)
    if column.data_type == "boolean":
        return (
            f"case when upper({text}) in ('TRUE', 'T', 'YES', 'Y', '1', '1.0') then true "
            f"when upper({text}) in ('FALSE', 'F', 'NO', 'N', '0', '0.0') then false end"
        )
    number = f"coalesce({_plain_number(text, style)}, '-' || {_plain_number(_owed(text), style)})"
    if column.data_type == "integer":
        return rf"try_cast(regexp_extract({number}, '^([-+]?\d+)(\.0*)?$', 1) as integer)"
    return f"try_cast({number} as {column.data_type})"


def expectation(column: Column, text: str = "") -> str:
    if text == UNCALCULATED:
        return (
            "there: the cell has a formula that was never calculated. "
            "Open the workbook in a spreadsheet program, and save it"
        )
    if column.data_type == "string":
        return identifiers.expectation(text)
    if text == _ROUNDED:
        return "exact: it was stored as a number with too few digits. Export it again as text"
    if column.data_type == "date" and re.fullmatch(dates.DAY_NUMBER, text):
        return (
            "a clear date. It could count days from 1900 or, as SAS does, from 1960. "
            "Export it with a date format"
        )
    limit = _limit(column.data_type)
    if limit and re.fullmatch(r"[-+]?\d+(\.\d*)?", text) and abs(float(text)) >= limit:
        return f"small enough for this column, whose numbers are under {limit:,}"
    return {
        "date": "a date. Write it as 2016-01-31 or 1/31/2016, with a four-digit year",
        "boolean": "yes or no. Write true or false",
        "integer": "a whole number",
    }.get(column.data_type, "a number. Write it as 1234.5")


def _limit(data_type: str) -> int | None:
    if digits := re.fullmatch(r"decimal\((\d+), ?(\d+)\)", data_type):
        return int(10 ** (int(digits[1]) - int(digits[2])))
    return 2**31 if data_type == "integer" else None


def _string(text: str, column: Column, style: NumberStyle) -> str:
    value = text
    if column.role != Role.TEXT:
        are_floats = None if style.float_codes is None else column.role in style.float_codes
        value = identifiers.restored(text, column.role, are_floats)
    is_absent = f"{text} in ('{UNCALCULATED}', '{_ROUNDED}')"
    return f"case when not ({is_blank(text, column)} or {is_absent}) then {value} end"


def _owed(text: str) -> str:
    """The size of a negative as ledgers print it. A bare (5) is more often a footnote's mark."""
    pattern = r"^(?:\((\$.+|\d+[.,].+)\)|([$\d].*)-|" + "\N{MINUS SIGN}(.+))$"
    return rf"regexp_replace({text}, '{pattern}|.*', '\1\2\3')"


def _plain_number(text: str, style: NumberStyle) -> str:
    bare = rf"regexp_replace(regexp_replace({text}, '^(-?)\$ ?', '\1'), ' ?%$', '')"
    point = f"[{style.point}]"
    branches = [
        rf"when regexp_full_match({bare}, '[-+]?(\d+{point}?\d*|{point}\d+)([eE][-+]?\d+)?') "
        f"then replace({bare}, '{style.point}', '.')"
    ]
    if style.group:
        branches.append(
            f"when regexp_full_match({bare}, "
            rf"'-?[1-9]\d{{0,2}}([{style.group}]\d{{3}})+({point}\d+)?') "
            f"then replace(replace({bare}, '{style.group}', ''), '{style.point}', '.')"
        )
    else:
        branches.append(
            rf"when regexp_full_match({bare}, '-?[1-9]\d{{0,2}}(,\d{{3}})+\.\d+') "
            f"then replace({bare}, ',', '')"
        )
    return f"case {' '.join(branches)} end"
