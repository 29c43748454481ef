"""A hospital's readmissions report, from its sheets to its page. Its sums are in the support."""

import re
from decimal import Decimal

import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.loader import load_inputs
from support.hrrp_reports import HEADER, HEADER_ROW, IDENTIFIERS, MBI, SHEET, sheets, write_report
from support.runs import Output, command, write_table

AGE, RENAL = HEADER.index("Age Minus 65"), HEADER.index("Renal Failure ")
NAME = "330001_HRRP_HSR.xlsx"


def loaded(folder, contents):
    intake = load_inputs(folder / "warehouse.duckdb", [write_report(folder / NAME, contents)], None)
    return Output(folder), list(map(str, intake.findings))


def test_sheets_and_columns_are_found_by_name_wherever_they_are(tmp_path):
    contents = sheets()
    title, _, period, _, *table = contents.pop(SHEET)
    table = [row[:1] + row[:1:-1] if len(row) > 1 else row for row in table]
    table[0] = [cell.upper().replace("\n", "_x000D_\n") for cell in table[0]]
    table[1] = [str(cell) for cell in table[1]]
    contents["Sheet1"] = [[], title, [], period, [], [], *table]
    contents["Table 2 Hospital Results"][2] = [
        "Hospital Discharge Period:\nJuly 1, 2019 through December 1, 2019\nand\n"
        "July 1, 2020 through June 30, 2023"
    ]
    output, findings = loaded(tmp_path, contents)
    assert findings == []
    assert output.rows("select distinct year from input.published_values") == [(2025,)]
    assert output.rows(
        """select ccn, fiscal_year, measure_id, count(*), min(source_row), count_if(is_readmitted),
            max(readmission_date - discharge_date)
        from input.hrrp_report_discharges group by all"""
    ) == [("330001", 2025, "readm_hf", 26, 9, 14, 30)]
    query = "select term, sum(value), count(*) from input.hrrp_report_factors group by 1 order by 1"
    assert output.rows(query) == [("AGE MINUS 65", 10, 25), ("RENAL FAILURE", 13, 25)]


@pytest.mark.parametrize(
    ("row", "column", "place"),
    [
        (9, RENAL, "row 9, column Renal Failure: the value is not a number"),
        (6, AGE, "row 6, column Age Minus 65: the value is not a number"),
        (8, 8, "row 8, column Unplanned Readmission within 30 Days (Yes/No): the value is not yes"),
    ],
)
def test_an_error_names_the_sheet_row_and_column_and_never_the_value(tmp_path, row, column, place):
    contents = sheets()
    contents[SHEET][row - 1][column] = MBI
    with pytest.raises(InputError) as raised:
        loaded(tmp_path, contents)
    assert f"{NAME}, sheet {SHEET}, {place}" in str(raised.value)
    assert MBI not in str(raised.value)


def test_what_changes_no_ratio_is_warned_of_and_the_rest_is_read(tmp_path):
    contents = sheets()
    contents[SHEET][6][HEADER.index("Readmission Date")] = MBI
    contents[SHEET][HEADER_ROW - 1].extend(["Account", "Remarks"])
    contents[SHEET][HEADER_ROW].extend([None, "checked"])
    contents[SHEET][6].append(12345678)
    contents["Discharges Stroke"] = contents[SHEET][HEADER_ROW - 1 :]
    contents["Discharges PN"] = [row[:-3] for row in contents["Discharges Stroke"]]
    output, findings = loaded(tmp_path, contents)
    assert [finding.partition(", sheet ")[2].partition(".")[0] for finding in findings] == [
        f"{SHEET}, row 7, column Readmission Date: the value is not a date",
        f"{SHEET}: columns not used, since they have no coefficient: Account, Remarks",
        "Discharges Stroke: not read: neither its name nor its title gives one of the conditions",
        "Discharges PN: not read: the header lacks AVG_EFFECT",
    ]
    query = "select count(*), count(discharge_date) from input.hrrp_report_discharges"
    assert output.row(query) == (26, 0)


def test_a_discharge_is_never_taken_for_the_coefficients(tmp_path):
    contents = sheets()
    del contents[SHEET][HEADER_ROW]
    output, _ = loaded(tmp_path, contents)
    assert output.value("select count(*) from input.hrrp_report_coefficients") == 0
    assert output.value("select count(*) from input.hrrp_report_discharges") == 26


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """A sound report, one a millionth out, an earlier one with a blank, and a user's own tables."""
    folder = tmp_path_factory.mktemp("reports")
    write_report(folder / "in" / NAME, sheets())
    write_report(folder / "in/330002_HRRP_HSR.xlsx", sheets(ratio=1.63077))
    earlier = sheets(2021)
    earlier[SHEET][9][RENAL] = None
    write_report(folder / "in/earlier" / NAME, earlier)
    key = {"ccn": "330003", "fiscal_year": 2024, "measure_id": "readm_ami"}
    terms = {"hosp_effect": 0, "avg_effect": 0, "Male": 1}
    for table, rows in {
        "discharges": [{"report_row": 1, "inclusion_indicator": 0}],
        "factors": [{"report_row": 1, "term": "Male", "value": 0}],
        "coefficients": [{"term": term, "coefficient": value} for term, value in terms.items()],
    }.items():
        write_table(folder / "in", f"hrrp_report_{table}", [key | row for row in rows])
    done = command("run", folder / "in", "--output", folder / "out")
    assert done.returncode == 0, done.stderr
    return Output(folder / "out", done.stdout + done.stderr)


