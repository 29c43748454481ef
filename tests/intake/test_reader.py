"""The file reader, on files as people really save them."""

import csv
import gzip
import io
import json
from datetime import date
from decimal import Decimal
from pathlib import Path

import duckdb
import openpyxl
import pytest

from medicare_quality.errors import InputError
from medicare_quality.intake.loader import load_inputs
from support.reading import zipped

CLEAN = (
    "patient_id,ccn,test,collected_date,value\n"
    "é1,012500,calcium,2016-01-31,9.5\n"
    "é2,012500,calcium,2016-02-01,\n"
)
ROWS = [
    ("é1", "012500", "calcium", date(2016, 1, 31), Decimal("9.5")),
    ("é2", "012500", "calcium", date(2016, 2, 1), None),
]


def load(tmp_path, files, table="lab_results"):
    folder = tmp_path / "it's [an] input"
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    intake = load_inputs(tmp_path / "warehouse.duckdb", [folder], None)
    with duckdb.connect(str(tmp_path / "warehouse.duckdb")) as connection:
        query = f"select * exclude (source_file, source_row) from input.{table} order by all"
        return connection.execute(query).fetchall(), intake


FORMS = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.encode("cp1252"),
    "mixed line ends": CLEAN.replace("\n", "\r\n", 2),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace("9.5", "9,5"),
    "title and blank rows": "Laboratory export\n\n" + CLEAN.replace("9.5\n", "9.5\n\n,,,,\n"),
    "trailing columns": CLEAN.replace("\n", ",,\n"),
    "header case": CLEAN.replace("patient_id", " Patient ID").replace("ccn", "CCN"),
    "padding": CLEAN.replace(",", " , "),
    "nul padding": CLEAN.replace("é1", "é1\0\0"),
    "us dates": CLEAN.replace("2016-01-31", "1/31/2016").replace("2016-02-01", "02/01/2016"),
    "sas dates": CLEAN.replace("2016-01-31", "31JAN2016").replace("2016-02-01", "01-Feb-2016"),
    "compact and timed": CLEAN.replace("2016-01-31", "20160131").replace("02-01", "02-01 00:00:00"),
    "spreadsheet days": CLEAN.replace("2016-01-31", "42400").replace("2016-02-01", "42401.5"),
    "no value spelled out": CLEAN.replace("01,\n", "01,N/A\n"),
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_rows(tmp_path, content):
    assert load(tmp_path, {"lab_results.csv": content})[0] == ROWS


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ('"$1,234.50"', "1234.5"),
        ("12.5%", "12.5"),
        ('"($1,234.50)"', "-1234.5"),
        ("(0.5)", "-0.5"),
        ("12.50-", "-12.5"),
        ("\N{MINUS SIGN}3", "-3"),
    ],
)
def test_money_and_percents(tmp_path, text, number):
    rows, _ = load(tmp_path, {"lab_results.csv": CLEAN.replace("9.5", text)})
    assert rows[0][-1] == Decimal(number)


FAULTS = {
    "missing column": (CLEAN.replace("collected_date", "day"), "row 1, column collected_date"),
    "repeated column": (CLEAN.replace("test", "ccn"), "row 1, column ccn"),
    "impossible date": (CLEAN.replace("02-01", "02-30"), "row 3, column collected_date"),
    "day first": (CLEAN.replace("2016-01-31", "31/01/2016"), "row 2, column collected_date"),
    "two-digit year": (CLEAN.replace("2016-01-31", "1/31/16"), "row 2, column collected_date"),
    "sas day number": (CLEAN.replace("2016-01-31", "20484"), "row 2, column collected_date"),
    "not a number": (CLEAN.replace("9.5", "high"), "row 2, column value"),
    "footnote mark": (CLEAN.replace("9.5", "(5)"), "row 2, column value"),
    "ambiguous comma": (CLEAN.replace(",", ";").replace("9.5", "9,500"), "row 2, column value"),
    "blank key": (CLEAN.replace("é2", ""), "row 3, column patient_id"),
    "after blank rows": (CLEAN.replace("\né2", "\n\n\n"), "row 5, column patient_id"),
    "short row": (CLEAN.replace(",2016-02-01,", ""), "row 3, column collected_date"),
    "long row": (CLEAN.replace("9.5", "9,5"), "row 2, column 6"),
    "open quote": (CLEAN.replace("é2", '"é2'), "row 3"),
}


