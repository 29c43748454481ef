"""The pages, `explain` and `what-if`, on a small demo whose first facility has a hostile name."""

import os
import re
import shutil
from zipfile import ZipFile

import duckdb
import pytest

from support.next_points import earns_its_next_point
from support.pages import fits, violations
from support.runs import command, succeed

pytestmark = pytest.mark.slow

NAME = "=1+1 </script><img src=x onerror=alert(1)> {{ 7*7 }}"
CCN = "012500"
# The stored results of these are changed: one's latest year loses its total, and one gains marks.
UNSCORED, MARKED = "022500", "032500"
CHANGES = f"""
    update qip_total_scores set total_performance_score = null, payment_reduction_pct = 0,
        reason = 'year_not_scored' where ccn = '{UNSCORED}' and payment_year = 2028;
    update qip_next_bands set payments = null, dollars_to_next_band = null where ccn = '{UNSCORED}';
    update esrd_measure_rates set is_estimate = true
        where ccn = '{MARKED}' and year = 2026 and measure_id = 'ktv_adult_hd';
    update qip_measure_scores set origin = 'carried_over', carried_from = 2026
        where ccn = '{MARKED}' and payment_year = 2028 and measure_id = 'catheter';
    update qip_total_scores set uses_carried_rates = true, carried_weight = 25
        where ccn = '{MARKED}' and payment_year = 2028;
    update star_ratings set has_input_gap = true where ccn = '{MARKED}';
    update int_percentiles set scale = 'per_100'
        where ccn = '{MARKED}' and year = 2028 and measure_id = 'pppw';
"""


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    size = ("--patients", 1200, "--years", 2, "--current-year", "--forecast", 2028)
    return succeed(tmp_path_factory.mktemp("reports"), "demo", *size)


def redrawn(output, folder, changes):
    shutil.copytree(output.folder, folder, dirs_exist_ok=True)
    with duckdb.connect(str(folder / "warehouse.duckdb")) as connection:
        connection.execute("update providers set name = ? where ccn = ?", [NAME, CCN])
        connection.execute(changes)
    done = command("report", "--output", folder)
    assert done.returncode == 0, done.stderr
    return folder / "reports"


@pytest.fixture(scope="module")
def reports(output, tmp_path_factory):
    return redrawn(output, tmp_path_factory.mktemp("changed"), CHANGES)


@pytest.fixture(scope="module")
def pages(output):
    hospital = output.value(
        """select min(ccn) from hac_total_scores join hrrp_adjustments using (ccn, fiscal_year)
        where fiscal_year = 2020 and is_penalized and adjustment_factor < 1"""
    )
    group = output.value("select min(tin) from mips_cost_scores")
    names = {"facility": CCN, "certificate": CCN, "hospital": hospital, "group": group}
    return {"overview": "index", **{kind: f"{kind}/{name}" for kind, name in names.items()}}


@pytest.fixture
def visit(phone, reports, pages):
    def opened(name):
        phone.goto((reports / f"{pages.get(name, name)}.html").as_uri())
        return phone

    return opened


def figures(page):
    return page.locator(".tiles").first.locator("dd:not(.note)").all_inner_texts()


def tags(element):
    return element.first.locator(".tag").all_text_contents()


def unfold(page):
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")


KINDS = ("overview", "facility", "certificate", "hospital", "group")


@pytest.mark.parametrize("kind", KINDS)
def test_a_page_fits_a_phone_and_is_accessible_with_everything_unfolded(visit, kind):
    page = visit(kind)
    unfold(page)
    assert fits(page)
    assert violations(page) == []
    assert "<svg" not in page.inner_text("main")


@pytest.mark.parametrize("kind", KINDS)
def test_the_keyboard_reaches_every_control_and_every_table_that_scrolls(visit, kind):
    page = visit(kind)
    waiting = page.evaluate(
        """() => {
            const all = document.querySelectorAll('a, summary, input, button, select, .scroll');
            window.waiting = new Set([...all].filter(e => e.checkVisibility() && !e.disabled));
            addEventListener('focusin', ({target}) => {
                if (getComputedStyle(target).outlineStyle !== 'none') waiting.delete(target);
            });
            return waiting.size;
        }"""
    )
    assert waiting > 0
    for _ in range(waiting):
        page.keyboard.press("Tab")
    assert page.evaluate("[...waiting].map(each => each.outerHTML.slice(0, 80))") == []


