"""PY2012 from synthetic claims to the report's lines, worked out from the guide."""

from decimal import Decimal

import pytest

from support.histories import Histories
from support.runs import succeed

pytestmark = pytest.mark.slow

SCORED, SMALL, NO_BASELINE = "012500", "012501", "012502"


def year_of_claims(data, patient, ccn, year, hemoglobins, categories):
    for month, (hemoglobin, category) in enumerate(zip(hemoglobins, categories, strict=True), 1):
        is_hematocrit = hemoglobin > 20
        claim = data.dialysis(
            patient,
            ccn,
            month,
            year=year,
            access=category,
            hemoglobin=None if is_hematocrit else hemoglobin,
        )
        data.add("claim_lines", claim_id=claim, line_number=99, revenue_code="0634")
        if is_hematocrit:
            data.add("claim_values", claim_id=claim, value_code="49", amount=hemoglobin)


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    data = Histories()
    usual, adequate = [11] * 4, ["G4"] * 4
    in_2010 = {
        0: ([9, 10, 10, 10.9], ["G1", "G2", "G2", "G5"]),
        # Means of exactly 10 and 12, which count in neither; and a median that ties and goes up.
        1: ([29.9, 30.1, 9.1, 10.9], ["G2", "G2", "G3", "G3"]),
        2: ([35.9, 36.1, 12, 12], adequate),
        **dict.fromkeys(range(3, 17), ([12, 12, 12, 12.1], adequate)),
        17: (usual, ["G1"] * 4),
        18: (usual, ["G2"] * 4),
    }
    for number in range(40):
        data.patient(f"p{number}", esrd="2000-01-01")
        year_of_claims(data, f"p{number}", SCORED, 2010, *in_2010.get(number, (usual, adequate)))
        if number < 12:
            year_of_claims(
                data, f"p{number}", SCORED, 2007, [13 if number < 4 else 11] * 4, adequate
            )
        if number < 10:
            year_of_claims(data, f"p{number}", SMALL, 2010, usual, adequate)
    for patient in (f"q{number}" for number in range(12)):
        data.patient(patient, esrd="2000-01-01")
        year_of_claims(data, patient, NO_BASELINE, 2010, usual, adequate)
        for month in range(1, 5):
            data.dialysis(
                patient, NO_BASELINE, month, year=2007, access="G4", ktv=None, hemoglobin=None
            )
    year_of_claims(data, "p39", SMALL, 2010, usual[:3], adequate[:3])
    folder = tmp_path_factory.mktemp("py2012")
    return succeed(folder / "out", "run", data.write(folder / "in"), "--program", "qip")


def lines(output, ccn, table, letters):
    columns = ", ".join(f"line_{table}{letter}" for letter in letters)
    return output.row(f"select {columns} from qip_py2012_report where ccn = ?", ccn)


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        # 1 of 40 is 2.5%, which rounds to 3.
        (5, (0, 12, 0, 0, 2, "national", 1, 40, 3, 3, 2, False, 1, 8)),
        (6, (4, 12, 33, 33, 26, "facility", 14, 40, 35, 35, 33, False, 2, 6)),
        # 37 of 40 is 92.5%, which rounds to 93.
        (7, (12, 12, 100, 100, 96, "national", 37, 40, 93, 93, 96, False, 3, 4)),
    ],
)
def test_tables_5_to_7(output, table, expected):
    assert lines(output, SCORED, table, "abcdefghijklmn") == expected


def test_table_8(output):
    # 4 + 1.5 + 1 = 6.5, and 19.5 rounds to 20.
    assert lines(output, SCORED, 8, "abcdefghi") == (8, 4, 6, 1.5, 4, 1, Decimal("6.5"), 20, 1)


def test_ten_patients_with_four_months_give_no_score_and_no_reduction(output):
    assert lines(output, SMALL, 5, "chn") == (100, 10, None)
    assert lines(output, SMALL, 8, "hi") == (None, 0)


def test_a_baseline_that_is_withheld_for_some_measures_warns_and_marks_the_total(output):
    gate = "select count(*) from data_quality_findings where kind = 'py2012_has_its_baseline_year'"
    assert output.value(gate) == 1
    marked = "select has_input_gap from qip_total_scores where payment_year = 2012 and ccn = ?"
    assert output.value(marked, NO_BASELINE)
