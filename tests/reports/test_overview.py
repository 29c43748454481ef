"""The overview, the organisations' pages and the workbook, on made-up providers.

In PY2014 a facility with only these two measures has five times their points as its total. Under
53 it loses 0.5%, and 0.5% more for each further 10 points.

    ccn     points  total  cut   payments   lost    next band        3 points lower
    012501  5, 5    50     0.5%  1,000,000   5,000  3 points,  5,000
    012502  7, 0    35     1%    4,000,000  40,000  8 points, 20,000  20,000 more
    012503  6, 5    55           2,000,000                            10,000
    012504  0, 0    0      2%    not given
    012505  10, 10  100          not given
    012506  5, 4    45     0.5%  not given
    012507  10, 10  100          not given, as 012508

The hospital's VBP domains are 100, 0 and 50. Its total of 50 loses 2% x (1 - 0.5 x 1.5) of
10,000,000, or 50,000, and a point is worth 3,000. HRRP takes 0.96 x 0.05 x 0.10, or 48,000, and
with a ratio 0.01 higher would take 53,000. HAC takes 1% of the 12,902,000 that are left.
"""

import re
import shutil
from decimal import Decimal
from zipfile import ZipFile

import duckdb
import pytest
from openpyxl import load_workbook

from medicare_quality.errors import InputError
from medicare_quality.reports.pages import redraw
from support.pages import fits, violations
from support.runs import Output, command, write_table

pytestmark = pytest.mark.slow

OURS = "=1+1 </script><img src=x onerror=alert(1)> ../{{ 7*7 }} O'Hare"
OTHER = "Made-up Renal Partners"
HOSPITAL = "330001"
# A facility's hemoglobin and urea rates, payments, organisation and name.
FACILITIES = {
    "012501": (5, 97, 1_000_000, OURS, "=HYPERLINK(A1)"),
    "012502": (3, 90, 4_000_000, OURS, "Riverside <b>Dialysis</b>"),
    "012503": (4, 97, 2_000_000, OURS, "<r><t>Lakeside</r>"),
    "012504": (20, 90, None, OURS, "Hill\x01side"),
    "012505": (0, 100, None, OTHER, "Bayside"),
    "012506": (5, 96, None, OTHER.upper() + ", LLC", None),
    "012507": (0, 100, None, None, "Seaside"),
    "012508": (0, 100, None, OTHER, "Wayside"),
}


def write_input(folder):
    rates, payments, facilities = [], [], []
    for ccn, (hemoglobin, urea, paid, organization, name) in FACILITIES.items():
        rates += [
            {"ccn": ccn, "measure_id": measure, "year": year, "rate": rate, "units": 50}
            for measure, rate in (("hgb_over_12", hemoglobin), ("urr", urea))
            for year in ((2011, 2012) if ccn == "012505" else (2012,))
        ]
        payments += [{"ccn": ccn, "payment_year": 2014, "payments": paid}] if paid else []
        facilities.append({"ccn": ccn, "name": name, "organization": organization})
    write_table(folder, "measure_results", rates)
    write_table(folder, "facility_payments", payments)
    write_table(folder, "facilities", facilities)

    key = {"ccn": HOSPITAL, "fiscal_year": 2020}
    results = {
        "vbp": {"mort_30_hf": 99, "mort_30_pn": 99, "mspb": 1.5, "cdi": 0, "mrsa": 3},
        "hrrp": {"readm_hf": 1.12},
        "hac": {"cdi": 1.5},
    }
    counts = {"cases": 100, "predicted": 5, "payment_ratio": 0.05}
    write_table(
        folder,
        "hospital_results",
        [
            key | counts | {"program": program, "measure_id": measure, "rate": rate}
            for program, own in results.items()
            for measure, rate in own.items()
        ],
    )
    paid = {"base_operating_payments": 10_000_000, "total_payments": 13_000_000, "peer_group": 3}
    write_table(folder, "hospital_payments", [key | paid])
    write_table(folder, "hospitals", [{"ccn": HOSPITAL, "name": "General", "organization": OURS}])
    constants = [
        {"name": "vbp_slope", "value": 1.5},
        {"name": "hrrp_modifier", "value": 0.96},
        {"name": "hrrp_peer_median", "measure_id": "readm_hf", "peer_group": 3, "value": 1.02},
        {"name": "hac_cutoff", "value": 0.35},
    ] + [
        {"name": f"hac_{name}", "measure_id": "cdi", "value": value}
        for name, value in {"lower": 0, "upper": 2, "mean": 1, "sd": 0.5}.items()
    ]
    write_table(folder, "hospital_constants", [{"fiscal_year": 2020} | c for c in constants])


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    """The one run misspells its organisation, and its pages are drawn afterwards."""
    folder = tmp_path_factory.mktemp("overview")
    write_input(folder / "in")
    misspelt = ("--organization", "Madeup Renal Partnrs")
    done = command("run", folder / "in", "--output", folder / "out", *misspelt)
    assert done.returncode == 2, done.stderr
    assert (folder / "out/results/organization_impacts.csv").exists(), done.stderr
    redraw(folder / "out")
    return Output(folder / "out", done.stderr)