@pytest.mark.parametrize("kind", KINDS)
def test_print_fits_the_sheet_and_keeps_the_marks(visit, kind):
    page = visit(kind)
    marks = page.locator(":is(.tag, .mark):not(details *, .what-if *):visible")
    on_screen = marks.all_inner_texts()
    page.set_viewport_size({"width": 710, "height": 1000})
    page.emulate_media(media="print")
    assert fits(page)
    assert page.locator("nav:visible, input:visible").count() == 0
    assert "Unofficial estimate" in page.inner_text("main")
    assert marks.all_inner_texts() == on_screen != []


@pytest.mark.parametrize("kind", ["facility", "hospital", "group"])
def test_a_phones_first_screen_has_the_result_its_cost_and_what_to_do_first(visit, kind):
    page = visit(kind)
    assert any("$" in text for text in page.locator("#latest .tiles dd").all_inner_texts())
    assert page.inner_text("#latest .first").startswith("Do first.")
    for part in page.locator("#latest :is(.tiles, .first, #outlook)").all():
        box = part.bounding_box()
        assert box["y"] + box["height"] <= page.viewport_size["height"]


def test_search_then_open_a_facility_its_certificate_and_its_organisation(visit, output):
    page = visit("overview")
    page.locator("#facility input").fill("ONERROR")
    assert page.locator("#facility tbody td").all_inner_texts()[:2] == [CCN, NAME]
    page.locator("#facility tbody a").click()
    total = output.value(
        "select total_performance_score from qip_total_scores where ccn = ? and payment_year = ?",
        CCN,
        2028,
    )
    for link in ("Certificate", "Full report"):
        assert page.locator("h1").first.inner_text() == NAME
        assert figures(page)[0] == str(total)
        page.get_by_role("link", name=link).click()
    lowest, highest = output.row(
        "select lower_score, upper_score from qip_forecasts where ccn = ?", CCN
    )
    assert f"likely {lowest} to {highest}" in page.inner_text("#outlook")
    page.locator("nav a").nth(1).click()
    owner = output.value("select organization from providers where ccn = ?", CCN)
    assert page.inner_text("h1") == owner


def test_sort_puts_the_highest_total_first(visit, output):
    page = visit("overview")
    headings = page.locator("#facility thead th").all_inner_texts()
    column = next(n for n, heading in enumerate(headings) if heading.startswith("QIP total"))
    for _ in ("ascending", "descending"):
        page.get_by_role("button", name="QIP total").click()
    highest = output.value(
        "select max(total_performance_score) from qip_total_scores where payment_year = 2028"
    )
    assert page.locator("#facility tbody td").nth(column).inner_text() == str(highest)


def test_an_older_year_opens_by_keyboard_and_is_printed_only_then(visit):
    page = visit("facility")
    table = page.get_by_role("heading", name="Table 8.", include_hidden=True)
    for is_open in (False, True):
        page.emulate_media(media="print")
        assert table.is_visible() == is_open
        page.emulate_media(media="screen")
        page.locator("summary", has_text="Payment year 2012").press("Enter")


def test_a_year_with_no_total_hides_no_earlier_one_and_unknown_dollars_are_not_zero(visit, output):
    total, cut = output.row(
        """select total_performance_score, payment_reduction_pct from qip_total_scores
        where ccn = ? and payment_year = 2027""",
        UNSCORED,
    )
    page = visit(f"facility/{UNSCORED}")
    assert figures(page) == [str(total), f"{float(cut):g}%", "Not known"]
    assert "PY2028 has no total" in page.inner_text("#latest")
    page.get_by_role("link", name="PY2028", exact=True).click()
    assert page.locator("#py2028").is_visible()
    assert figures(visit(f"certificate/{UNSCORED}"))[0] == str(total)


def test_a_mark_shows_beside_every_figure_that_rests_on_it(visit):
    for kind in ("certificate", "facility"):
        page = visit(f"{kind}/{MARKED}")
        totals = {
            "Provisional",
            "Year to date",
            "Has results carried over",
            "Has an estimated rate",
        }
        assert totals <= set(tags(page.locator("p:has(.tag)")))
        assert "Estimated" in tags(page.locator("tr", has_text="Dialysis adequacy topic"))
        assert "Carried over from PY2026" in tags(page.locator("tr", has_text="catheter for 90"))
    assert "Has an estimated rate" in tags(page.locator("#outlook"))
    assert totals <= set(tags(page.locator("#years figure")))
    assert totals <= set(tags(page.locator("#years tr", has_text="PY2028")))
    charts = page.locator("figure", has_text="Kt/V: adult hemodialysis").all()
    assert ["Estimated" in tags(chart) for chart in charts] == [True, True]
    assert "Gap in the input" in tags(page.get_by_role("group", name="Star ratings"))


