"""Drops, cuts or renames each table of the synthetic demo in turn, and compares 2016's figures.

Each cell names the measures that must have no figure, and those that may move if they are marked.
Every other figure must stay as it was. The demo's fit is held, as a reference fit would be.
"""

from dataclasses import dataclass

import pytest

from medicare_quality.reports.input_gaps import gap_findings
from support.replay import Replay
from support.runs import succeed

pytestmark = [pytest.mark.slow, pytest.mark.exhaustive]

ONE = "022500"
KTV = {"ktv_adult_hd", "ktv_adult_pd", "ktv_pediatric_hd", "ktv_pediatric_pd"}
ACCESS = {"fistula", "catheter"}
ANEMIA, MINERAL = {"anemia_reporting"}, {"mineral_metabolism_reporting"}
BILLED = KTV | ACCESS | ANEMIA | MINERAL
SCREENINGS = {"depression_reporting", "pain_reporting"}
REGISTRY = SCREENINGS | {"hypercalcemia"}
SHR, STRR, SRR, SMR = {"shr"}, {"strr"}, {"srr"}, {"smr"}
RATIOS = SHR | STRR | SRR | SMR
PY2012 = {"hgb_under_10", "hgb_over_12", "urr"}
NOTHING = frozenset()
FIGURES = """
    select program, case when measure_id like 'cahps%' then 'ich_cahps' else measure_id end,
        measure_id, ccn, rate::double, reason, has_input_gap
    from esrd_measure_rates where year = $year
    union all
    select 'ratio', measure_id, measure_id, ccn, ratio, reason, has_input_gap
    from esrd_standardized_ratios where year = $year
"""
ITS_PATIENTS = f"patient_id in (select patient_id from input_facility_stays where ccn = '{ONE}')"


@dataclass
class Table:
    """Some rows of an input table, and the ways to make them partial."""

    name: str
    day: str = ""
    key: str = "patient_id"
    rows: str = "true"
    facility: str = f"ccn = '{ONE}'"

    def change(self, how):
        if how == "other_ids":
            return f"update input_{self.name} set {self.key} = 'x' || {self.key} where {self.rows}"
        lost = {
            "absent": "true",
            "ends_in_june": f"{self.day} >= '2016-07-01'",
            "begins_in_july": f"{self.day} < '2016-07-01'",
            "lacks_a_month": f"date_trunc('month', {self.day}) = '2016-05-01'",
            "lacks_a_facility": self.facility,
        }[how]
        if self.key == "claim_id" and how != "absent":
            lost = f"claim_id in (select claim_id from input_claims where {lost})"
        return f"delete from input_{self.name} where {self.rows} and {lost}"


def claim_part(name, **more):
    return Table(f"claim_{name}", "from_date", "claim_id", **more)


