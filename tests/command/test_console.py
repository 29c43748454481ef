"""What a run prints while it works, and which absent programs its summary names."""

import sys

import pytest

from medicare_quality.console import progress, tick
from medicare_quality.run.plan import make_plan


def test_a_log_has_the_stages_and_no_ticks(capsys):
    tick("stg_claims", 1, 4)
    progress("Building qip")
    assert capsys.readouterr().err == "Building qip\n"


def test_a_terminal_has_one_line_that_fits_and_is_wiped_before_the_next_stage(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("COLUMNS", "40")
    tick("a\x1b[2J\nlong file name", 1, 4)
    progress("Building qip")
    drawn = "  [#####...............] 1/4 a[2Jlong f"
    assert capsys.readouterr().err == f"\r{drawn}\r\r{' ' * 39}\rBuilding qip\n"


@pytest.mark.parametrize(
    ("contents", "named"),
    [
        (["published_qip"], []),
        (["published_hrrp", "hospital_payments"], []),
        (["published_impact"], []),
        (["published_qip", "hospital_payments"], ["vbp", "hrrp", "hac"]),
        (["dialysis_claims", "triggers"], ["mips", "the standardized ratios"]),
        (["patients"], ["qip", "dfc", "stars", "vbp", "hrrp", "hac", "mips"]),
    ],
)
def test_a_program_is_named_as_left_out_only_if_the_input_seems_meant_for_it(contents, named):
    plan = make_plan(contents, ())
    assert [name for name in plan.left_out if name not in plan.unwanted] == named
