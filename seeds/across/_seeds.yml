version: 2

seeds:
  - name: percentile_rules
    description: >
      The fewest providers that give a percentile, and the fewest providers and states that make an input the nation.
      The project chose these. From `infections_rebased_year`, which is recalled, infection ratios have a new norm.
    config:
      meta: {key: [program]}
      column_types:
        min_providers: integer
        min_national_providers: integer
        min_national_states: integer
        infections_rebased_year: integer
  - name: risk_slips
    description: >
      How much worse a result is supposed to get, in each program, to say what is at risk. These are this project's
      choice, and no rule of CMS's.
    config:
      meta: {key: [program]}
      column_types: {slip: "decimal(10, 4)"}
