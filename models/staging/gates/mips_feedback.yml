version: 2

models:
  - name: stg_mips_feedback
    description: The input table `mips_feedback`, typed and with its codes in standard form.
    data_tests:
      - holds:
          name: mips_feedback_has_required_values
          description: A required value is blank.
          arguments:
            condition: year is not null and tin is not null and score is not null and episodes is not null
          config: {meta: {column: tin}}
      - holds:
          name: feedback_scores_are_dollars
          description: The score is 10 or less. Give the cost in dollars, and not a ratio or points.
          arguments:
            condition: score > 10
          config: {meta: {column: score}}
      - holds:
          name: feedback_episodes_are_not_negative
          description: The number of episodes is negative.
          arguments:
            condition: episodes >= 0
          config: {meta: {column: episodes}}
      - unique_key:
          name: mips_feedback_key_is_unique
          description: Rows that differ share one year, tin, npi, measure_id.
          arguments:
            key: [year, tin, npi, measure_id]
          config: {meta: {column: tin}}
