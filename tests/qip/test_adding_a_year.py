"""The worked example of docs/adding-a-year.md, read from the page itself."""

import re

import pytest

from support.runs import ROOT, command, succeed


@pytest.fixture
def example(tmp_path):
    page = (ROOT / "docs/adding-a-year.md").read_text("utf-8")
    rules, results = re.findall(r"```csv\n(.*?)```", page, re.DOTALL)
    (tmp_path / "in").mkdir()
    (tmp_path / "in/qip_rules.csv").write_text(rules)
    (tmp_path / "in/measure_results.csv").write_text(results)
    return tmp_path / "in"


def test_the_worked_example(example, tmp_path):
    with (example / "measure_results.csv").open("a") as file:
        file.write("012500,fistula,2016,55,40,\n")
    output = succeed(tmp_path / "out", "run", example, "--program", "qip")
    assert output.rows(
        """select measure_id, score, weight from qip_measure_scores
        where payment_year = 2027 and score is not null order by 1"""
    ) == [("catheter", 5, 32.5), ("ktv_comprehensive", 10, 30), ("nhsn_bsi", 1, 37.5)]
    assert output.row(
        """select total_performance_score, payment_reduction_pct
        from qip_total_scores where payment_year = 2027"""
    ) == (50, 0.5)
    # The changed PY2018 threshold: 9 x (55 - 50) / (79.6 - 50) + 0.5 = 2.02.
    query = (
        "select score from qip_measure_scores where payment_year = 2018 and measure_id = 'fistula'"
    )
    assert output.value(query) == 2


def test_a_rule_that_cannot_be_used_is_named(example, tmp_path):
    (example / "qip_rules.csv").write_text(
        "payment_year,item,setting,value\n"
        "2018,fistula,bench_mark,80\n"
        "2018,catheter,benchmark,low\n"
        "2005,,minimum_total_score,50\n"
    )
    done = command("run", example, "--output", tmp_path / "out", "--program", "qip")
    assert done.returncode == 2
    assert all(f"qip_rules.csv, row {row}, column setting" in done.stderr for row in (2, 3, 4))
