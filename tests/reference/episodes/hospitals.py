"""What a CCN says of a hospital. A.4, footnote 12."""

from reference.codes import is_cancer_hospital

# Puerto Rico, the Virgin Islands, American Samoa, Guam and the Northern Marianas.
TERRITORIES = ("40", "48", "64", "65", "66")


def is_numbered(ccn, first, last):
    return bool(ccn) and ccn[2:].isdigit() and first <= int(ccn[2:]) <= last


def is_rehabilitation(ccn):
    """A rehabilitation hospital, or such a unit of a general or critical access hospital."""
    return is_numbered(ccn, 3025, 3099) or (bool(ccn) and ccn[2] in "TR")


def is_paid_by_claim(claim):
    """Critical access, Maryland and small islands' hospitals get no price for each line."""
    return (
        is_numbered(claim.ccn, 1300, 1399)
        or (claim.bill_type or "").startswith("85")
        or (claim.ccn or "").startswith(("21", "80", "48", "64", "65", "66"))
    )


def is_subsection_d(ccn):
    return is_numbered(ccn, 1, 879) and ccn[:2] not in TERRITORIES and not is_cancer_hospital(ccn)
