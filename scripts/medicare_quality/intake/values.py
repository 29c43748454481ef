"""SQL that reads a cell as a date, a number or a flag. It gives NULL where it cannot."""

import re
from dataclasses import dataclass

from medicare_quality.intake.tables import Column
from medicare_quality.warehouse import literal

_NO_TEXT = ("", "NULL", "NA", "N/A", "#N/A", "\\N")
_NO_VALUE = (
    *_NO_TEXT,
    *("NAN", "NAT", "NONE", ".", "-", "--"),
    *("NO SCORE", "NO RATE", "NO RATIO", "NOT AVAILABLE", "NOT APPLICABLE"),
)
_DATE_FORMATS = (
    *("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%m-%d-%Y"),
    *("%d%b%Y", "%d-%b-%Y", "%d %b %Y", "%d %B %Y", "%b %d, %Y", "%B %d, %Y"),
)
_TIME_OF_DAY = r"[ T:]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)? ?([AaPp][Mm]|Z|[+-]\d{2}(:?\d{2})?)?$"

# A comma that cannot be a thousands separator.
DECIMAL_COMMA = r"[-+$]*(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+) ?%?"

# Aggregates over a file's cells.
IS_DECIMAL_COMMA = (
    f"bool_or(regexp_full_match(cell, '{DECIMAL_COMMA}')) "
    r"and not bool_or(regexp_matches(cell, '\d\.\d') and not contains(cell, ','))"
)
# Spreadsheets count days from 1900 and SAS from 1960. SAS does not reach 29,000 until 2039.
IS_SPREADSHEET_DAY = "bool_or(try_cast(cell as double) between 29000 and 73050)"
_DAY_NUMBER = r"[1-9]\d{3,4}(\.\d+)?"


@dataclass(frozen=True)
class NumberStyle:
    """How a file writes numbers. Without `group`, 1,234 could be either kind and is refused."""

    point: str = "."
    group: str | None = ","
    has_day_numbers: bool = False


def cell_text(cell: str, cell_type: str = "VARCHAR") -> str:
    text = f"cast({cell} as varchar)"
    if cell_type in ("DOUBLE", "FLOAT") or cell_type.startswith("DECIMAL"):
        # A code or identifier that a data frame stored as a number.
        return rf"regexp_replace({text}, '\.0+$', '')"
    return f"trim({text}, ' \t\r\n\u00a0' || chr(0))"


def is_blank(text: str, column: Column) -> str:
    if column.data_type != "string":
        spellings: tuple[str, ...] = _NO_VALUE
    else:
        spellings = _NO_TEXT if column.may_be_blank else ("",)
    return f"coalesce(upper({text}) in ({', '.join(map(literal, spellings))}), true)"


def stored(cell: str, cell_type: str, column: Column) -> str | None:
    """A typed file's own value, where it needs no reading as text."""
    if (cell_type, column.data_type) == ("DATE", "date"):
        return f"case when {cell} between date '1800-01-01' and date '9999-12-31' then {cell} end"
    is_exact = cell_type.startswith("DECIMAL") and column.data_type.startswith("decimal")
    is_number = column.data_type == "integer" or column.data_type.startswith("decimal")
    if is_exact or (is_number and cell_type in ("SMALLINT", "INTEGER", "BIGINT")):
        return f"try_cast({cell} as {column.data_type})"
    return None


def parsed(text: str, column: Column, style: NumberStyle) -> str:
    if column.data_type == "string":
        return f"case when not {is_blank(text, column)} then {text} end"
    if column.data_type == "date":
        return _date(text, style)
    if column.data_type == "boolean":
        return (
            f"case when upper({text}) in ('TRUE', 'T', 'YES', 'Y', '1', '1.0') then true "
            f"when upper({text}) in ('FALSE', 'F', 'NO', 'N', '0', '0.0') then false end"
        )
    number = _plain_number(text, style)
    if column.data_type == "integer":
        return rf"try_cast(regexp_extract({number}, '^([-+]?\d+)(\.0*)?$', 1) as integer)"
    return f"try_cast({number} as {column.data_type})"


def expectation(column: Column, text: str = "") -> str:
    if column.data_type == "date" and re.fullmatch(_DAY_NUMBER, text):
        return "a clear date. It could count days from 1900 or, as SAS does, from 1960"
    return {
        "date": "a date. Write it as 2016-01-31 or 1/31/2016, with a four-digit year",
        "boolean": "yes or no. Write true or false",
        "integer": "a whole number",
    }.get(column.data_type, "a number. Write it as 1234.5")


def _date(text: str, style: NumberStyle) -> str:
    formats = ", ".join(map(literal, _DATE_FORMATS))
    day = f"regexp_replace({text}, '{_TIME_OF_DAY}', '')"
    # Only four-digit years pass: strptime would read 1/2/16 as the year 16.
    return rf"""case
        when regexp_full_match({text}, '(18|19|[2-9]\d)\d\d-\d\d-\d\d')
            then try_cast({text} as date)
        when regexp_full_match({text}, '(18|19|20|99)\d{{6}}(\.0)?')
            then cast(try_strptime(left({text}, 8), '%Y%m%d') as date)
        when regexp_matches({day}, '^(18|19|[2-9]\d)\d\d\D|\D(18|19|[2-9]\d)\d\d$')
            then cast(try_strptime({day}, [{formats}]) as date)
        when {style.has_day_numbers} and regexp_full_match({text}, '{_DAY_NUMBER}')
            then date '1899-12-30' + cast(floor(try_cast({text} as double)) as integer)
    end"""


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
