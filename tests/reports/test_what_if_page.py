"""What-if in the page, held to the command on made-up facilities and hospitals.

Each case of a provider is tried on one of its twins, so that a few trials cover every step.
"""

from decimal import Decimal
from itertools import count

import pytest

from medicare_quality.errors import InputError
from medicare_quality.reports.results import stored_results
from medicare_quality.reports.what_if import rescore
from support.pages import fits, violations
from support.runs import ROOT, succeed, write_table
from support.steps import Remembered, command_gives

pytestmark = pytest.mark.slow

SURVEY = ("nephrologist_communication", "quality_of_care", "providing_information")
SURVEY += ("nephrologist_rating", "staff_rating", "facility_rating")
DIMENSIONS = ("nurses", "doctors", "responsiveness", "medicines", "environment", "discharge")
DIMENSIONS += ("overall", "care_transition")
TWINS = {"facility": 4, "hospital": 8}


def rate(measure_id, value, units=80, baseline=None, **more):
    return {"measure_id": measure_id, "rate": value, "units": units, "before": baseline} | more


# By payment year, the year of the baseline, and the results.
FACILITIES = {
    # Small enough for the adjuster, with two topics, a survey and baselines to improve on.
    "0125": (
        2018,
        2015,
        [
            rate("fistula", 55.5, 13, 40),
            rate("catheter", 19.2, 17, 31.07),
            rate("ktv_adult_hd", 93.3, 25),
            rate("ktv_adult_pd", 80, 75),
            rate("ktv_pediatric_hd", 90, 7),
            rate("hypercalcemia", 3.5, 26),
            rate("strr", 1.3, 12.37, 1.9),
            *(rate(f"cahps_{name}", 55 + 3 * n, baseline=50) for n, name in enumerate(SURVEY)),
            rate("anemia_reporting", 75),
            rate("pain_reporting", 45),
            rate("nhsn_hcp", 100),
            rate("depression_reporting", None, score=4),
        ],
    ),
    "0225": (
        2012,
        2007,
        [
            rate("hgb_under_10", 6, baseline=4),
            rate("hgb_over_12", 28, 80, 20),
            rate("urr", 93, 80, 97),
        ],
    ),
    # A provisional year, with a rate per 100, and a score that came beside a rate.
    "0325": (
        2027,
        2024,
        [
            rate("shr", 150, 9.5, 210),
            rate("ktv_comprehensive", 96),
            rate("catheter", 12),
            rate("hypercalcemia", 2, score=7),
        ],
    ),
    # It has too few domains for a total.
    "0425": (2018, 2015, [rate("hypercalcemia", 2)]),
    # A part with no result joins its topic once it is set.
    "0525": (
        2020,
        2017,
        [
            rate("nhsn_bsi", 1.1),
            rate("nhsn_dialysis_event", None, score=2),
            rate("fistula", 62, 30),
            rate("catheter", None, 50),
            rate("anemia_reporting", 100),
        ],
    ),
}


def results_of(program, rates, **more):
    common = {"program": program, "cases": 300, "predicted": 4.3}
    return [common | {"measure_id": name, "rate": value} | more for name, value in rates.items()]


# By fiscal year, the payments, and the results.
HOSPITALS = {
    "14": (
        2020,
        {"base_operating_payments": 31_415_926.53, "total_payments": 40_000_000.5, "peer_group": 3},
        [
            *results_of("vbp", {"mort_30_hf": 88.4, "mort_30_pn": 89}, baseline_rate=86.2),
            *results_of("vbp", {"mspb": 0.95, "cdi": 0.7, "ssi_colon": 0.5}, baseline_rate=1.4),
            *results_of("vbp", {"ssi_hysterectomy": 0.2}, predicted=1.7),
            *results_of("vbp", {f"hcahps_{name}": 88 for name in DIMENSIONS}),
            *results_of("vbp", {"cauti": 0.4, "clabsi": None}),
            *results_of("hrrp", {"readm_hf": 1.12, "readm_ami": 0.98}, payment_ratio=0.0517),
            *results_of("hac", {"cdi": 1.5, "ssi_colon": 0.5, "cauti": None, "clabsi": 1.1}),
            *results_of("hac", {"ssi_hysterectomy": None}, observed=3, predicted=1.7),
            *results_of("hac", {"psi_03": 1.2, "psi_12": 0.8}),
            *results_of("hac", {"mrsa": None}, z_score=0.25),
        ],
    ),
    # Points by decile, and a payment that is not known.
    "15": (
        2015,
        {"base_operating_payments": 5_000_000},
        [
            *results_of("hac", {"clabsi": 0.5, "cauti": 0.7}),
            *results_of("hac", {"psi_90": None}, points=6),
            *results_of("hrrp", {"readm_hf": 1.05}, payment_ratio=0.04),
        ],
    ),
    # A condition whose share of payments is not known, and a measure that was not submitted.
    "16": (
        2020,
        {"total_payments": 9_000_000, "peer_group": 3},
        [
            *results_of("hrrp", {"readm_hf": 0.9}),
            *results_of("hac", {"cdi": None}, status="not_submitted"),
        ],
    ),
}
CONSTANTS = [
    {"name": "vbp_slope", "value": 2.8085},
    {"name": "hrrp_modifier", "value": 0.9613},
    {"name": "hac_cutoff", "value": 0.35},
    {"name": "hrrp_peer_median", "measure_id": "readm_hf", "peer_group": 3, "value": 1.02},
    {"name": "hrrp_peer_median", "measure_id": "readm_ami", "peer_group": 3, "value": 0.9949},
    *(
        {"name": f"hac_{name}", "measure_id": measure, "value": value}
        for measure, sd in {"cdi": 0.4, "ssi": 0.53, "psi_90": 0.11, "clabsi": 0.8}.items()
        for name, value in {"lower": 0.1, "upper": 2, "mean": 0.93, "sd": sd}.items()
    ),
]


