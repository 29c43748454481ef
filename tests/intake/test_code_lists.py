"""Made-up workbooks in the layout of CMS's Codes List files. No real one was at hand."""

import duckdb
import openpyxl
import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.loader import load_inputs
from support.reading import saved

MAP = "table,column,header,file,text,value\n"


def block(headers, *rows):
    numbered = [[number, *row] for number, row in enumerate(rows, start=1)]
    return [["Initial Sort Order", *headers], ["This is a filter cell"] * 2, *numbered]


def sheet(headers, *rows):
    """The header is on row 4, and the first rule on row 6."""
    return [["Stone Surgical Treatment"], ["Code", "Code Type"], [], *block(headers, *rows)]


class Loaded:
    def __init__(self, folder, sheets, column_map=""):
        book = openpyxl.Workbook()
        book.active.title = "Overview"
        book.active.append(["Name", "Code", "Code Type"])
        for name, rows in sheets.items():
            page = book.create_sheet(name)
            for row in rows:
                page.append(row)
        book.save(folder / "codes.xlsx")
        inputs = [folder / "codes.xlsx", saved(folder, "column_map.csv", MAP + column_map)]
        self.warehouse = folder / "warehouse.duckdb"
        findings = load_inputs(self.warehouse, inputs, None).findings
        self.warnings = [str(finding).partition(", sheet ")[2] for finding in findings]

    def rows(self, table, columns):
        with duckdb.connect(self.warehouse) as connection:
            query = f"select {columns} from input.{table} order by source_row"
            return connection.execute(query).fetchall()


TRIGGERS = sheet(
    ["Code Type", "Code", "Code Description"],
    ["CPT/HCPCS", "00918", "Anesthesia"],
    ["MS-DRG", "003", "A stay"],
)


def test_titles_and_filter_cells_are_no_rules_and_codes_keep_their_zeros_and_rows(tmp_path):
    loaded = Loaded(tmp_path, {"Triggers": [*TRIGGERS, [], ["End of worksheet"]]})
    assert loaded.rows("triggers", "code_type, code, source_row") == [
        ("hcpcs", "00918", 6),
        ("drg", "003", 7),
    ]
    assert loaded.warnings == [
        "Triggers: 1 row with only a note. First: 9.",
        "Triggers: columns not used: Code Description.",
    ]


def test_a_sheet_may_have_several_headers(tmp_path):
    rows = [*sheet(["Role", "Code"], ["eligible_specialty", "02"]), []]
    rows += block(["Code", "Role"], ["AS", "assistant_modifier"])
    assert Loaded(tmp_path, {"Attribution": rows}).rows("attribution", "code, source_row") == [
        ("02", 6),
        ("AS", 10),
    ]


def test_details_sheets_hold_the_codes_and_every_sheet_not_read_is_named(tmp_path):
    sheets = {
        "Sub_Groups": sheet(["Name"], ["URS"]),
        "Exclusions": sheet(["Name", "Summary"], ["Bladder", "Stones of the bladder"]),
        "Exclusions_Details": sheet(["Name", "Code Type", "Code"], ["Bladder", "ICD-10-CM", "N21"]),
        "Attribution": sheet(["Who"], ["Surgeons"]),
    }
    loaded = Loaded(tmp_path, sheets, "unused,,,Attribution,,\n")
    assert loaded.rows("exclusions", "name, code_type, code") == [("Bladder", "diagnosis", "N21")]
    assert [warning.partition(": not read")[0] for warning in loaded.warnings] == [
        "Sub_Groups",
        "Exclusions",
        "Attribution",
    ]


RULES = sheet(
    ["Service Category", "CCS", "Window", "Decision", "Panel"],
    ["IP - Medical", "690", "After", "Assign", "A"],
    ["Home Health (HH)", "055", "Before", "Do not assign", "A"],
    ["Emergency Department", "99284", None, "Assign", "B"],
)


def test_the_column_map_gives_headers_words_constants_and_what_is_unused(tmp_path):
    column_map = """service_assignment,service_code,CCS,Services,,
service_assignment,period,Window,,After,post
service_assignment,measure_id,,,,knee
service_assignment,unused,Decision,,Do not assign,
service_assignment,unused,Decision,,,
service_assignment,unused,Panel,,,
"""
    loaded = Loaded(tmp_path, {"Services": RULES}, column_map)
    columns = "measure_id, rule_id, category, service_code, period, source_row"
    assert loaded.rows("service_assignment", columns) == [
        ("knee", 1, "ip_medical", "690", "post", 6),
        ("knee", 3, "ed", "99284", None, 8),
    ]
    assert "Services: 1 row left out by the column map. First: 7." in loaded.warnings


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"Service_Assignment": RULES}, "row 4: no header stands for service_code"),
        ({"Service_Assignment": RULES}, "row 4, column Window: this column is not understood"),
        (
            {
                "Triggers": sheet(
                    ["Code Type", "Code", "Rule Description"], ["drg", "668", "If new"]
                )
            },
            "column Rule Description: this column is not understood",
        ),
        (
            {"Triggers": sheet(["Code Type", "Code", None], ["drg", "668", "If new"])},
            "column 4: this column is not understood",
        ),
        (
            {"Triggers": sheet(["Code Type", "Code"], ["drg", "668"], ["drg", "669-670"])},
            "row 7, column Code: '669-670' is not one code",
        ),
        ({"Triggers": TRIGGERS, "RA": [["Risk"], ["Age"]]}, "sheet RA: no row is a header of ra"),
    ],
)
def test_what_could_misread_a_rule_stops_the_run(tmp_path, sheets, message):
    with pytest.raises(InputError, match=message):
        Loaded(tmp_path, sheets)


def test_a_workbook_that_does_not_speak_of_stones_is_said_to_be_read_as_theirs(tmp_path):
    loaded = Loaded(tmp_path, {"Triggers": block(["Code Type", "Code"], ["hcpcs", "27447"])})
    assert loaded.warnings == [
        "Triggers: it names no measure, so it is read as the stone measure's."
    ]


def test_a_workbook_in_our_own_layout_names_its_other_sheets_too(tmp_path):
    sheets = {"Triggers": [["code_type", "code"], ["hcpcs", "50590"]], "Rules": [["x"], ["y"]]}
    loaded = Loaded(tmp_path, sheets)
    assert loaded.rows("triggers", "code") == [("50590",)]
    assert [warning.partition(": not read")[0] for warning in loaded.warnings] == ["Rules"]


def test_only_a_code_table_can_be_reworded(tmp_path):
    with pytest.raises(InputError, match="row 2, column table: text, value and unused are only"):
        Loaded(tmp_path, {"Triggers": TRIGGERS}, "patients,sex,,,W,female\n")