TABLES = {
    "dialysis claims": Table("claims", "from_date", rows="bill_type like '72%'"),
    "inpatient claims": Table(
        "claims", "from_date", rows="claim_type = 'inpatient'", facility=ITS_PATIENTS
    ),
    "outpatient claims": Table("claims", "from_date", rows="bill_type like '13%'"),
    "lines": claim_part("lines"),
    "values": claim_part("values"),
    "occurrences": claim_part("occurrences"),
    "conditions": claim_part("conditions"),
    "diagnoses": claim_part("diagnoses", facility=ITS_PATIENTS),
    "procedures": claim_part("procedures"),
    "patients": Table("patients"),
    "stays": Table("facility_stays", "admit_date"),
    "labs": Table("lab_results", "collected_date"),
    "screenings": Table("screenings", "screening_date"),
    "cultures": Table("blood_cultures", "collected_date", "ccn"),
    "surveys": Table("cahps_surveys", key="ccn"),
    "infection reports": Table("infection_reports", key="ccn"),
    "vaccination reports": Table("vaccination_reports", key="ccn"),
    "forms": Table("medical_evidence"),
    "transplants": Table("transplants"),
    "nursing homes": Table("nursing_home_stays"),
}
ALL = "absent ends_in_june begins_in_july lacks_a_month lacks_a_facility other_ids"
# The table, what is done to it, the measures withheld, and those marked.
MATRIX = [
    ("dialysis claims", "absent lacks_a_facility", BILLED | SHR | STRR, NOTHING),
    ("dialysis claims", "ends_in_june begins_in_july", SHR | STRR, BILLED),
    ("dialysis claims", "other_ids", KTV | ACCESS | MINERAL | RATIOS, ANEMIA),
    ("inpatient claims", ALL, SHR | STRR | SRR, NOTHING),
    ("outpatient claims", "absent", NOTHING, STRR | SRR),
    ("outpatient claims", "begins_in_july", STRR, SRR),
    ("lines", "absent ends_in_june other_ids", BILLED | STRR, NOTHING),
    ("lines", "lacks_a_facility", BILLED, NOTHING),
    ("values", ALL, KTV | ANEMIA, NOTHING),
    ("occurrences", "absent ends_in_june lacks_a_facility other_ids", KTV, NOTHING),
    ("conditions", "absent ends_in_june", NOTHING, {"ktv_adult_hd"} | ANEMIA | MINERAL),
    ("diagnoses", "absent other_ids", SRR, STRR),
    ("diagnoses", "ends_in_june lacks_a_facility", SRR | STRR, NOTHING),
    ("procedures", "absent other_ids", NOTHING, SRR | STRR),
    ("procedures", "begins_in_july", SRR | STRR, NOTHING),
    ("patients", "absent other_ids", KTV | ACCESS | REGISTRY | RATIOS, NOTHING),
    ("stays", "absent ends_in_june other_ids", REGISTRY, RATIOS),
    ("labs", ALL, MINERAL | {"hypercalcemia"}, NOTHING),
    ("screenings", "absent ends_in_june begins_in_july lacks_a_facility", SCREENINGS, NOTHING),
    ("screenings", "other_ids", SCREENINGS, NOTHING),
    ("cultures", "absent ends_in_june other_ids", {"nhsn_bsi"}, NOTHING),
    ("cultures", "lacks_a_facility", NOTHING, {"nhsn_bsi"}),
    ("surveys", "absent other_ids", {"ich_cahps"}, NOTHING),
    ("infection reports", "absent other_ids", {"nhsn_bsi"}, NOTHING),
    ("vaccination reports", "absent other_ids", {"nhsn_hcp"}, NOTHING),
    ("vaccination reports", "lacks_a_facility", NOTHING, {"nhsn_hcp"}),
    ("forms", "absent other_ids", NOTHING, RATIOS),
    ("transplants", "absent", NOTHING, SMR | SHR | STRR),
    ("nursing homes", "absent other_ids", NOTHING, SMR | SHR | STRR),
]
CELLS = [(table, how, *effects) for table, hows, *effects in MATRIX for how in hows.split()]


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("matrix") / "out"
    programs = ("--program", "dfc", "--program", "mips")
    succeed(folder, "demo", "--patients", 400, "--years", 2, *programs)
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="module")
def replay(demo):
    targets = ["esrd_measure_rates", "esrd_standardized_ratios", "esrd_input_gaps"]
    # Judged afresh, the held fit would be of other data, and give no ratio.
    return Replay(demo, targets, held=["int_fit_status"])


def figures(connection, year=2016):
    rows = connection.execute(FIGURES, {"year": year}).fetchall()
    return {row[:4]: row[4:] for row in rows}


def told(connection, kind):
    findings = gap_findings(connection, ["esrd_input_gaps"])
    return " ".join(finding.message for finding in findings if finding.kind == kind)


def compare(replay, change, withheld, marked, ccn=None, year=2016):
    before = {key: row[0] for key, row in figures(replay.connection, year).items() if not row[1]}
    before = {key: figure for key, figure in before.items() if ccn in (None, key[3])}
    before = {key: figure for key, figure in before.items() if year == 2016 or key[1] in PY2012}
    assert {key[1] for key in before} & (withheld | marked), "the demo has no such figure"
    with replay.after(change) as connection:
        after = figures(connection, year)
        missing, partial = told(connection, "input_missing"), told(connection, "input_partial")
    for key, figure in before.items():
        measure = key[1]
        found, reason, has_gap = after.get(key, (None, "input_missing", True))
        if measure in withheld:
            assert (found, reason) == (None, "input_missing"), key
            assert measure in missing, key
        elif measure in marked and found != pytest.approx(figure):
            assert has_gap, key
            assert measure in partial, key
            assert found is not None or reason.startswith("too_few"), key
        else:
            assert found == pytest.approx(figure), key


def test_the_whole_demo_has_no_figure_withheld_in_2016(replay):
    query = "select count(*) from esrd_input_gaps where year = 2016 and is_withheld"
    assert replay.connection.execute(query).fetchall() == [(0,)]


@pytest.mark.parametrize(
    ("table", "how", "withheld", "marked"), CELLS, ids=[f"{cell[0]}-{cell[1]}" for cell in CELLS]
)
def test_a_figure_is_unchanged_marked_or_withheld(replay, table, how, withheld, marked):
    ccn = ONE if how == "lacks_a_facility" else None
    compare(replay, TABLES[table].change(how), withheld, marked, ccn)


