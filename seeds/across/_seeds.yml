version: 2

seeds:
  - name: percentile_rules
    description: >
      The fewest providers that give a percentile, and the fewest providers and states that make an input the nation.
      The project chose these. From `infections_rebased_year`, which is recalled, infection ratios have a new norm.
