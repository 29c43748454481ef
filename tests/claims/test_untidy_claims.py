"""Untidy synthetic claims, in the input tables and in CCW's files, through one run."""

import pytest

from support.runs import command, succeed, write_table

pytestmark = pytest.mark.slow

DAY = "15JUN2016"
SURGERY = {
    "NCH_CLM_TYPE_CD": 71,
    "LINE_NUM": 1,
    "HCPCS_CD": "52356",
    "LINE_ALOWD_CHRG_AMT": 800,
    "TAX_NUM": "00-0000001",
    "PRF_PHYSN_NPI": "9000000001",
    "PRVDR_SPCLTY": 34,
    "LINE_PLACE_OF_SRVC_CD": 22,
    "CARR_CLM_PMT_DNL_CD": 1,
}
FACILITY = {
    "NCH_CLM_TYPE_CD": 40,
    "CLM_FAC_TYPE_CD": 1,
    "CLM_SRVC_CLSFCTN_TYPE_CD": 3,
    "CLM_PMT_AMT": 1600,
    "NCH_BENE_PTB_COINSRNC_AMT": 400,
}
STAY = {"NCH_CLM_TYPE_CD": 60, "CLM_FAC_TYPE_CD": 1, "CLM_SRVC_CLSFCTN_TYPE_CD": 1}
HOSPITALS = {"critical_access": "011300", "maryland": "210001"}
STAYS = {
    "paid": {},
    "other_payer_first": {"NCH_PRMRY_PYR_CD": "B", "CLM_PMT_AMT": 0},
    "no_payment_bill": {"CLM_FREQ_CD": 0},
    "benefits_exhausted": {"CLM_MDCR_NON_PMT_RSN_CD": "B"},
    "plan_type": {"NCH_CLM_TYPE_CD": 64},
    "plan_paid": {"CLM_MCO_PD_SW": 1},
    "payment_requested": {"CLM_MDCR_NON_PMT_RSN_CD": "P", "CLM_PMT_AMT": 9000},
    "benefits_refused": {"FI_CLM_ACTN_CD": 8},
    "cancelled": {"CLM_DISP_CD": 3},
}
# A patient's bills for one month: type of bill, day processed, the bill that it names, payment.
VERSIONS = {
    "contractor": [("131", 1, None, 90), ("13I", 2, None, 80)],
    "other_class": [("131", 1, None, 90), ("857", 2, None, 80)],
    "void_first": [("131", 1, None, 90), ("138", 2, 0, -90), ("137", 2, 0, 80)],
    "void_last": [("131", 1, None, 90), ("137", 2, 0, 80), ("138", 2, 0, -90)],
    "void_later": [("131", 1, None, 90), ("137", 2, 0, 80), ("138", 3, 0, -80)],
    "rebilled": [("131", 1, None, 90), ("131", 2, None, -90), ("131", 3, None, 90)],
    "reversed": [("131", 1, None, 90), ("131", 2, None, -90)],
    "credit_and_debit": [("131", 1, None, 90), ("137", 2, None, 80), ("137", 2, None, -90)],
    "twice": [("131", 1, None, 90), ("131", 2, None, 90)],
    "twice_then_replaced": [("131", 1, None, 90), ("131", 2, None, 90), ("137", 3, 0, 80)],
    "twice_then_voided": [("131", 1, None, 90), ("131", 2, None, 90), ("138", 3, 1, -90)],
}
STANDING = {
    "contractor": [80],
    "other_class": [80, 90],
    "void_first": [80],
    "void_last": [80],
    "void_later": [],
    "rebilled": [90],
    "reversed": [],
    "credit_and_debit": [80],
    "twice": [90],
    "twice_then_replaced": [80],
    "twice_then_voided": [90],
}
PLACEHOLDERS = ["9999-12-31", "2099-12-31", "1900-01-01", "1899-12-30", "1960-01-01"]
# One claim for each warning.
DOUBTFUL = {
    "refused_claims_have_no_payment": {"non_payment_reason": "NO", "paid_amount": 90},
    "claim_types_agree_with_bill_types": {"bill_type": "111"},
    "claim_versions_bill_type_is_well_formed": {"bill_type": "81A"},
    "claim_versions_discharge_status_is_well_formed": {"discharge_status": "Expired"},
    "clinical_values_fit_their_field": {},
}


def ccw(patient, kind, columns):
    dates = {"CLM_FROM_DT": DAY, "CLM_THRU_DT": DAY}
    return {"BENE_ID": patient, "CLM_ID": f"{patient}-{kind}"} | dates | columns


def own(patient, number, **columns):
    dates = {"from_date": "2016-03-01", "thru_date": "2016-03-31"}
    header = {"claim_type": "outpatient", "ccn": "010001"} | dates
    return {"claim_id": f"{patient}-{number}", "patient_id": patient} | header | columns