def test_results_on_different_scales_are_never_in_one_chart(visit):
    def charted(ccn, name):
        charts = visit(f"facility/{ccn}").locator(f'#years svg[aria-label^="{name}"]').all()
        return [re.findall(r"(\d{4}):", chart.get_attribute("aria-label")) for chart in charts]

    # PY2012's total is out of 30, and the catheter rate was defined anew in PY2021.
    assert charted(CCN, "Total score") == [["2018", "2027", "2028"]]
    assert charted(CCN, "Vascular access: catheter") == [["2027", "2028"]]
    assert charted(CCN, "Percentage of prevalent") == [["2027", "2028"]]
    assert charted(MARKED, "Percentage of prevalent") == []


def test_percentiles_are_of_this_input_and_few_providers_give_none(visit, output, pages):
    assert "too few providers for percentiles" in visit("facility").inner_text("#years")
    totals = dict(
        output.rows("select ccn, total_hac_score from hac_total_scores where fiscal_year = 2020")
    )
    own = totals[pages["hospital"].split("/")[1]]
    halves = sum(2 * (total > own) + (total == own) for total in totals.values())
    page = visit("hospital")
    row = page.get_by_role("group", name="HAC total by year").locator("tr", has_text="FY2020")
    found = re.fullmatch(r"(\d+)\w\w\sof this input's (\d+)", row.locator("td").nth(2).inner_text())
    assert int(found[2]) == len(totals)
    assert abs(int(found[1]) - max(1, 50 * halves / len(totals))) <= 0.5
    assert "in the nation" not in page.inner_text("main")


def test_a_warehouse_with_no_percentiles_or_marks_still_gives_pages(output, tmp_path):
    older = """drop table int_percentiles; alter table qip_total_scores drop has_input_gap;
        alter table esrd_measure_rates drop is_estimate;
        alter table hac_total_scores drop is_impact_estimate"""
    text = (redrawn(output, tmp_path, older) / f"facility/{CCN}.html").read_text()
    assert ("Do first." in text, "Over the years" in text) == (True, False)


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


def what_if(output, ccn, setting, *options):
    return command("what-if", ccn, "--set", setting, "--output", output.folder, *options)


def test_what_if_leaves_the_stored_results_as_they_are(output):
    before = (output.folder / "warehouse.duckdb").read_bytes()
    done = what_if(output, CCN, "fistula=100", "--year", 2018)
    lines = [line.split() for line in done.stdout.splitlines()]
    assert [line[-1] for line in lines if line[1:3] == ["fistula", "score"]] == ["10"]
    assert (output.folder / "warehouse.duckdb").read_bytes() == before


def test_a_hospitals_next_point_rate_earns_that_point(output):
    ccn, score, rate = output.row(
        "select ccn, score, next_point_rate from vbp_next_points "
        "where fiscal_year = 2020 and measure_id = 'mort_30_hf' and score > 0 order by all limit 1"
    )
    done = what_if(output, ccn, f"mort_30_hf={rate}")
    assert ["2020", "mort_30_hf", "score", str(score), str(score + 1)] in [
        line.split() for line in done.stdout.splitlines()
    ]


@pytest.mark.parametrize(
    ("ccn", "setting", "message"),
    [
        ("999999", "fistula=60", "has no QIP"),
        (CCN, "catheter=101", "cannot be over 100"),
        (CCN, "fistulla=60", "is not scored"),
        (CCN, "fistula=high", "such as fistula=68"),
    ],
)
def test_a_what_if_that_cannot_be_done_exits_with_2(output, ccn, setting, message):
    done = what_if(output, ccn, setting)
    assert done.returncode == 2
    assert message in done.stderr


def test_a_hospitals_percent_given_as_a_fraction_is_refused(output):
    ccn = output.value("select min(ccn) from vbp_next_points")
    done = what_if(output, ccn, "mort_30_hf=0.89")
    assert (done.returncode, "write 85.3" in done.stderr) == (2, True)
