version: 2

models:
  - name: int_code_lists
    description: Every code list that the standardized ratios use.

  - name: int_code_memberships
    description: >
      The lists that each ICD code in the input is on: through its CCS category, or through the start of the code.

  - name: int_listed_diagnoses
    description: Each claim's diagnoses that are on a list.

  - name: int_listed_procedures
    description: Each claim's procedures that are on a list.