def write_ccw_files(folder):
    surgeries = {name: {} for name in HOSPITALS} | {
        "line_payer": {"LINE_BENE_PRMRY_PYR_CD": "A"},
        "conditional_payment": {"LINE_BENE_PRMRY_PYR_CD": "C"},
        "denied": {"CARR_CLM_PMT_DNL_CD": 0},
    }
    write_table(folder, "carrier", [ccw(p, "c", SURGERY | more) for p, more in surgeries.items()])
    lines = [("0360", "52356", 4500), ("0320", "74420", 500), ("0001", None, 5000)]
    facility = [
        ccw(patient, "o", FACILITY | {"PRVDR_NUM": ccn, "REV_CNTR_PMT_AMT_AMT": 0})
        | {"CLM_LINE_NUM": n, "REV_CNTR": center, "HCPCS_CD": code, "REV_CNTR_TOT_CHRG_AMT": charge}
        for patient, ccn in HOSPITALS.items()
        for n, (center, code, charge) in enumerate(lines, 1)
    ]
    write_table(folder, "outpatient", facility)
    stays = [ccw(patient, "i", STAY | more) for patient, more in STAYS.items()]
    visits = [ccw("visits", n, FACILITY | {"CLM_FREQ_CD": f}) for n, f in enumerate((1, 1, 7))]
    write_table(folder, "base_claims", stays + visits)
    return surgeries


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("untidy")
    given = folder / "input"
    claims = [
        own(patient, number, bill_type=bill_type, processed_date=f"2016-05-0{day}")
        | {"paid_amount": paid}
        | ({} if named is None else {"original_claim_id": f"{patient}-{named}"})
        for patient, bills in VERSIONS.items()
        for number, (bill_type, day, named, paid) in enumerate(bills)
    ]
    stay = {"claim_type": "inpatient", "bill_type": "111"}
    claims += [own(day, 0, **stay, admit_date=day, discharge_date=day) for day in PLACEHOLDERS]
    claims += [own("open", 0, **stay, thru_date="9999-12-31", discharge_date="2016-03-09")]
    claims += [own(name, 0, **{"bill_type": "131"} | more) for name, more in DOUBTFUL.items()]
    write_table(given, "claims", claims)
    measured = {"claim_id": "clinical_values_fit_their_field-0", "value_code": "D5"}
    write_table(given, "claim_values", [measured | {"amount": ktv} for ktv in (9.99, 145)])
    patients = [{"patient_id": name, "birth_date": "1960-01-01"} for name in write_ccw_files(given)]
    write_table(given, "patients", [row | {"death_date": "1900-01-01"} for row in patients])
    return succeed(folder / "output", "run", given, "--program", "mips")


@pytest.mark.parametrize("patient", VERSIONS)
def test_the_versions_that_stand(output, patient):
    query = "select paid_amount from stg_claims where patient_id = ? order by 1"
    assert [paid for (paid,) in output.rows(query, patient)] == STANDING[patient]


def test_nothing_in_ccws_files_supersedes_anything_else(output):
    assert output.value("select count(*) from stg_claims where patient_id = 'visits'") == 3


def test_ccws_refused_and_medicare_advantage_stays_are_marked(output):
    marks = output.rows("select patient_id, mark from stg_claims where claim_id like '%-i'")
    assert dict(marks) == {
        "paid": None,
        "other_payer_first": None,
        "no_payment_bill": "refused",
        "benefits_exhausted": "refused",
        "plan_type": "medicare_advantage",
        "plan_paid": "medicare_advantage",
        "payment_requested": None,
        "benefits_refused": "refused",
    }


@pytest.mark.parametrize("gate", DOUBTFUL)
def test_a_claim_whose_codes_cannot_be_settled_gets_a_warning(output, gate):
    assert output.value("select rows from data_quality_findings where kind = ?", gate) == 1


def test_a_cancellation_in_ccws_files_gets_a_warning(output):
    assert "these files are not final action" in " ".join(output.summary.split())


def test_a_lines_primary_payer_excludes_an_episode_and_a_denied_claim_opens_none(output):
    query = "select patient_id, coalesce(reason = 'other_primary_payer', false) from mips_episodes"
    assert dict(output.rows(query)) == {
        "critical_access": False,
        "maryland": False,
        "line_payer": True,
        "conditional_payment": False,
    }


@pytest.mark.parametrize("patient", HOSPITALS)
def test_a_hospital_that_is_not_paid_by_line_still_has_its_cost(output, patient):
    query = "select amount, is_estimated from mips_episode_services where claim_id = ? order by 1"
    assert output.rows(query, f"{patient}-o") == [(200, True), (1800, True)]
    cost = output.value("select observed_cost from mips_episodes where patient_id = ?", patient)
    assert cost == 800 + 1600 + 400
    assert "estimates" in output.summary


def test_a_placeholder_is_no_date_and_the_run_says_where_it_is(output):
    assert output.value("select count(admit_date) from stg_claim_versions") == 0
    assert output.row("select count(birth_date), count(death_date) from stg_patients") == (5, 0)
    assert output.value("select day(thru_date) from stg_claims where patient_id = 'open'") == 9
    found = "select rows, first_row from data_quality_findings where kind = 'claims_dates_are_real'"
    assert output.row(found) == (len(PLACEHOLDERS) + 1, sum(map(len, VERSIONS.values())) + 2)


def test_a_claim_with_only_a_placeholder_for_its_end_is_refused(tmp_path):
    write_table(tmp_path, "claims", [own("p", 0, bill_type="721", thru_date="9999-12-31")])
    done = command("check", tmp_path)
    assert done.returncode != 0
    assert "claims.csv, row 2, column thru_date" in done.stdout + done.stderr