@pytest.fixture
def copy(output, tmp_path):
    return shutil.copytree(output.folder, tmp_path / "out")


@pytest.fixture
def page(phone, output):
    phone.goto((output.folder / "reports/index.html").as_uri())
    return phone


def change(folder, statements):
    with duckdb.connect(folder / "warehouse.duckdb") as connection:
        connection.execute(statements)
    redraw(folder)
    return (folder / "reports/index.html").as_uri()


def search(page, text):
    page.get_by_role("searchbox").fill(text)
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile("/(organization|facility)/"))


def cells(page, label):
    rows = page.get_by_label(label).locator("tbody tr").all()
    return [row.locator("th, td").all_inner_texts() for row in rows]


def test_an_organisations_dollars_add_up_and_say_how_many_are_unknown(output):
    assert output.rows(
        """select program, organization, providers, providers_cut, providers_unknown, annual_impact,
        dollars_at_risk from organization_impacts where year > 2013 order by all"""
    ) == [
        ("hac", OURS, 1, 1, 0, -129_020, 0),
        ("hrrp", OURS, 1, 1, 0, -48_000, 5_000),
        ("qip", OURS, 4, 3, 1, -45_000, 30_000),
        ("qip", OTHER, 3, 1, 1, None, None),
        ("vbp", OURS, 1, 1, 0, -50_000, 9_000),
    ]


def test_a_cut_is_shared_among_the_measures_that_fall_short(output):
    """012502 lacks 3 and 10 points. The hospital lacks 100 of one VBP domain and 50 of another."""
    assert output.rows(
        """select program, measure_id, dollars_lost from organization_measure_costs
        where organization = ? order by program, cost_rank""",
        OURS,
    ) == [
        ("hac", "cdi", 129_020),
        ("hrrp", "readm_hf", 48_000),
        ("qip", "urr", Decimal("33269.23")),
        ("qip", "hgb_over_12", Decimal("11730.77")),
        ("vbp", "mspb", Decimal("33333.33")),
        ("vbp", "mrsa", Decimal("16666.67")),
    ]


def test_a_phones_first_screen_has_the_search_and_the_three_answers(page):
    cost = page.inner_text("#cost")
    assert "$272,020 lost where known" in cost
    assert "leaves out 2 results whose dollars are not known" in cost
    assert "QIP PY2014: $45,000 lost where known, 4 of 8 facilities cut" in page.inner_text(
        "#programs"
    )
    assert page.locator("#where li").first.inner_text() == "General: $129,020 lost, HAC FY2020"
    step = page.locator("#first li").first
    assert "General: a total lower by 0.65 in HAC FY2020 would save $129,020" in step.inner_text()
    for part in (page.get_by_role("searchbox"), step):
        box = part.bounding_box()
        assert box["y"] + box["height"] <= page.viewport_size["height"]
    assert fits(page)
    assert violations(page) == []


def test_an_organisations_page_ranks_its_providers_by_dollars_for_each_point(page):
    search(page, "o'hare ONERROR")
    assert page.inner_text("h1") == OURS
    assert [row[1:3] + row[4:] for row in cells(page, "QIP PY2014, providers")] == [
        ["8 more points", "$20,000", "35", "1%", "-$40,000", "$20,000"],
        ["3 more points", "$5,000", "50", "0.5%", "-$5,000", "No"],
        ["23 more points", "0.5% of payments", "0", "2%", "Not known", "No"],
        ["\N{EN DASH}", "\N{EN DASH}", "55", "None", "$0", "$10,000"],
    ]
    assert cells(page, "QIP PY2014, measures")[0][2] == "$33,269 + 1 not known"
    assert fits(page)
    assert violations(page) == []
    page.locator("#facility tbody a").first.click()
    assert page.inner_text("h1") == "=HYPERLINK(A1)"


def test_without_payments_the_answer_is_in_facilities_percent_and_points(page):
    search(page, "made-up")
    assert "1 of 3 facilities cut" in page.inner_text("#cost")
    assert "012506: 8 more points would save 0.5% of payments" in page.inner_text("#first")
    assert "facility_payments.csv" in page.inner_text("main")
    assert "$" not in page.inner_text("main")
    assert [row[1:3] for row in cells(page, "QIP PY2014, years")] == [["3", "1"], ["1", "0"]]


def test_the_search_works_by_keyboard(page):
    for _ in ("diagnostics", "workbook", "search"):
        page.keyboard.press("Tab")
    page.keyboard.type("nowhere")
    assert page.inner_text(".finder [role=status]") == "None found."
    page.keyboard.press("Control+A")
    page.keyboard.type("012502")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url("**/facility/012502.html")


