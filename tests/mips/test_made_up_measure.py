"""A made-up knee measure, defined by a workbook alone, on random synthetic patients."""

import random
from collections import defaultdict
from importlib.resources import files

import numpy as np
import openpyxl
import pytest
import statsmodels.api as sm
from hccpy.hcc import HCCEngine

from medicare_quality.stats.least_squares import least_squares
from support.runs import succeed, write_table

TABS = {
    "Read me": [["Made up for a test."]],
    "Episode_Measures": [["measure_id", "pre_trigger_days", "post_trigger_days"], ["knee", 30, 90]],
    "Triggers": [
        ["measure_id", "code_type", "code"],
        ["knee", "hcpcs", 27446],
        ["knee", "HCPCS", 27447],
    ],
    "Sub_Groups_Details": [
        ["measure_id", "sub_group", "code"],
        ["knee", "Partial", 27446],
        ["knee", "Total", 27447],
    ],
    "Service_Groups": [
        ["service_code", "code_type", "first_code", "last_code"],
        ["Therapy", "hcpcs", 97110, 97150],
    ],
    "Service_Assignment": [
        ["measure_id", "rule_id", "theme", "category", "service_code", "diagnosis", "period"],
        ["knee", 7, "Rehabilitation", "OP", "Therapy", "M17", "post"],
    ],
    "Exclusions": [
        ["measure_id", "name", "code_type", "code", "scope"],
        ["knee", "Fracture", "diagnosis", "S82.0", "trigger"],
    ],
    "RA": [["measure_id", "name", "code_type", "code"], ["knee", "Injection", "hcpcs", 20610]],
}
ENGINE = HCCEngine(version="22")
COMMON = ["I509", "E119", "E1122", "J449", "N184", "J9600", "C3490", "D849", "D66", "F3481"]


def patients():
    """Diagnoses are drawn a category at a time, so that rare categories and hierarchies occur."""
    draw = random.Random(7)
    by_category = defaultdict(list)
    for line in (files("hccpy") / "data/F22_AllYearsCombined.TXT").read_text().splitlines():
        if len(cells := line.split()) > 1:
            by_category[cells[1]].append(cells[0])
    for number in range(1000):
        codes = [draw.choice(group) for group in draw.sample(list(by_category.values()), 6)]
        codes += draw.sample(COMMON, 2)
        yield {
            "id": f"p{number}",
            "age": draw.randrange(12, 100),
            "sex": draw.choice(["female", "male"]),
            "codes": codes,
            "procedure": draw.choice([27446, 27447]),
            "surgeon": number % 12,
            "therapy": round(draw.lognormvariate(6, 0.5), 2) + 400 * ("I509" in codes),
            "is_fracture": number % 100 == 0,
        }