def test_a_facility_that_lacks_an_input_costs_the_others_no_figure(replay):
    query = "select distinct ccn from esrd_input_gaps where year = 2016 and is_withheld"
    change = ";".join(TABLES[t].change("lacks_a_facility") for t in ("labs", "values"))
    with replay.after(change) as connection:
        assert connection.execute(query).fetchall() == [(ONE,)]


def test_hospital_claims_for_only_a_few_of_the_patients_mark_the_ratios(replay):
    change = "delete from input_claims where claim_type = 'inpatient' and md5(patient_id) > '3'"
    query = """select bool_and(has_input_gap) from esrd_standardized_ratios
        where measure_id = 'shr' and year = 2016 and units > 20"""
    with replay.after(change) as connection:
        assert connection.execute(query).fetchall() == [(True,)]


def test_a_last_year_with_no_dialysis_claims_keeps_its_smr_and_srr(replay):
    change = "delete from input_claims where bill_type like '72%' and from_date >= '2016-01-01'"
    compare(replay, change, BILLED | SHR | STRR, NOTHING)


def test_claims_with_no_amounts_cannot_show_medicares_months(replay):
    compare(replay, "update input_claims set paid_amount = null", SHR | STRR, NOTHING)


def test_deaths_that_end_early_give_no_smr(replay):
    change = """update input_patients set death_date = null where death_date >= '2016-03-01';
        update input_facility_stays set discharge_reason = 'transfer'
        where discharge_date >= '2016-03-01' and discharge_reason ilike 'death';
        update input_claims set discharge_status = '01' where discharge_status = '20'"""
    compare(replay, change, SMR, RATIOS | BILLED | REGISTRY - SMR)


@pytest.mark.parametrize(
    ("table", "withheld"), [("lines", PY2012), ("values", PY2012 - {"urr"}), ("patients", PY2012)]
)
def test_py2012_needs_its_tables_too(replay, table, withheld):
    compare(replay, TABLES[table].change("absent"), withheld, NOTHING, year=2010)


def test_enrollment_gives_the_shr_that_the_dialysis_claims_gave(replay):
    change = """delete from input_enrollment;
        insert into input_enrollment by name
        select distinct patient_id, date '2000-01-01' as start_date, true as has_part_a,
            true as has_part_b
        from input_claims where bill_type like '72%' and paid_amount >= 900;
        delete from input_claims where bill_type like '72%'"""
    query = """select sum(observed) / sum(expected), count(ratio) from esrd_standardized_ratios
        where measure_id = 'shr' and year = 2016"""
    before = replay.connection.execute(query).fetchone()
    with replay.after(change) as connection:
        assert connection.execute(query).fetchone() == pytest.approx(before, abs=0.03)
        assert "enrollment gives Medicare's months" in told(connection, "input_partial")


def test_labs_that_lag_in_a_year_under_way_give_a_projection_from_their_own_months(replay):
    change = """delete from input_claims where from_date >= '2016-10-01';
        delete from input_screenings where screening_date >= '2016-10-01';
        delete from input_lab_results where collected_date >= '2016-08-01'"""
    query = """select max(denominator), bool_and(has_input_gap), count(rate) > 0
        from esrd_measure_rates where year = 2016 and measure_id = 'mineral_metabolism_reporting'"""
    with replay.after(change) as connection:
        assert connection.execute(query).fetchall() == [(7, True, True)]


@pytest.fixture(scope="module")
def episodes(demo):
    return Replay(demo, ["int_episode_cohort"])


@pytest.mark.parametrize("table", ["outpatient claims", "diagnoses"])
def test_episodes_of_months_that_a_table_does_not_cover_are_excluded(episodes, table):
    query = """select month(trigger_date) > 6, bool_or(reason is null),
        count_if(reason = 'input_missing') > 0 from int_episode_cohort group by all order by all"""
    with episodes.after(TABLES[table].change("ends_in_june")) as connection:
        assert connection.execute(query).fetchall() == [(False, True, False), (True, False, True)]


@pytest.mark.parametrize(
    ("change", "input_name"),
    [
        (TABLES["outpatient claims"].change("absent"), "outpatient claims"),
        (TABLES["inpatient claims"].change("other_ids"), "inpatient claims"),
        (Table("enrollment").change("other_ids"), "enrollment under the same ids"),
    ],
    ids=["outpatient claims", "inpatient claims", "enrollment"],
)
def test_an_input_that_no_episode_has_is_named(episodes, change, input_name):
    query = "select distinct input_name from int_episode_input_gaps"
    assert episodes.connection.execute(query).fetchall() == []
    with episodes.after(change) as connection:
        assert connection.execute(query).fetchall() == [(input_name,)]
