"""The Claim and Claim Line Feed, on synthetic rows laid out as the Information Packet says."""

import gzip
from datetime import date
from decimal import Decimal

import pytest

from medicare_quality.intake.loader import load_inputs
from support.cclf import record, stay
from support.reading import rows_of_case, saved, zipped
from support.runs import Output

PART_A = (
    "CUR_CLM_UNIQ_ID,BENE_MBI_ID,CLM_ADJSMT_TYPE_CD,CLM_EFCTV_DT,CLM_PMT_AMT,CLM_THRU_DT,"
    "PRVDR_OSCAR_NUM,CLM_CNTL_NUM,CLM_ORG_CNTL_NUM,CLM_TYPE_CD,CLM_FROM_DT,CLM_BILL_FAC_TYPE_CD,"
    "CLM_BILL_CLSFCTN_CD\n"
)


def beneficiary(patient, death=""):
    return record(
        *((1, patient), (33, "1950-06-15"), (43, "22"), (48, "11"), (52, death), (82, "SYNTHETIC")),
        *((167, "23"), (169, "2015-06-01"), (179, "2015-07-01")),
    )


def visit(claim, line, denial, processing):
    return record(
        *((1, f"{claim:013}"), (14, f"{line:010}"), (24, "OLD00000001"), (46, "71")),
        *((48, "2024-03-02"), (58, "2024-03-02"), (73, "34"), (76, "21"), (78, "2024-03-02")),
        *((98, "52356"), (103, "80.00".rjust(15)), (118, "A"), (119, "N200"), (126, "000000001")),
        *((136, "9000000001"), (146, denial), (148, processing), (150, "0"), (152, "2024-03-20")),
        *((172, f"CONTROL{claim}"), (223, "100.00".rjust(17)), (240, "1.0000".rjust(24))),
        *((264, "LT"), (276, "N200"), (283, "~"), (332, "0"), (354, "I10")),
    )


def revenue(line, code, paid):
    return record(
        *((1, f"{3:013}"), (14, f"{line:010}"), (48, "2024-03-02"), (68, code), (72, "1000-01-01")),
        *((82, "P9016"), (124, "2.0000".rjust(24)), (148, paid.rjust(17)), (173, "V7")),
    )


def two_deliveries():
    april, may = "P.A0000.ACO.ZC{}Y24.D240410.T1200000", "P.A0000.ACO.ZC{}Y24.D240510.T1200000"
    first = stay(1, "OLD00000001", "0", "2024-03-20")
    later = {
        0: "a summary\n",
        1: first + stay(2, "NEW00000001", "1", "2024-04-20")
        + stay(3, "NEW00000001", "2", "2024-04-20", thru="2024-03-06"),
        2: revenue(1, "0390", "9000.50") + revenue(2, "0001", "9000.50"),
        3: record((1, f"{3:013}"), (38, "01"), (40, "30233N1"), (47, "2024-03-02"), (94, "0")),
        4: "".join(
            record((1, f"{3:013}"), (38, kind), (39, place), (41, code), (92, "U"))
            for kind, place, code in [("D", "01", "I5023"), ("D", "02", "N186"), ("E", "01", "W19")]
        ),
        5: visit(4, 1, "1", "A") + visit(4, 2, "1", "N") + visit(5, 1, "0", "A"),
        6: record(
            *((1, f"{6:013}"), (14, f"{1:010}"), (24, "NEW00000001"), (46, "82")),
            *((48, "2024-03-07"), (58, "2024-03-07"), (69, "12"), (71, "2024-03-07")),
            (91, "E0601"),
            *((96, "40.00"), (132, "1 A 0"), (138, "2024-03-20"), (158, "C6"), (209, "50.00")),
        ),
        8: beneficiary("NEW00000001", death="2024-04-15"),
        9: record((1, "M"), (2, "NEW00000001"), (13, "OLD00000001"), (34, "2024-04-01")),
    }  # fmt: skip
    return {
        april.format(1): first,
        april.format(5): visit(4, 1, "1", "A"),
        april.format(8) + ".gz": gzip.compress(
            (beneficiary("OLD00000001") + beneficiary("LEFT0000001")).encode()
        ),
        april.format(9): "",
        may.format("") + ".zip": zipped({may.format(n): text for n, text in later.items()}),
        "transplants.csv": "patient_id,transplant_date\nOLD00000001,2020-01-01\n",
        "blood_cultures.csv": "patient_id,ccn,collected_date\nOLD00000001,012500,2020-01-01\n",
    }


