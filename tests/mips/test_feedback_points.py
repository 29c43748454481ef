"""Points for the scores of CMS's feedback reports, with no claims. The scores are made up."""

from decimal import Decimal

import pytest

from support.reading import saved
from support.runs import command, succeed

pytestmark = pytest.mark.slow

FEEDBACK = """Year,TIN,NPI,Measure ID,Score,Episodes
2024,01-2345678,,COST_RUSST_1,"$6,790.66",48
2024,01-2345678,9000000010,,6835.726,10
2024,01-2345678,9000000011,,6000,9
2023,12345678,,,5636.29,30
2022,900000002,9000000012,,6788.94,12
2026,01-2345678,,,955,30
2021,01-2345678,,,6000,30
"""


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("feedback")
    saved(folder, "in/mips_feedback.csv", FEEDBACK)
    ranges = "".join(f"2026,{points},{1100 - 100 * points}\n" for points in range(1, 11))
    saved(folder, "in/mips_benchmarks.csv", f"year,points,highest_score\n{ranges}")
    return succeed(folder / "out", "run", folder / "in")


def test_points_are_rounded_half_up_to_a_tenth_and_never_to_the_next_whole_one(output):
    """6835.73 is 0.449996 of the way through its range, and 955 exactly 0.45."""
    query = "select year, points, reason from mips_cost_points order by year, npi nulls first"
    assert output.rows(query) == [
        (2021, None, "no_benchmark"),
        (2022, Decimal("3.3"), None),
        (2023, Decimal("9.9"), None),
        (2024, Decimal("7.5"), None),
        (2024, Decimal("7.4"), None),
        (2024, None, "too_few_episodes"),
        (2026, Decimal("1.5"), None),
    ]


def test_the_summary_the_page_and_explain_give_the_points_and_the_next(output):
    assert "TIN 012345678: 7.5 of 10 points for $6,790.66. $6,340.00 earns" in output.summary
    assert "PY2021: none, for want of benchmarks" in output.summary
    assert "no episode was triggered" not in output.summary
    page = (output.folder / "reports/group/012345678.html").read_text()
    assert "<td>7.5</td><td>$6,790.66</td><td>$6,340.00</td><td>Feedback report</td>" in page
    assert "estimates" not in page
    explained = command("explain", "01-2345678", "--output", output.folder).stdout
    assert "6,790.66  6,340" in explained
    assert "too_few_episodes" in explained
