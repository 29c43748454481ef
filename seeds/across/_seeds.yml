version: 2

seeds:
  - name: risk_slips
    description: >
      How much worse a result is supposed to get, in each program, to say what is at risk. These are this project's
      choice, and no rule of CMS's.
    config:
      column_types: {slip: "decimal(10, 4)"}