@pytest.mark.parametrize(("content", "place"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_by_file_row_and_column_and_shows_no_patient(tmp_path, content, place):
    with pytest.raises(InputError) as raised:
        load(tmp_path, {"lab_results.csv": content})
    assert f"lab_results.csv, {place}:" in str(raised.value)
    assert "é" not in str(raised.value)


def test_a_number_too_large_for_its_column_is_not_said_to_be_no_number(tmp_path):
    """The column has 18 digits, of which 4 are decimals."""
    with pytest.raises(InputError, match=r"row 2, column value: .* under 100,000,000,000,000\."):
        load(tmp_path, {"lab_results.csv": CLEAN.replace("9.5", str(10**14))})


def workbook():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in [["Laboratory export"], CLEAN.split()[0].split(","), *ROWS]:
        book.active.append(row)
    book.save(buffer)
    return buffer.getvalue()


RECORDS = list(csv.DictReader(io.StringIO(CLEAN)))
CONTAINERS = {
    "lab_results.csv.gz": gzip.compress(CLEAN.encode()),
    "export.zip": zipped({"../a/lab_results/one.csv": CLEAN, "__MACOSX/._one.csv": "x"}),
    "lab_results.xlsx": workbook(),
    "lab_results.json": json.dumps({"count": 2, "results": RECORDS}),
}


@pytest.mark.parametrize("name", CONTAINERS)
def test_every_container_gives_the_same_rows(tmp_path, name):
    assert load(tmp_path, {name: CONTAINERS[name]})[0] == ROWS


@pytest.mark.parametrize("suffix", ["csv.gz", "zip", "xlsx", "json", "sas7bdat"])
def test_a_damaged_container_is_named(tmp_path, suffix):
    with pytest.raises(InputError, match=rf"lab_results\.{suffix}.*: not "):
        load(tmp_path, {f"lab_results.{suffix}": CLEAN})


def test_a_sas_data_set(tmp_path):
    """R's haven wrote the file, from two synthetic rows with a numeric CCN."""
    content = (Path(__file__).parent / "files/lab_results.sas7bdat").read_bytes()
    assert load(tmp_path, {"lab_results.sas7bdat": content})[0] == [
        ("p1", "12500", "calcium", date(2016, 1, 31), Decimal("9.5")),
        ("p2", "12500", "calcium", date(2016, 2, 1), None),
    ]


@pytest.mark.parametrize(
    ("name", "make", "message"),
    [
        ("lab_results.csv", lambda: CLEAN + "x" * (3 << 20), "row 4: the line is over 1 MB"),
        ("lab_results.csv", lambda: "ccn" + ",x" * 5000, "more than 5,000 columns"),
        ("lab_results.csv.gz", lambda: gzip.compress(bytes(70 << 20)), "expands to more"),
        ("all.zip", lambda: zipped({"lab_results.csv": bytes(70 << 20)}), "expands to more"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, name, make, message):
    with pytest.raises(InputError, match=message):
        load(tmp_path, {name: make()})


def test_a_guessed_encoding_is_reported(tmp_path):
    _, intake = load(tmp_path, {"lab_results.csv": CLEAN.encode("cp1252")})
    assert [finding.kind for finding in intake.findings] == ["encoding"]


def test_a_map_gives_the_users_own_names(tmp_path):
    files = {
        "chemistry 2016.csv": CLEAN.replace("patient_id", "MRN").replace("value", "Result"),
        "column_map.csv": "table,column,header,file\n"
        "lab_results,,,chem*\nlab_results,patient_id,mrn,\nlab_results,value,Result,\n",
    }
    assert load(tmp_path, files)[0] == ROWS


def test_a_fault_in_the_map_is_named(tmp_path):
    with pytest.raises(InputError, match=r"column_map\.csv, row 2, column column: 'mrn'"):
        load(tmp_path, {"column_map.csv": "table,column,header\nlab_results,mrn,patient_id\n"})


def test_a_year_must_be_whole(tmp_path):
    with pytest.raises(InputError, match=r"row 2, column year: '2016\.5' is not a whole number"):
        load(tmp_path, {"rates.csv": "ccn,measure_id,year\n012500,srr,2016.5\n"})


def test_a_table_may_be_several_files_and_repeated_rows_count_once(tmp_path):
    first = CLEAN.rsplit("é2", 1)[0]
    rows, intake = load(tmp_path, {"lab_results/a.csv": first, "Lab Results 2016.csv": CLEAN})
    assert rows == ROWS
    assert list(map(str, intake.findings)) == [
        "lab_results: 1 row repeated another exactly, and counted once."
    ]


def test_the_files_that_windows_hides_in_a_folder_are_no_input(tmp_path):
    files = {"lab_results/a.csv": CLEAN, "lab_results/Thumbs.db": "x", "desktop.ini": "x"}
    rows, intake = load(tmp_path, files)
    assert (rows, intake.findings) == (ROWS, [])


def test_unused_files_and_columns_are_reported(tmp_path):
    files = {"lab_results.csv": CLEAN.replace("\n", ",x\n"), "notes.csv": "a,b\n1,2\n"}
    _, intake = load(tmp_path, files)
    assert [finding.message for finding in intake.findings] == [
        "not named after an input table, so not read.",
        "columns not used: x.",
    ]


def parquet(tmp_path, query):
    duckdb.execute(f"copy ({query}) to '{tmp_path / 'made.parquet'}'")
    return {"lab_results.parquet": (tmp_path / "made.parquet").read_bytes()}


def test_parquet_columns_may_have_any_sensible_type(tmp_path):
    files = parquet(
        tmp_path,
        """select 7::double as patient_id, 12500 as ccn, 'calcium' as test,
        timestamp '2016-01-31 08:00' as collected_date, 10.2::float as value""",
    )
    assert load(tmp_path, files)[0] == [
        ("7", "12500", "calcium", date(2016, 1, 31), Decimal("10.2"))
    ]


def test_a_fault_in_parquet_is_named(tmp_path):
    files = parquet(
        tmp_path,
        """select 'p' as patient_id, '1' as ccn, 'calcium' as test,
        unnest(['2016-01-31', 'soon']) as collected_date, 9 as value""",
    )
    with pytest.raises(InputError, match=r"lab_results\.parquet, row 2, column collected_date"):
        load(tmp_path, files)


def test_a_file_that_is_not_parquet_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a readable Parquet file"):
        load(tmp_path, {"lab_results.parquet": CLEAN})
