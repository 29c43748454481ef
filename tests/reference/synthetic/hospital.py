"""Synthetic hospital stays, transfusions and claims with an excluded diagnosis."""

from dataclasses import replace
from datetime import date

from reference.dates import DAY
from reference.records import Claim, Line
from reference.synthetic.draws import LAST
from reference.synthetic.untidy import refused

ACUTE = ["010001", "010879", "051300", "051399"]
OTHER_HOSPITALS = ["050146", "012001", "013025", "01T001", "01S001", "014001", "010880"]

# Each pair is an ICD-9 code and its ICD-10 counterpart.
HEART_FAILURE, SEPSIS, ANGINA = ("428.0", "I50.9"), ("0389", "A419"), ("4139", "I209")
LUNG_CANCER, CHEMOTHERAPY = ("1629", "C3490"), ("V5811", "Z5111")
DEPRESSION, PROSTHESIS_FITTING = ("29620", "F329"), ("V520", "Z44001")
SICKLE_CELL, APLASTIC_ANEMIA = ("28260", "D571"), ("2849", "D619")
KIDNEY_ANEMIA = ("28521", "D631")
BYPASS, KIDNEY_TRANSPLANT = ("3611", "0210093"), ("5569", "0TY00Z0")
HEMODIALYSIS, TRANSFUSION = ("3995", "5A1D60Z"), ("9904", "30233N1")


def coded(claim, pair):
    return pair[claim.thru_date >= date(2015, 10, 1)]


def hospital_claim(draws, first, last):
    ccn = draws.choice(OTHER_HOSPITALS if draws.chance(0.12) else ACUTE)
    claim = Claim("inpatient", ccn, "111", first, last)
    claim.paid_amount = draws.amount("9000 " * 20 + "0 -")
    claim.discharge_status = draws.pick(
        *["01"] * 20, "03", "06", "62", "07", "02", "66", "82", "43", "00", "30"
    )
    if draws.chance(0.9):
        claim.admit_date = first
        claim.discharge_date = None if claim.discharge_status == "30" else last
    rare = [LUNG_CANCER, CHEMOTHERAPY, DEPRESSION, PROSTHESIS_FITTING]
    for _ in range(draws.pick(1, 2)):
        pair = draws.choice(rare if draws.chance(0.06) else [HEART_FAILURE, SEPSIS, ANGINA])
        claim.diagnoses.append(coded(claim, pair))
    for _ in range(draws.pick(0, 0, 1, 1, 3)):
        pair = draws.pick(BYPASS, BYPASS, HEMODIALYSIS, TRANSFUSION, TRANSFUSION, KIDNEY_TRANSPLANT)
        day = draws.day(first, last) if draws.chance(0.9) else None
        claim.procedures.append((coded(claim, pair), day))
    for _ in range(draws.pick(0, 0, 1, 2)):
        claim.lines.append(Line(draws.pick("0381", "0390", "0383", "0801"), None))
    if draws.chance(0.1):
        claim.values.append(("37", draws.amount("0 1 3 -")))
    if draws.chance(0.05):
        refused(draws, claim)
    elif draws.chance(0.01):
        claim.bill_type = draws.pick("121", "181", "411")
    return claim


def bills(draws, claim):
    """The stay's claim, at times with a late charge or as interim bills that repeat its codes."""
    if draws.chance(0.03):
        late = replace(claim, bill_type="115", discharge_status=None, diagnoses=[])
        return [claim, replace(late, lines=[Line("0390", None)], procedures=[])]
    is_plain = claim.bill_type == "111" and claim.from_date < claim.thru_date
    if not (is_plain and draws.chance(0.15)):
        return [claim]
    split = draws.day(claim.from_date, claim.thru_date - DAY)
    first = replace(claim, bill_type="112", thru_date=split, discharge_date=None)
    first.discharge_status = draws.pick("30", "30", "00", None)
    first.procedures = [(code, draws.pick(day, day, None)) for code, day in claim.procedures]
    if draws.chance(0.2):
        return [first, replace(claim, bill_type="117")]
    rest = replace(claim, bill_type="114", from_date=split + DAY)
    rest.admit_date = draws.pick(claim.admit_date, None, rest.from_date)
    return [first, rest]


def run_of_stays(draws, first, count, end):
    for _ in range(count):
        last = min(end, first + draws.pick(0, 1, 2, 4, 9, 20 if count < 12 else 3) * DAY)
        if first > last:
            return
        claim = hospital_claim(draws, first, last)
        yield from bills(draws, claim)
        if claim.discharge_status == "30" and last + 5 * DAY <= end:
            rest = hospital_claim(draws, last + DAY, last + 5 * DAY)
            rest.ccn, rest.admit_date, last = claim.ccn, first, rest.thru_date
            yield rest
        first = last + (draws.near(0, 3, 3, 12, 30, 30) if count < 12 else draws.near(4, 8))


def outpatient_transfusion(draws, day):
    claim = Claim("outpatient", draws.choice(ACUTE), "131", day, min(LAST, day + DAY))
    for _ in range(draws.pick(1, 2, 3)):
        served = draws.pick(day, day, claim.thru_date, None)
        hcpcs = draws.pick("P9016", "36430", "P9019", None)
        claim.lines.append(Line(draws.pick("0390", "0300"), served, (), hcpcs))
    if draws.chance(0.05):
        refused(draws, claim)
    return claim


def comorbidity_claim(draws, day):
    kind = draws.pick("carrier", "outpatient", "snf", "home_health", "hospice", "dme")
    claim = Claim(kind, None, None, day, min(LAST, day + draws.pick(0, 0, 10) * DAY))
    pair = draws.pick(LUNG_CANCER, SICKLE_CELL, APLASTIC_ANEMIA, KIDNEY_ANEMIA)
    claim.diagnoses = [coded(claim, HEART_FAILURE), coded(claim, pair)]
    return claim
