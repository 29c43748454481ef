"""CMS's tables, each of which is one file or the pages of one reply of the catalog's API."""

import csv
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import PurePath

from medicare_quality.intake import text_files
from medicare_quality.intake.published import PublishedFile
from medicare_quality.intake.source import Source
from medicare_quality.warehouse import Connection

# A provider's number as it was before a spreadsheet had it.
SAME_CCN = r"ltrim(regexp_replace(upper(ccn), '\.0+$', ''), '0')"

_YEAR = re.compile(
    r"(?<![a-z])(?:[pf]y|(?:payment|fiscal)[ _-]*year)[ _)-]*(20\d\d|[1-3]\d)(?!\d)"
    r"|^qip(\d\d)(?!\d)"
)
_PERIOD_END = re.compile(r"discharge period.* (?:through|to|-) (june|december) \d+, ?(20\d\d)")
_RELEASE = re.compile(
    r"(?<!\d)(?:(?P<m>[01]\d)[_-](?:\d\d[_-])?(?P<y>20\d\d)"
    r"|(?P<year>20\d\d)[_-]?(?P<month>[01]\d)(?:[_-]?\d\d)?)(?!\d)"
)


@dataclass(frozen=True)
class Claim:
    """A year, and what in or about the file gives it."""

    year: int
    ground: str


@dataclass
class Dataset:
    file: PublishedFile
    sources: list[Source]
    roster: frozenset[str]
    rows: int
    has_scores: bool
    # The years of a column, which is not questioned, or else what the file claims to be.
    column_years: frozenset[int]
    claim: Claim | None
    period: str | None
    # Each provider's name and address, which all of one year's QIP files print alike.
    particulars: dict[str, str]

    @property
    def names(self) -> list[str]:
        return [source.name for source in self.sources]

    @property
    def path(self) -> PurePath:
        return path_of(self.sources[0])

    @property
    def program(self) -> str:
        return self.file.kind.removesuffix("_report")

    @property
    def slots(self) -> frozenset[tuple[str, str]]:
        return frozenset(column.slot for column in self.file.columns)

    @property
    def has_totals(self) -> bool:
        return ("", "total_performance_score") in self.slots

    def describes_alike(self, other: "Dataset") -> bool:
        theirs = other.particulars
        if self.descriptive_fields != other.descriptive_fields:
            return True
        return all(theirs.get(ccn, text) == text for ccn, text in self.particulars.items())

    @property
    def descriptive_fields(self) -> set[str]:
        return {field for _, field in self.slots} & {"name", "address", "city"}

    @property
    def stated_rows(self) -> int:
        return max(source.stated_rows or 0 for source in self.sources)


def path_of(source: Source) -> PurePath:
    """Where the user sees it: an archive counts as a folder, and a sheet as its workbook."""
    return PurePath(source.name.removesuffix(f", sheet {source.sheet}"))


def year_in(text: str) -> int | None:
    """The one payment or fiscal year that a name or title gives."""
    years = {2000 + int(long or short) % 100 for long, short in _YEAR.findall(text.lower())}
    return min(years) if len(years) == 1 else None


def released(path: PurePath) -> tuple[int, int] | None:
    """The year and month in the name of the file, or else of the nearest folder that has them."""
    for part in reversed(path.parts):
        if found := _RELEASE.search(part):
            return int(found["y"] or found["year"]), int(found["m"] or found["month"])
    return None


def read_datasets(
    connection: Connection, relation: str, files: Mapping[Source, PublishedFile]
) -> list[Dataset]:
    facts = connection.execute(
        f"""select source_file, list(distinct {SAME_CCN}) filter (ccn is not null),
            count(distinct source_row),
            bool_or(field in ('score', 'total_performance_score') and number_value is not null),
            list(distinct year) filter (year is not null), max(period),
            year(max(date_value) filter (field = 'end_date') + interval 6 month) + 2
        from {relation} group by source_file"""
    ).fetchall()
    by_name = {name: rest for name, *rest in facts}
    particulars = defaultdict[str, dict[str, str]](dict)
    for name, ccn, text in connection.execute(
        f"""select source_file, {SAME_CCN}, string_agg(
            regexp_replace(upper(text_value), '[^A-Z0-9]', '', 'g'), '|' order by field)
        from {relation} where kind = 'qip' and field in ('name', 'address', 'city')
        group by all"""
    ).fetchall():
        particulars[name][ccn] = text
    tables = defaultdict[object, list[Dataset]](list)
    for source, file in files.items():
        if source.name not in by_name:
            continue
        roster, rows, has_scores, years, period, year_of_dates = by_name[source.name]
        is_column = any(column.field == "year" for column in file.columns)
        found = Dataset(
            file,
            [source],
            frozenset(roster or ()),
            rows,
            has_scores,
            frozenset(years or () if is_column else ()),
            claim_of(source, file.header_row, file.stated_year, year_of_dates),
            period,
            particulars[source.name],
        )
        reply = (source.stated_rows, found.slots, found.column_years, found.claim, period)
        _add_page(tables[reply if source.stated_rows else source], found)
    return [dataset for pages in tables.values() for dataset in pages]


def _add_page(earlier: list[Dataset], page: Dataset) -> None:
    """Pages share no provider, except that one with a row for each measure may straddle two."""
    is_long = ("", "measure_name") in page.slots
    for whole in earlier:
        shared = len(whole.roster & page.roster)
        if page.roster and shared <= (2 * is_long if shared < len(page.roster) else 0):
            whole.sources += page.sources
            whole.roster |= page.roster
            whole.particulars |= page.particulars
            whole.rows += page.rows
            whole.has_scores |= page.has_scores
            return
    earlier.append(page)


def claim_of(
    source: Source,
    header_row: int,
    stated_year: int | None = None,
    year_of_dates: int | None = None,
) -> Claim | None:
    """Readmissions are counted to the June two years before, or for FY2022 to December 2019."""
    title = " ".join(title_of(source, header_row)).lower()
    period_end = _PERIOD_END.search(title)
    if period_end:
        year_of_dates = int(period_end[2]) + (2 if period_end[1] == "june" else 3)
    for year, ground in (
        (stated_year, "the headers"),
        (year_of_dates, "the dates of the discharges"),
        (year_in(title), "the title"),
        (year_in(path_of(source).name), "the name"),
    ):
        if year:
            return Claim(year, ground)
    return None


def title_of(source: Source, header_row: int) -> Sequence[str]:
    """The rows above the header, each as one line, however many lines its cells have."""
    if source.is_parquet or header_row == 1:
        return ()
    encoding = text_files.encoding_of(source.path)
    with source.path.open(encoding=encoding, errors="replace", newline="") as text:
        rows = islice(csv.reader(text), header_row - 1)
        return [" ".join(",".join(cells).split()) for cells in rows]