def test_marks_and_warnings_are_on_the_first_screen_and_in_print(phone, copy):
    phone.goto(
        change(
            copy,
            """update program_impacts set is_provisional = true, is_estimate = true;
            update provider_impacts set uses_carried_rates = true;
            insert into data_quality_findings (kind, message) values ('input_partial', 'A gap.')""",
        )
    )
    phone.emulate_media(media="print")
    assert "where known (estimated, provisional, gaps in the input)" in phone.inner_text("#cost")
    assert "(partly carried over)" in phone.inner_text("#first")
    assert not phone.get_by_role("searchbox").is_visible()
    phone.emulate_media(media="screen")
    phone.get_by_role("link", name="the input has gaps").click()
    assert "A gap." in phone.inner_text("main")
    assert violations(phone) == []


def test_a_forecast_is_the_cost_in_place_of_the_last_score(phone, copy):
    phone.goto(
        change(
            copy,
            """insert into program_impacts select * replace (
                'qip_forecast' as program, 2016 as year, -1000 as annual_impact, true as is_estimate
            ) from program_impacts where year = 2014""",
        )
    )
    assert "$228,020 expected loss where known (estimated" in phone.inner_text("#cost")


def test_a_warehouse_of_an_earlier_release_still_gives_lists_and_a_workbook(phone, copy):
    tables = "provider_impacts program_impacts organization_impacts provider_measure_costs"
    drops = [f"drop table {name}" for name in [*tables.split(), "organization_measure_costs"]]
    phone.goto(change(copy, ";".join([*drops, "alter table providers drop organization"])))
    assert "An earlier release" in phone.inner_text("main")
    assert phone.locator("#facility tbody tr").count() == len(FACILITIES)
    assert load_workbook(copy / "results.xlsx")["QIP"].max_row == len(FACILITIES) + 2


@pytest.mark.parametrize("name", [None, "  made-up   RENAL partners", OURS])
def test_one_organisation_has_only_its_own_pages_and_no_broken_link(copy, name):
    redraw(copy, name)
    pages = list(copy.glob("reports/**/*.html"))
    own = OURS if name == OURS else OTHER
    kept = {
        ccn for ccn, row in FACILITIES.items() if not name or own.upper() in str(row[3]).upper()
    }
    assert {path.stem for path in copy.glob("reports/facility/*")} == kept
    for path in pages:
        text = path.read_text("utf-8")
        linked = re.findall(r'href="(?!data:)([^"#]+)', text)
        root = "../" if path.parent.name == "organization" else ""
        linked += [root + target for target in re.findall(r'\["(\w+/[\w-]+\.html)"', text)]
        assert [target for target in linked if not (path.parent / target).is_file()] == []
        assert not any(ccn in text for ccn in FACILITIES.keys() - kept)
    values = (v for sheet in load_workbook(copy / "results.xlsx") for r in sheet.values for v in r)
    assert FACILITIES.keys() & set(values) == kept


def test_an_unknown_organisation_names_the_nearest_and_costs_no_results(output, copy):
    assert f"The nearest of the 2 in results/providers.csv: '{OTHER}'." in output.summary
    assert "medicare-quality report --output" in output.summary
    with pytest.raises(InputError, match=OTHER):
        redraw(copy, "renal")
    assert (copy / "reports/facility/012507.html").exists()


def test_the_workbook_keeps_text_as_text_and_numbers_as_numbers(output):
    book = load_workbook(output.folder / "results.xlsx")
    assert [row[0] for row in book["About"].values if row[0]][1:] == book.sheetnames[1:]
    headings, *rows = book["Providers"].values
    rows = {row[2]: dict(zip(headings, row, strict=True)) for row in rows if row[1] == 2014}
    assert [rows["012502"][n] for n in ("annual_impact", "priority", "is_cut")] == [-40000, 1, True]
    assert rows["012504"]["annual_impact"] is None
    for ccn in ("012501", "012502", "012503"):
        assert (rows[ccn]["organization"], rows[ccn]["name"]) == FACILITIES[ccn][3:]
    with ZipFile(output.folder / "results.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_the_same_results_give_the_same_workbook(output, copy):
    change(
        copy, "create or replace table provider_impacts as from provider_impacts order by random()"
    )
    assert (copy / "results.xlsx").read_bytes() == (output.folder / "results.xlsx").read_bytes()


def test_a_table_too_long_for_a_sheet_goes_on_in_another_with_its_dates(copy, monkeypatch):
    monkeypatch.setattr("medicare_quality.reports.workbook.MOST_ROWS", 7)
    change(copy, "update provider_impacts set projected_from = date '2012-08-31'")
    book = load_workbook(copy / "results.xlsx")
    first, second = (list(book[name].values) for name in ("Providers", "Providers 2"))
    assert (len(first), len(second)) == (1 + 7, 1 + 5)
    assert f"{second[1][second[0].index('projected_from')]:%F}" == "2012-08-31"
