"""Builds small synthetic inputs, a patient at a time."""

import calendar
from collections import defaultdict
from datetime import date, timedelta

from support.runs import write_table


def month_end(year, month):
    return date(year, month, calendar.monthrange(year, month)[1])


class Histories:
    def __init__(self):
        self.tables = defaultdict(list)

    def add(self, table, **row):
        self.tables[table].append(row)

    def patient(self, patient_id, born="1950-01-01", esrd="2010-01-01", form=None, **more):
        self.add("patients", patient_id=patient_id, birth_date=born, **more)
        if esrd:
            self.add(
                "medical_evidence", patient_id=patient_id, dialysis_start_date=esrd, **(form or {})
            )

    def stay(self, patient_id, ccn, admitted="2010-01-01", discharged=None, **more):
        self.add(
            "facility_stays",
            patient_id=patient_id,
            ccn=ccn,
            admit_date=admitted,
            discharge_date=discharged,
            **more,
        )

    def claim(self, patient_id, ccn, start, end, claim_type="outpatient", **more):
        claim_id = f"claim-{len(self.tables['claims']):05}"
        self.add(
            "claims",
            claim_id=claim_id,
            patient_id=patient_id,
            claim_type=claim_type,
            ccn=ccn,
            from_date=start,
            thru_date=end,
            **more,
        )
        return claim_id

    def dialysis(
        self,
        patient_id,
        ccn,
        month,
        *,
        year=2016,
        days=range(1, 26, 2),
        revenue_code="0821",
        access="V7",
        ktv=1.4,
        hemoglobin=10.5,
        **more,
    ):
        """A whole month's claim, by default 13 adequate sessions through a fistula."""
        start = date(year, month, 1)
        header = {"bill_type": "721", "paid_amount": 2500} | more
        claim_id = self.claim(patient_id, ccn, start, month_end(year, month), **header)
        for day in days:
            self.add(
                "claim_lines",
                claim_id=claim_id,
                line_number=day,
                service_date=start + timedelta(day - 1),
                revenue_code=revenue_code,
                modifier_1=access,
            )
        for code, amount in (("D5", ktv), ("48", hemoglobin)):
            if amount is not None:
                self.add("claim_values", claim_id=claim_id, value_code=code, amount=amount)
        self.add("claim_occurrences", claim_id=claim_id, occurrence_code=51, occurrence_date=start)
        return claim_id

    def lab(self, patient_id, ccn, test, day, value):
        self.add(
            "lab_results",
            patient_id=patient_id,
            ccn=ccn,
            test=test,
            collected_date=day,
            value=value,
        )

    def write(self, folder):
        for table, rows in self.tables.items():
            write_table(folder, table, rows)
        return folder
