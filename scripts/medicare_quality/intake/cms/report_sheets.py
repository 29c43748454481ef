"""Finds the parts of a patient-level sheet of an HRRP hospital-specific report, all by name.

A sheet has titles, a header, in a condition's sheet a row of coefficients, the stays, and notes.
"""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from medicare_quality.errors import InputError
from medicare_quality.intake import text_files
from medicare_quality.intake.cms.datasets import path_of, title_of
from medicare_quality.intake.cms.headers import Term
from medicare_quality.intake.published import REPORT
from medicare_quality.intake.source import Source
from medicare_quality.intake.tables import plain_name
from medicare_quality.intake.text_files import Header

DISCHARGES = "hrrp_report_discharges"
DUAL_STAYS = "hrrp_report_dual_stays"
EFFECTS = ("HOSP_EFFECT", "AVG_EFFECT")

# Each matches a whole header, less its case, spacing, punctuation and note marks.
_HEADERS = {
    "id_number": r"id(number|no)?",
    "inclusion_indicator": r".*(inclusion|exclusion).*indicator.*|(cohort)?inclusionexclusion",
    "discharge_date": r"dischargedate((of|for)?index.*)?|index.*dischargedate",
    "diagnosis": r"principal.*diagnosis.*index.*|index.*diagnosis",
    "discharge_destination": r"discharge(destination|disposition).*",
    "is_readmitted": r"(30day)?unplannedreadmission(within.*|yes.*|yn)?",
    "is_planned_readmission": r"(30day)?plannedreadmission(within.*|yes.*|yn)?",
    "readmission_date": r"readmissiondate|(admission)?dateof(unplanned)?readmission",
    "readmission_diagnosis": r"principal.*diagnosis.*readmission.*|readmission.*diagnosis",
    "is_same_hospital": r"readmi.*samehospital.*",
    "readmitting_ccn": r"(provider|ccn).*readmitting.*|readmitting.*(id|ccn|number)",
    "claim_type": r"claimtype",
    "HOSP_EFFECT": r"hosp(ital)?(specific)?effect",
    "AVG_EFFECT": r"(avg|average)(hospital)?effect",
}
# Identifiers, and what no result needs. Their cells are never copied.
_NOT_READ = (
    r"hic(no?|number)?|mbi|mrn|ssn|medicalrecord.*|.*beneficiary.*|.*dob|.*dateofbirth|birthdate"
    r"|patient(id|name).*|admissiondate.*|dischargedateofreadmission|indexstay.*"
    r"|providerid|ccn|measure"
)
_USUAL_HEADERS = (
    *("ID Number", "HICNO", "MBI", "Medical Record Number", "Beneficiary DOB", "Claim Type"),
    *("Inclusion/Exclusion Indicator", "Cohort Inclusion/Exclusion Indicator", *EFFECTS),
)
# N/A may give its cause, as in "N/A-COVID patient". A mock report's dates are all nines.
_NO_VALUE = re.compile(r"[-\u2013\u2014.*]*|nq|na|n/a.*|9+/9+/9+", re.IGNORECASE)
_NOTE_MARKS = re.compile(r"\[[a-z]\]|\*+$")
_FEWEST_IN_A_STAY = 3

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class ReportSheet:
    """`positions` has the place in the header of each column that is known by its name."""

    table: str
    header: Header
    positions: dict[str, int]

    def label(self, position: int) -> str:
        return _tidy(self.header.cells[position])

    @property
    def other_positions(self) -> list[int]:
        """Where the risk factors are, and any column that is not understood."""
        return [
            position
            for position, name in enumerate(map(plain_name, self.header.cells))
            if name and position not in self.positions.values()
            if not re.fullmatch(_NOT_READ, name)
        ]


def recognise(source: Source) -> ReportSheet | None:
    if source.is_parquet:
        return None
    header = text_files.find_header(source.path, _USUAL_HEADERS)
    positions: dict[str, int] = {}
    for position, name in enumerate(map(plain_name, header.cells)):
        if column := next((c for c, text in _HEADERS.items() if re.fullmatch(text, name)), None):
            positions.setdefault(column, position)
    if len(positions.keys() & {"inclusion_indicator", "is_readmitted", *EFFECTS}) > 1:
        return ReportSheet(DISCHARGES, header, positions)
    if "id_number" in positions and any(
        re.search(r"\bdual", name, re.IGNORECASE) for name in _names(source, header)
    ):
        return ReportSheet(DUAL_STAYS, header, positions)
    return None


def measure_of(source: Source, sheet: ReportSheet, terms: Sequence[Term]) -> str | None:
    """The one condition that the sheet's name gives, or else a title or the file's name."""
    own = [term for term in terms if (term.kind, term.role) == (REPORT, "measure")]
    for name in _names(source, sheet.header):
        words = [plain_name(word) for word in re.split(r"[\s_.,-]+", name)]
        words += map("".join, list(pairwise(words)))
        found = {term.meaning for term in own for word in words if re.fullmatch(term.pattern, word)}
        if len(found) == 1:
            return found.pop()
    return None


def rows_of(source: Source, sheet: ReportSheet) -> tuple[Row | None, list[Row]]:
    """The row of coefficients and the rows of stays, with each mark for no value made blank."""
    header, at = sheet.header, sheet.positions
    coefficients, stays = None, []
    encoding = text_files.encoding_of(source.path)
    with source.path.open(encoding=encoding, errors="replace", newline="") as file:
        try:
            records = list(csv.reader(file, delimiter=header.delimiter, skipinitialspace=True))
        except csv.Error:
            raise InputError(f"{source.name}: a quote is not closed.") from None
    for number, record in enumerate(records[header.row :], start=header.row + 1):
        texts = [_tidy(cell) for cell in record] + [""] * header.width
        cells = ["" if _NO_VALUE.fullmatch(text) else text for text in texts]
        named = {column: cells[position] for column, position in at.items()}
        is_judged = named.get("inclusion_indicator") or named.get("is_readmitted")
        is_numbered = re.fullmatch(r"\d+(\.0)?", named.get("id_number", ""))
        # A note is a cell or two of text, and a dual stay may have nothing left but its number.
        is_stay = len(set(cells) - {""}) >= _FEWEST_IN_A_STAY or (
            is_numbered and (is_judged or sheet.table == DUAL_STAYS)
        )
        if named.get("AVG_EFFECT") and not is_judged and not coefficients:
            coefficients = number, cells
        elif is_stay and record != list(header.cells):
            stays.append((number, cells))
    return coefficients, stays


def _names(source: Source, header: Header) -> list[str]:
    return [source.sheet or "", *title_of(source, header.row), path_of(source).name]


def _tidy(text: str) -> str:
    return " ".join(_NOTE_MARKS.sub("", text.strip()).split())
