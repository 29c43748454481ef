version: 2

data_tests:
  - name: episodes_are_within_the_claims
    description: An episode or its lookback runs outside the months that have claims, so it may be understated.
    config: {severity: warn}
  - name: episodes_have_every_input
    description: >
      The episodes' patients lack a kind of input. Where other months have it, the episodes of these months are
      excluded as input_missing. Where no month has it, every cost and risk score is without it.
    config: {severity: warn}
  - name: episodes_have_enrollment
    description: There is no enrollment table, so no episode is excluded or risk-adjusted for its patient's coverage.
    config: {severity: warn}
  - name: episode_services_have_amounts
    description: A service in an episode's window has no standardized amount, so it adds no cost.
    config: {severity: warn}
  - name: episode_costs_are_priced_by_line
    description: >
      An outpatient claim in an episode's window was paid as a whole, as at critical access hospitals and in Maryland.
      Its lines' costs are estimates: shares of the claim's amount, marked in mips_episode_services.
    config: {severity: warn}
  - name: every_trigger_line_is_accounted_for
    description: The lines in mips_attrition do not add up to the lines that have a trigger code.
  - name: benchmarks_have_ten_falling_ranges
    description: >
      A year's benchmarks need ten rows, for 1 to 10 points, and one case minimum. Since a lower cost earns more, the
      highest score cannot rise with the points.
    config: {meta: {column: highest_score}}
  - name: service_codes_are_defined
    description: >
      A rule's service code is no group of service_groups, nor a whole code of its category, so the rule may assign
      nothing. If it is a CCS category, give its codes in service_groups.
    config: {severity: warn, meta: {column: service_code}}