# Each claim is its adjustment type, day and amount, then any thru day, provider, control number
# and the one that it names. A star marks those that stand.
FAMILIES = {
    "two originals": ["*0 1 100", "*0 2 50"],
    "cancelled": ["0 1 100", "1 2 100"],
    "cancelled that day": ["1 1 -100", "0 1 100"],
    "adjusted": ["0 1 100", "*2 2 100", "1 2 100"],
    "adjusted twice": ["0 1 100", "1 2 100", "2 2 90", "1 3 90", "*2 3 80"],
    "adjusted then cancelled": ["0 1 100", "1 2 100", "2 2 100", "1 3 100"],
    "billed again": ["0 1 100", "*0 2 100", "1 2 100"],
    "one of two by amount": ["*0 1 100", "0 2 50", "1 3 50"],
    "one of two by number": ["*0 1 100 31 1 A", "0 2 100 31 1 B", "1 3 100 31 1 C B"],
    "cancellation of another amount": ["0 1 100", "1 2 0", "*2 2 90"],
    "original before the files": ["1 2 100", "*2 2 100"],
    "cancellation alone": ["1 2 100"],
    "adjustment alone": ["*2 2 100"],
    "no cancellation sent": ["0 1 100", "*2 2 90"],
    "one of two adjusted": ["0 1 100", "*0 1 50", "1 2 100", "*2 2 90"],
    "dates corrected": ["0 1 100", "1 2 100", "*2 2 100 30"],
    "another provider": ["*0 1 100 31 2", "1 2 100"],
    # The Information Packet's Table 4, which leaves either one of the adjustments of $0.
    "table 4": ["0 1 200", "*2 3 0", "1 2 200", "*2 3 210", "2 2 0", "1 4 0"],
}


def related_claims():
    rows, standing = [], []
    for family, claims in FAMILIES.items():
        for number, claim in enumerate(claims):
            given = claim.lstrip("*").split()
            kind, day, amount, thru, ccn, own, named = given + ["31", "1", "", ""][len(given) - 3 :]
            rows.append(
                f"{family} {number},{family},{kind},2024-02-0{day},{amount},2024-01-{thru},"
                f"01250{ccn},{own},{named},40,2024-01-01,7,2\n"
            )
            standing += [(f"{family} {number}",)] if claim.startswith("*") else []
    return PART_A + "".join(rows), sorted(standing)


def clinicians_claims():
    header = (
        "cur_clm_uniq_id|clm_line_num|clm_cntl_num|clm_adjsmt_type_cd|clm_efctv_dt|bene_mbi_id|"
        "clm_type_cd|clm_from_dt|clm_thru_dt|clm_pos_cd\n"
    )
    lines = ["a|1|X|0|2024-02-01", "b|1|Y|0|2024-02-02", "b|2|Y|0|2024-02-02"]
    lines += ["c|1|Y|1|2024-02-03", "c|2|Y|1|2024-02-03", "d|1|Y|0|2024-02-03"]
    return header + "".join(f"{line}|p|71|2024-01-01|2024-01-01|11\n" for line in lines)