PATIENTS = list(patients())


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    folder = tmp_path_factory.mktemp("knee")
    tables = defaultdict(list)

    def claim(patient, name, day, code, amount, diagnoses):
        key = {"claim_id": f"{patient['id']}-{name}"}
        dates = {"from_date": day, "thru_date": day}
        tables["claims"].append(
            key | dates | {"patient_id": patient["id"], "claim_type": "carrier"}
        )
        line = {"line_number": 1, "hcpcs_code": code, "standardized_amount": amount}
        biller = {"tin": patient["surgeon"] // 4, "npi": patient["surgeon"], "specialty": 20}
        tables["claim_lines"].append(key | line | biller | {"place_of_service": 22})
        tables["claim_diagnoses"] += [key | {"code": diagnosis} for diagnosis in diagnoses]

    for patient in PATIENTS:
        born = f"{2020 - patient['age']}-01-01"
        tables["patients"].append(
            {"patient_id": patient["id"], "birth_date": born, "sex": patient["sex"]}
        )
        before = 20610 if patient["surgeon"] % 2 else 99213
        claim(patient, "before", "2020-04-01", before, 80, patient["codes"])
        reason = "S82001A" if patient["is_fracture"] else "M1711"
        claim(patient, "surgery", "2020-06-01", patient["procedure"], 1400, [reason])
        claim(patient, "therapy", "2020-08-30", 97140, patient["therapy"], ["M1711"])
        claim(patient, "late", "2020-08-31", 97140, 50, ["M1711"])
    for name, rows in tables.items():
        write_table(folder / "in", name, rows)
    workbook = openpyxl.Workbook()
    for name, rows in TABS.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(folder / "in/knee codes.xlsx")
    return succeed(folder / "out", "run", folder / "in")


def adjustors(output):
    found = defaultdict(set)
    query = "select patient_id, covariate from int_episode_adjustors natural join int_episodes"
    for patient, covariate in output.rows(query):
        found[patient].add(covariate)
    return found


def profile(patient):
    return set(ENGINE.profile(patient["codes"], patient["age"], patient["sex"])["hcc_lst"])


def test_the_measure_runs_from_its_code_tables(output):
    rows = output.rows("select patient_id, observed_cost, reason = 'fracture' from mips_episodes")
    assert {patient: (float(cost), bool(out)) for patient, cost, out in rows} == {
        p["id"]: (round(1400 + p["therapy"], 2), p["is_fracture"]) for p in PATIENTS
    }
    assert output.rows(
        "select distinct basis, rule_id, theme, uses_example_rules from mips_episode_services "
        "order by all"
    ) == [("rule", 7, "Rehabilitation", False), ("trigger_claim", None, "Trigger procedure", False)]
    assert "no enrollment table" in output.summary


def test_hccs_match_hccpy(output):
    found = adjustors(output)
    for patient in PATIENTS:
        ours = {name[4:] for name in found[patient["id"]] if name.startswith("hcc_")}
        assert ours == {name[3:] for name in profile(patient) if name[3:].isdigit()}


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("cancer_with_immune", "HCC47_gCancer"),
        ("diabetes_with_chf", "HCC85_gDiabetesMellit"),
        ("chf_with_renal", "HCC85_gRenal"),
        ("chf_with_copd", "HCC85_gCopdCF"),
        ("copd_with_respiratory_failure", "gRespDepandArre_gCopdCF"),
    ],
)
def test_interactions_match_hccpy(output, ours, theirs):
    """hccpy has the 2017 model, whose lung group adds HCC 112 to that of 2016."""
    found = adjustors(output)
    compared = [patient for patient in PATIENTS if "HCC112" not in profile(patient)]
    expected = [patient["id"] for patient in compared if theirs in profile(patient)]
    assert len(expected) > 10
    assert [patient["id"] for patient in compared if ours in found[patient["id"]]] == expected


def regression(output, sub_group):
    episodes = output.rows(
        """select any_value(patient_id), any_value(observed_cost)::double, list(covariate)
        from int_episode_cohort natural join int_episode_covariates
        where sub_group = ? group by episode_id""",
        sub_group,
    )
    names = sorted({name for *_, terms in episodes for name in terms})
    x = np.array([[name in terms for name in names] for *_, terms in episodes], dtype=float)
    return [row[0] for row in episodes], names, sm.OLS([row[1] for row in episodes], x).fit()


@pytest.mark.parametrize("sub_group", ["partial", "total"])
def test_the_regression_matches_statsmodels(output, sub_group):
    _, names, fit = regression(output, sub_group)
    query = "select covariate, coefficient from fitted_episode_coefficients where sub_group = ?"
    assert {"has_injection", "hcc_85", "age_70_74"} <= set(names)
    assert dict(output.rows(query, sub_group)) == pytest.approx(
        dict(zip(names, fit.params, strict=True)), abs=1e-5
    )


def test_scores_follow_appendix_a5_and_a6(output):
    def percentile(values, percent):
        return np.percentile(values, percent, method="averaged_inverted_cdf")

    costs, ratios = [], defaultdict(list)
    for sub_group in ("partial", "total"):
        ids, _, fit = regression(output, sub_group)
        observed, expected = fit.model.endog, fit.fittedvalues
        winsorized = np.maximum(expected, percentile(expected, 0.5))
        winsorized *= expected.mean() / winsorized.mean()
        residual = winsorized - observed
        kept = (residual >= percentile(residual, 1)) & (residual <= percentile(residual, 99))
        final = winsorized * observed.mean() / winsorized[kept].mean()
        for index in np.flatnonzero(kept):
            surgeon = int(ids[index][1:]) % 12
            costs.append(observed[index])
            for npi in (str(surgeon), None):
                ratios[f"{surgeon // 4:09}", npi].append(observed[index] / final[index])
    rows = output.rows("select tin, npi, score::double from mips_cost_scores")
    assert {(tin, npi): score for tin, npi, score in rows} == pytest.approx(
        {key: np.mean(values) * np.mean(costs) for key, values in ratios.items()}, abs=0.0051
    )


def test_a_column_that_repeats_earlier_ones_is_left_out():
    x = np.array([[1.0, 1, 0], [1, 1, 0], [1, 0, 1]])
    assert least_squares(x, np.array([4.0, 6, 2])) == pytest.approx([2, 3, np.nan], nan_ok=True)