def twins(kind, start):
    return [f"{start}{number + 1:0{6 - len(start)}}" for number in range(TWINS[kind])]


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder, tables = tmp_path_factory.mktemp("what_if"), {}

    def add(table, *rows):
        tables.setdefault(table, []).extend(rows)

    for start, (year, baseline_year, rows) in FACILITIES.items():
        for ccn in twins("facility", start):
            add("facility_payments", {"ccn": ccn, "payment_year": year, "payments": 2_345_679})
            for row in rows:
                own = {"ccn": ccn} | {name: row[name] for name in row if name != "before"}
                add("measure_results", own | {"year": year - 2})
                if row["before"]:
                    add("measure_results", own | {"year": baseline_year, "rate": row["before"]})
    for start, (year, payments, rows) in HOSPITALS.items():
        for ccn in twins("hospital", start):
            key = {"ccn": ccn, "fiscal_year": year}
            add("hospital_payments", key | payments)
            add("hospital_results", *(key | row for row in rows))
    add("hospital_constants", *({"fiscal_year": 2020} | row for row in CONSTANTS))
    for table, rows in tables.items():
        write_table(folder / "in", table, rows)
    programs = [word for name in ("qip", "vbp", "hrrp", "hac") for word in ("--program", name)]
    return succeed(folder / "out", "run", folder / "in", *programs)


@pytest.fixture
def opened(phone, output):
    def open_page(kind, ccn):
        phone.goto((output.folder / f"reports/{kind}/{ccn}.html").as_uri())
        return phone.locator(".what-if")

    return open_page


# Types each of a twin's cases into the fields, and reads what the page then holds.
TYPE_AND_READ = """(section, [twin, twins]) => {
  CASES
  const cases = casesOf(new Steps(Object.values(section.dataset).join(";")), 1);
  return [{}, ...cases.filter((_, place) => place % twins === twin)].map((settings) => {
    section.querySelector(".outcome button").click();
    for (const [name, value] of Object.entries(settings)) {
      const input = section.querySelector(`input[name=${name}]`);
      input.value = value;
      input.dispatchEvent(new Event("input"));
    }
    const outputs = [...section.querySelectorAll("[data-node]")].map((output) => output.dataset);
    const figures = Object.fromEntries(outputs.map(({ node, exact }) => [node, exact]));
    return [settings, figures, section.querySelectorAll("[aria-invalid=true]").length];
  });
}""".replace("CASES", (ROOT / "tests/support/step_cases.js").read_text())


@pytest.mark.parametrize(
    ("kind", "providers", "least"), [("facility", FACILITIES, 600), ("hospital", HOSPITALS, 600)]
)
def test_the_page_gives_what_the_command_does_at_each_side_of_every_step(
    opened, output, kind, providers, least
):
    pages = {
        (ccn, year): opened(kind, ccn).evaluate(TYPE_AND_READ, [twin, TWINS[kind]])
        for start, (year, *_) in providers.items()
        for twin, ccn in enumerate(twins(kind, start))
    }
    tried = 0
    with stored_results(output.folder) as stored:
        results = Remembered(stored.connection)
        for place in count():
            cases = {key: found[place] for key, found in pages.items() if place < len(found)}
            if not cases:
                break
            answers = command_gives(results, kind, {key: case[0] for key, case in cases.items()})
            for key, (settings, figures, refused) in cases.items():
                shown = {name: Decimal(text) if text else None for name, text in figures.items()}
                assert shown == {name: answers[key].get(name) for name in shown}, (key, settings)
                assert not refused, settings
                tried += len(settings)
    assert tried > least


def cells(section, name):
    return section.locator("tr", has=section.page.locator(f"[data-node='{name}']")).locator("th,td")


