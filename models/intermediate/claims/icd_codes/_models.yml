version: 2

models:
  - name: int_claim_codes
    description: The diagnoses and procedures of final-action claims, with the diagnoses on their lines.

  - name: int_code_coverage
    description: How many of each year's diagnoses and procedures are in no CCS category.
