"""The pages, `explain` and `what-if`, on a small demo whose first facility has a hostile name."""

import os
from zipfile import ZipFile

import duckdb
import pytest

from support.next_points import earns_its_next_point
from support.pages import fits
from support.runs import command, succeed

pytestmark = [pytest.mark.slow, pytest.mark.exhaustive]

NAME = "=1+1 </script><img src=x onerror=alert(1)> {{ 7*7 }}"
CCN = "012500"


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    output = succeed(tmp_path_factory.mktemp("reports"), "demo", "--patients", 1200, "--years", 2)
    with duckdb.connect(str(output.folder / "warehouse.duckdb")) as connection:
        connection.execute("update providers set name = ? where ccn = ?", [NAME, CCN])
    assert command("report", "--output", output.folder).returncode == 0
    return output


@pytest.fixture
def page(phone, output):
    phone.goto((output.folder / "reports/index.html").as_uri())
    return phone


def test_search_then_open_a_facility_and_its_certificate(page, output):
    assert fits(page)
    page.locator("#facility input").fill("ONERROR")
    assert page.locator("#facility tbody td").all_inner_texts()[:2] == [CCN, NAME]
    page.locator("#facility tbody a").click()
    query = (
        "select total_performance_score from qip_total_scores where ccn = ? and payment_year = ?"
    )
    for _ in ("report", "certificate"):
        assert page.locator("h1").first.inner_text() == NAME
        assert page.locator("dd").first.inner_text() == str(output.value(query, CCN, 2018))
        assert "Unofficial estimate" in page.inner_text("main")
        assert "<svg" not in page.inner_text("main")
        assert fits(page)
        page.locator("nav a").last.click()
    assert page.locator("td svg").count() >= 8


def test_sort_puts_the_highest_total_first(page, output):
    for _ in ("ascending", "descending"):
        page.get_by_role("button", name="QIP total").click()
    highest = output.value("select max(total_performance_score) from qip_total_scores")
    assert page.locator("#facility tbody td").nth(3).inner_text() == str(highest)


@pytest.mark.parametrize(("kind", "text"), [("hospital", "All three"), ("group", "example rules")])
def test_open_a_hospital_and_a_group(page, kind, text):
    page.locator(f"#{kind} tbody a").first.click()
    assert text in page.inner_text("main")
    assert fits(page)


def test_the_py2012_report_has_its_tables_and_hides_small_counts(output):
    ccn = output.value("select min(ccn) from qip_py2012_report where line_5g between 1 and 10")
    text = (output.folder / f"reports/facility/{ccn}.html").read_text()
    assert all(f"Table {number}." in text for number in range(1, 9))
    assert "5g. Patients in the numerator, performance year</th><td>&lt;11<" in text


def test_patients_are_in_the_worklist_and_nowhere_else(output):
    patient = output.value("select min(patient_id) from esrd_worklist")
    found = [
        os.path.relpath(path, output.folder)
        for path in output.folder.rglob("*.*")
        if path.suffix not in (".duckdb", ".xlsx") and patient[:3] in path.read_text()
    ]
    with ZipFile(output.folder / "results.xlsx") as workbook:
        assert patient[:3] not in workbook.read("xl/sharedStrings.xml").decode()
    assert found == ["patient_data/worklist.csv"]


def test_explain(output):
    def explain(*options):
        return command("explain", CCN.lstrip("0"), "--output", output.folder, *options).stdout

    assert explain().index("QIP payment") < explain().index("QIP measures")
    assert "esrd_under_90_days" in explain("--measure", "ktv_adult_hd")
    patient, claim = output.row(
        "select patient_id, claim_id from esrd_patient_months where ccn = ? and in_numerator "
        "and claim_id is not null order by all limit 1",
        CCN,
    )
    assert claim in explain("--patient", patient)


def test_a_next_point_rate_earns_that_point(output):
    assert earns_its_next_point(output, facilities=5) > 30


def test_what_if_leaves_the_stored_results_as_they_are(output):
    before = (output.folder / "warehouse.duckdb").read_bytes()
    done = command("what-if", CCN, "--set", "fistula=100", "--output", output.folder)
    lines = [line.split() for line in done.stdout.splitlines()]
    assert [line[-1] for line in lines if line[1:3] == ["fistula", "score"]] == ["10"]
    assert (output.folder / "warehouse.duckdb").read_bytes() == before


def test_a_hospitals_next_point_rate_earns_that_point(output):
    ccn, score, rate = output.row(
        "select ccn, score, next_point_rate from vbp_next_points "
        "where fiscal_year = 2020 and measure_id = 'mort_30_hf' and score > 0 order by all limit 1"
    )
    done = command("what-if", ccn, "--set", f"mort_30_hf={rate}", "--output", output.folder)
    assert ["2020", "mort_30_hf", "score", str(score), str(score + 1)] in [
        line.split() for line in done.stdout.splitlines()
    ]


@pytest.mark.parametrize(
    ("ccn", "setting", "message"),
    [
        ("999999", "fistula=60", "has no QIP"),
        (CCN, "fistula=101", "cannot be over 100"),
        (CCN, "fistulla=60", "is not scored"),
        (CCN, "fistula=high", "such as fistula=68"),
    ],
)
def test_a_what_if_that_cannot_be_done_exits_with_2(output, ccn, setting, message):
    done = command("what-if", ccn, "--set", setting, "--output", output.folder)
    assert done.returncode == 2
    assert message in done.stderr


def test_a_hospitals_percent_given_as_a_fraction_is_refused(output):
    ccn = output.value("select min(ccn) from vbp_next_points")
    done = command("what-if", ccn, "--set", "mort_30_hf=0.89", "--output", output.folder)
    assert (done.returncode, "write 85.3" in done.stderr) == (2, True)