def test_by_keyboard_the_next_point_is_taken_announced_and_undone(opened, output):
    """PY2012: 2 points short on hemoglobin under 10 score 6, on over 12 6, and 3 on URR 4. That
    is 3 x (3 + 1.5 + 1) = 16.5, so 17 and 1%. At 5, 8 points give 19.5, and at 4, 22.5 and 0.5%."""
    section = opened("facility", "022501")
    page, field = section.page, section.get_by_label("Mean hemoglobin under 10 g/dL (percent)")
    assert cells(section, "qip.dollars").all_inner_texts()[1:] == ["-$23,457", "-$23,457"]
    field.focus()
    for key in ("Tab", "Enter", "Enter"):
        page.keyboard.press(key)
    assert field.input_value() == "4"
    assert section.get_by_role("status").text_content() == (
        "Points 10, was 6. Total score: 23, was 17. Payment reduction: 0.5%, was 1%. "
        "Dollars a year: -$11,728, was -$23,457."
    )
    section.get_by_role("button", name="Reset").press("Enter")
    assert (field.input_value(), cells(section, "qip.total").last.inner_text()) == ("6", "17")


def test_the_next_point_is_where_the_results_say(opened, output):
    section = opened("facility", "012501")
    query = "select measure_id, next_point_rate from qip_next_points where ccn = '012501'"
    rows = output.rows(f"{query} and payment_year = 2018")
    assert len(rows) > 10
    for measure, wanted in rows:
        button = section.locator(f".setting:has([name={measure}]) button")
        assert Decimal(button.inner_text().split()[-1]) == wanted, measure


@pytest.mark.parametrize(
    ("kind", "ccn", "name", "text", "fault"),
    [
        ("facility", "012501", "fistula", "100.01", "from 0 to 100"),
        ("facility", "012501", "depression_reporting", "4.5", "whole points from 0 to 10"),
        ("facility", "032501", "shr", "1.2", "looks like a ratio"),
        ("hospital", "140001", "mort_30_hf", "0.89", "not 0.853"),
        ("hospital", "150001", "psi_90_points", "0", "whole points from 1 to 10"),
    ],
)
def test_the_page_refuses_what_the_command_does(opened, output, kind, ccn, name, text, fault):
    section = opened(kind, ccn)
    section.locator(f"[name={name}]").fill(text)
    assert fault in section.get_by_role("status").text_content()
    assert section.locator("tr.strong").count() == 0
    with stored_results(output.folder) as results, pytest.raises(InputError):
        rescore(results, ccn, {name: Decimal(text)}, None)


def test_an_unscored_measure_has_its_reason_and_no_control_or_count(opened):
    section = opened("facility", "012501")
    assert section.locator("[name=ktv_pediatric_hd], [name=ich_cahps]").count() == 0
    assert "No control for Kt/V: pediatric hemodialysis. " in section.inner_text()
    # Its 3 infections, over the 4.3 + 1.7 predicted, are there only as a share.
    steps = opened("hospital", "140001").get_attribute("data-hac")
    assert "plus=-0.5;" in steps


def test_what_is_provisional_or_unknown_says_so(opened):
    provisional = cells(opened("facility", "032501"), "qip.reduction").first.inner_text()
    assert provisional == "Payment reduction, provisional"
    assert cells(opened("facility", "042501"), "qip.total").last.inner_text() == "None"
    assert cells(opened("hospital", "160001"), "hrrp.dollars").last.inner_text() == "$0"
    section = opened("hospital", "160001")
    section.locator("[name=readm_hf]").fill("1.2")
    for name in ("hrrp.factor", "hrrp.dollars", "all.dollars"):
        assert cells(section, name).last.inner_text() == "Not known"


def test_a_rate_for_one_program_does_not_bring_its_measure_into_the_other(output):
    with stored_results(output.folder) as results:
        rows = rescore(results, "140001", {"cauti": Decimal(0)}, None)
    [hac] = [row for row in rows if row["figure"] == "total_hac_score"]
    assert hac["then"] == hac["now"] is not None


@pytest.mark.parametrize(
    ("kind", "ccn", "name"), [("facility", "012501", "catheter"), ("hospital", "140001", "cdi")]
)
def test_it_fits_a_phone_passes_axe_and_prints_only_what_was_changed(opened, kind, ccn, name):
    section = opened(kind, ccn)
    page = section.page
    page.emulate_media(media="print")
    assert not section.is_visible()
    page.emulate_media(media="screen")
    section.locator(f"[name={name}]").fill("0")
    assert fits(page)
    assert violations(page) == []
    page.emulate_media(media="print")
    assert section.locator("input:visible").count() == 1
    assert section.locator("table").is_visible()


def test_without_javascript_the_page_names_the_command(browser, output):
    page = browser.new_page(java_script_enabled=False)
    page.goto((output.folder / "reports/facility/012501.html").as_uri())
    assert "medicare-quality what-if" in page.inner_text(".what-if")
    page.close()
