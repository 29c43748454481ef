"""The few codes that the synthetic claims and the made-up rules share, so that they often meet."""

from reference.episodes.measures import CodeRange

STONE_CODES = ["50080", "50081", "50590", "52352", "52353", "52356"]
STONE_DRGS = ["668", "669", "670"]
DIAGNOSES = ["N200", "N201", "N390", "N393", "R310", "R319", "N23", "A419", "I10"]
RARE_DIAGNOSES = ["N210", "N211", "C679", "Z940", "Q620"]
PROCEDURES = ["0TC08ZZ", "0T768DZ", "5A1D70Z"]
RARE_PROCEDURES = ["0TY00Z0", "0TT10ZZ"]
INPATIENT_VISITS = ["99220", "99221", "99223", "99232", "99239", "99255", "99291", "99292"]

# The stone measure has an example group named urine_test, which this one replaces.
GROUPS = {
    "visit": [CodeRange("hcpcs", "99212", "99214"), CodeRange("hcpcs", "G0463")],
    "urine_test": [CodeRange("hcpcs", "81001", "81002")],
    "catheter": [CodeRange("hcpcs", "A4311", "A4316")],
    "infection": [CodeRange("drg", "689", "690"), CodeRange("drg", "871")],
    "surgery": [CodeRange("drg", "659", "661"), CodeRange("drg", "668", "669")],
}
VISITS = ["99211", "99212", "99214", "99215", "G0463", "81000", "81001", "81002", "52332", "99232"]
SUPPLIES = ["A4310", "A4311", "A4316", "A4357"]
MEDICAL_DRGS = ["689", "690", "871", "872", "693"]
SURGICAL_DRGS = ["659", "661", "662", "669", "675"]
HOME_VISITS = [("0551", "G0299"), ("0559", "G0300"), ("0421", "G0151"), ("0571", "G0156")]
HIPPS_CODES = ["A2001", "B2003", "C0701", "A0602"]

# For each category, its high-level codes and the more specific codes that go with each.
CLINIC = {"visit": ["99212", "G0463"], "urine_test": ["81001"], "52332": ["52332"]}
SERVICES = {
    "ed": CLINIC,
    "op": CLINIC | {"99232": ["99232"], "52356": ["52356"]},
    "ip_medical": {"infection": ["690", "5A1D70Z"], "693": ["0T768DZ"]},
    "ip_surgical": {"surgery": ["661", "0TC08ZZ"], "675": ["0T768DZ"]},
    "irf": {"20": ["945", "5A1D70Z"], "07": ["946"]},
    "dme": {"catheter": ["A4311", "A4316"], "A4357": ["A4357"]},
    "hh": {"055": ["G0299", "G0300"], "042": ["G0151"]},
}

GENERAL_HOSPITALS = ["010001", "210009", "330879", "450100", "670055"]
OTHER_HOSPITALS = ["330880", "011300", "012000", "013300", "014000", "01S001", "050146", "400001"]
OTHER_HOSPITALS += ["480001", "650001", None]
REHABILITATION = ["013025", "053099", "01T001", "01R300"]