SOUND = "where ccn = '330001' and fiscal_year = 2025"


@pytest.mark.slow
def test_each_discharge_has_its_risks_and_its_row(output):
    assert output.rows(
        f"""select report_row, id_number, is_included, is_readmitted, round(predicted_risk, 12),
            round(expected_risk, 12)
        from hrrp_discharges {SOUND} and id_number in (1, 14, 25, 26) order by all"""
    ) == [
        (7, 1, True, True, 0.5, 0.25),
        (20, 14, True, False, 0.75, 0.5),
        (31, 25, True, False, 0.9, 0.75),
        (32, 26, False, True, None, None),
    ]
    query = "select predicted_rate, excess_ratio from hrrp_recomputed_ratios where ccn = '330003'"
    assert output.row(query) == (50, 1)


@pytest.mark.slow
def test_a_ratio_is_reconciled_to_six_decimals_and_a_difference_warns(output):
    assert output.rows(
        """select year, ccn, computed::double, cause from reconciliation
        where item = 'readm_hf:excess_ratio' order by all"""
    ) == [
        (2021, "330001", None, "risk_term_missing"),
        (2025, "330001", 1.630769, None),
        (2025, "330002", 1.630769, "differs_from_rows"),
    ]
    query = (
        "select count_if(matches) from reconciliation where stage similar to '(dis|read|dual).*'"
    )
    assert output.value(query) == 9
    assert "330002_HRRP_HSR.xlsx, sheet Table 2 Hospital Results, row 6" in output.summary
    assert re.search(f"{SHEET}, row 10: An included .* Renal Failure", output.summary)


@pytest.mark.slow
def test_the_factors_the_readmissions_and_the_dual_share(output):
    assert output.rows(
        f"""select risk_factor, prevalence, round(rate_contribution, 8) from hrrp_risk_factors
        {SOUND} order by position"""
    ) == [("Renal Failure", 52, 13), ("Age Minus 65", None, 1)]
    query = (
        f"select category, readmissions from hrrp_readmissions {SOUND} order by breakdown, position"
    )
    assert output.rows(query) == [
        *(("0 to 7", 11), ("8 to 14", 1), ("22 to 30", 1)),
        *(("I5033", 11), ("T8454XA", 1), ("not_known", 1)),
        *(("330001", 11), ("010005", 2), ("same_hospital", 11), ("other_hospital", 2)),
    ]
    # FY2025's third group is over 0.1928 and up to 0.2414, so of 100 stays it has 20 to 24.
    assert output.row(
        f"""select dual_proportion, managed_care_stays, stays_to_lower_group, stays_to_higher_group
        from hrrp_dual_shares {SOUND}"""
    ) == (Decimal("0.2"), 5, 1, 5)


@pytest.mark.slow
def test_no_identifier_leaves_the_report(output):
    texts = [output.summary, command("explain", "330001", "--output", output.folder).stdout]
    files = [path for path in output.folder.rglob("*") if path.is_file()]
    texts += [path.read_text(errors="replace") for path in files if path.suffix != ".duckdb"]
    assert not (output.folder / "results/hrrp_discharges.csv").exists()
    assert [name for name in IDENTIFIERS if any(name in text for text in texts)] == []
    # The one MBI that was planted among the diagnoses is read as a diagnosis, and goes no further.
    query = "select table_schema || '.' || table_name from information_schema.tables"
    stored = "".join(str(output.rows(f"from {table}")) for (table,) in output.rows(query))
    others = {*IDENTIFIERS, "1931, 7, 19"} - {MBI}
    assert [name for name in others if name in stored] == []
    assert (
        output.value("select count(*) from hrrp_discharges as d where contains(d::text, ?)", MBI)
        == 3
    )


@pytest.mark.slow
def test_the_page_hides_small_counts_and_explain_shows_a_conditions_detail(output):
    page = (output.folder / "reports/hospital/330001.html").read_text()
    for shown in ("<td>1.630769</td>", "0 to 7</th><td>11<", "8 to 14</th><td>&lt;11<", "24.14%"):
        assert shown in page
    assert "T8454XA" not in page
    assert "010005" not in page
    arguments = ("explain", "330001", "--output", output.folder)
    whole, one = command(*arguments).stdout, command(*arguments, "--measure", "readm_hf").stdout
    assert re.search(r"1\.630769 +1\.630769 +yes", whole)
    assert "010005" in one
    assert "010005" not in whole
