"""A synthetic HRRP hospital-specific report, small enough to work by hand.

The odds of readmission are 1 at this hospital and 1/3 at the average one. Renal failure triples
them, and so do ten years of age. So the predicted and expected risks are 1/2 and 1/4 for twelve
discharges with neither, 3/4 and 1/2 for twelve with renal failure, and 9/10 and 3/4 for one with
both. They add up to 15.9 and 9.75.
"""

from datetime import datetime, timedelta
from math import log

from openpyxl import Workbook

HICNO, MBI, RECORD, BORN = "123456789A", "1EG4TE5MK73", 87654321, datetime(1931, 7, 19)
IDENTIFIERS = (HICNO, MBI, str(RECORD), "1931-07-19", "7/19/1931")
SHEET = "Table 5 Discharges HF Readm"
HEADER = (
    *("ID \nNumber", "HICNO", "MBI [a]", "Medical Record Number", "Beneficiary DOB"),
    *("Discharge Date of Index Stay [b]", "Cohort Inclusion/Exclusion Indicator"),
    *("Index Stay (Yes/No)", "Unplanned \nReadmission within \n30 Days (Yes/No)"),
    *("Readmission Date", "Discharge Date of Readmission"),
    *("Principal Discharge Diagnosis of Readmission", " Readmission to Same Hospital (Yes/No)"),
    *("Provider ID of \nReadmitting \nHospital [c]", "Age Minus 65", "Renal Failure "),
    *("HOSP_EFFECT", "AVG_EFFECT"),
)
HEADER_ROW = 5
_LEFT = datetime(2021, 3, 1)


def _stay(number, indicator, factors, days=None, diagnosis="I5033", ccn=None):
    readmission = ["No ", *["N/A "] * 5]
    if days is not None:
        day = _LEFT + timedelta(days)
        readmission = ["Yes ", day, day, diagnosis, "No" if ccn else "Yes", ccn or 330001]
    is_index = "Yes" if indicator == "0 " else "No"
    start = [f"{number} ", HICNO, MBI, RECORD, BORN, _LEFT, indicator, is_index]
    return [*start, *readmission, *factors, "N/A", "N/A"]


def sheets(year=2025, ratio=15.9 / 9.75):
    """Each sheet's rows. The stays are in rows 7 to 32, and 13 of those included are readmitted."""
    period = [f"Hospital Discharge Period: July 1, {year - 5} through June 30, {year - 2}"]
    stays = [_stay(n, "0 ", (0, 0), days=7) for n in range(1, 12)]
    stays += [_stay(12, "0 ", (0, 0), 8, "T8454XA", 10005), _stay(13, "0 ", (0, 1), 30, MBI, 10005)]
    stays += [_stay(n, "0 ", (0, 1)) for n in range(14, 25)]
    stays += [_stay(25, "0 ", (10, 1)), _stay(26, "1,4", ("N/A", "N/A"), days=2)]
    stays[-2][8] = "N/A-COVID patient"
    notes = [[], ["[a] If there is no MBI, -- is shown."], ["Notes:"], ["End of worksheet"]]
    return {
        "Table 1 Payment Adjustment": [
            *(["Table 1"], ["A SYNTHETIC HOSPITAL"], period, []),
            [
                "Number of Dually Eligible Stays (Numerator) [a]",
                *("Total Number of Stays\n(Denominator) [b]", "Dual Proportion [c]"),
                *("Peer Group Assignment [d]", "Payment Adjustment Factor [g]"),
            ],
            [20, 100, "20%", 3, 0.97],
            *notes,
        ],
        "Table 2 Hospital Results": [
            *(["Table 2"], ["A SYNTHETIC HOSPITAL"], period, []),
            [
                *("Measure [a]", "Number of Eligible Discharges [b]"),
                "Number of Readmissions Among Eligible Discharges [c]",
                *("Excess Readmission Ratio (ERR) [f]", "Peer Group Median ERR [g]"),
                "Ratio of DRG Payments Per Measure to Total Payments [i]",
            ],
            ["HF ", 25, 13, ratio, 1, 0.1],
            ["CABG", "NQ", "NQ", "NQ", 1, "NQ"],
            *notes,
        ],
        SHEET: [
            *(["Table 5: Discharge-Level Information for the HF Measure"], [], period, []),
            list(HEADER),
            [*["--"] * 14, log(3) / 10, log(3), 0, -log(3)],
            *stays,
            *notes,
        ],
        "Table 7 Discharges CABG Readm": [list(HEADER), [*["--"] * 14, 1, 1, "-- ", -2], *notes],
        "Table 9 Dual Stays": [
            *(["Table 9: Stay-Level Information for Dual Eligibles"], period, []),
            ["ID Number", "HICNO", "MBI", "Beneficiary DOB", "Claim Type"],
            *(
                [n, HICNO, MBI, BORN, "Managed Care " if n <= 5 else "Fee for Service"]
                for n in range(1, 21)
            ),
            *notes,
        ],
    }


def write_report(path, contents):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for title, rows in contents.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    path.parent.mkdir(parents=True, exist_ok=True)
    workbook.save(path)
    return path