@pytest.fixture(scope="module")
def loaded(tmp_path_factory):
    """Every case in one load, each in a folder of its own."""
    folder = tmp_path_factory.mktemp("cclf")
    changes = ["b,a,1", "c,b,1", "c,c,2", "e,d,1", "f,d,2", "h,g,1", "g,h,2"]
    files = {f"sent/{name}": content for name, content in two_deliveries().items()} | {
        "related/headers.csv": related_claims()[0],
        "clinicians/P.A0000.ACO.ZC5R24.D240410.T1200000": clinicians_claims(),
        "ids/ids.csv": "CRNT_NUM,PRVS_NUM,FILE_DATE\n"
        + "".join(f"{change[:-1]}2024-01-0{change[-1]}\n" for change in changes),
        "ids/headers.csv": PART_A
        + "".join(f"of {id_},{id_},0,,1,2024-01-31,1,,,40,2024-01-01,7,2\n" for id_ in "abcdghz"),
    }
    for name, content in files.items():
        saved(folder / "in", name, content)
    return Output(folder), load_inputs(folder / "warehouse.duckdb", [folder / "in"], None)


def test_two_deliveries_as_cms_sends_them(loaded):
    expected = {
        "claim_id[-1], claim_type, bill_type, drg, paid_amount, is_final_action from claims": [
            ("1", "inpatient", "111", "291", Decimal("9000.5"), False),
            ("2", "inpatient", "111", "291", Decimal("9000.5"), False),
            ("3", "inpatient", "111", "291", Decimal("9000.5"), True),
            ("4", "carrier", None, None, 160, True),
            ("5", "carrier", None, None, 80, True),
            ("6", "dme", None, None, 40, True),
        ],
        "distinct patient_id, non_payment_reason from claims": [
            ("NEW00000001", "0"),
            ("NEW00000001", None),
        ],
        "ccn, discharge_status, source_row from claims where claim_id[-1] = '3'": [
            ("010001", "01", 3)
        ],
        "claim_id[-1], line_number, day(service_date), standardized_amount from claim_lines": [
            ("3", 1, 2, Decimal("9000.5")),
            ("3", 2, 2, 0),
            ("4", 1, 2, 100),
            ("4", 2, 2, 0),
            ("5", 1, 2, 0),
            ("6", 1, 7, 50),
        ],
        "distinct hcpcs_code, modifier_1, modifier_5, units, tin, npi, specialty, "
        "place_of_service, primary_payer from claim_lines": [
            ("52356", "LT", None, 1, "000000001", "9000000001", "34", "21", "A"),
            ("E0601", None, None, None, None, None, None, "12", None),
            ("P9016", None, "V7", 2, None, None, None, None, None),
        ],
        "sequence, code, icd_version from claim_diagnoses where claim_id[-1] in ('3', '4')": [
            (0, "I5023", "0"),
            (1, "N200", "0"),
            (2, "N186", None),
            (12, "I10", "0"),
            (201, "W19", None),
        ],
        "code, procedure_date from claim_procedures": [("30233N1", date(2024, 3, 2))],
        "patient_id, birth_date, death_date, sex, race from patients": [
            ("LEFT0000001", date(1950, 6, 15), None, "2", "black"),
            ("NEW00000001", date(1950, 6, 15), date(2024, 4, 15), "2", "black"),
        ],
        "distinct start_date, end_date, has_part_a, has_part_b, has_esrd, original_reason "
        "from enrollment": [
            (date(2015, 6, 1), date(2024, 4, 30), True, False, True, 2),
            (date(2015, 7, 1), date(2024, 4, 30), False, True, True, 2),
        ],
        "patient_id from transplants": [("NEW00000001",)],
        "patient_id from blood_cultures": [("NEW00000001",)],
    }
    assert {query: rows_of_case(loaded[0], "sent", query) for query in expected} == expected
    assert {finding.kind for finding in loaded[1].findings} == {"layout"}


def test_each_cancellation_takes_one_related_claim(loaded):
    standing = rows_of_case(loaded[0], "related", "claim_id from claims where is_final_action")
    assert standing == related_claims()[1]


def test_clinicians_claims_are_related_by_their_control_number(loaded):
    standing = rows_of_case(loaded[0], "clinicians", "claim_id from claims where is_final_action")
    assert standing == [("a",), ("d",)]


def test_an_id_is_followed_to_the_most_recent(loaded):
    ids = rows_of_case(loaded[0], "ids", "string_agg(patient_id, '' order by claim_id) from claims")
    assert ids == [("cccfggz",)]
