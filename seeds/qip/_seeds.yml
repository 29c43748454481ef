version: 2

seeds:
  - name: qip_payment_years
    description: Each payment year's periods and payment scale. Measures Manual v1.0, 4.1.2 and 4.3.
    config:
      meta: {key: [payment_year]}
      column_types:
        reduction_step_pct: "decimal(4, 2)"
        max_reduction_pct: "decimal(4, 2)"
        payment_year: integer
        performance_year: integer
        baseline_year: integer
        total_points: integer
        minimum_total_score: integer
        reduction_step_points: integer
        min_domains: integer
  - name: qip_year_limits
    description: >
      The first payment year that a facility's published results are carried into, the first whose final rule is not
      in these seeds, and the last that the latest rules are carried forward to.
    config:
      meta: {key: []}
      column_types: {first_carried_year: integer, first_provisional_year: integer, last_payment_year: integer}
  - name: qip_definition_changes
    description: The payment year from which a measure is defined anew, so that no earlier result is carried into it.
    config:
      column_types: {payment_year: integer}
  - name: qip_first_bands
    description: The width and reduction of the first band below the minimum, in a year when it is not one step.
    config:
      meta: {key: [payment_year]}
      column_types: {first_band_pct: "decimal(4, 2)", payment_year: integer, first_band_points: integer}
  - name: qip_required_domains
    description: The domains that a total needs, and the percent of an empty domain's weight that each takes.
    config:
      meta: {key: [payment_year, domain]}
      column_types: {payment_year: integer, spare_pct: integer}
  - name: qip_topic_weights
    description: The weights of the measures in a `fixed_weight_topic`.
    config:
      meta: {key: [payment_year, measure_id]}
      column_types: {payment_year: integer, topic_weight: integer}
  - name: qip_measures
    description: >
      Each payment year's measures: how each is scored, the topic or survey it is part of, its percent of its
      domain, and the last certification date that is eligible. Measures Manual v1.0, 4.2.1, Table 4.
    config:
      meta: {key: [payment_year, measure_id]}
      column_types: {weight: "decimal(9, 6)", certified_by: date, payment_year: integer}
  - name: qip_standards
    description: Each measure's threshold, benchmark and small facility adjuster. Measures Manual v1.0, 4.1.
    config:
      meta: {key: [payment_year, measure_id]}
      column_types:
        achievement_threshold: decimal(20, 6)
        benchmark: decimal(20, 6)
        adjuster_target: decimal(20, 6)
        payment_year: integer
        adjuster_upper_units: integer
        rate_decimals: integer
        threshold_year: integer
  - name: qip_adjuster_methods
    description: >
      The small facility adjuster under each set of rules: its weight is units / (upper units + offset), and it
      moves a rate toward the `benchmark` or the `target`. Measures Manual v1.0, 4.1.1.
    config:
      meta: {key: [payment_year, rules]}
      column_types: {payment_year: integer, upper_units_offset: integer}
  - name: qip_domains
    description: >
      Each domain's percent of the total, and how an unscored measure's weight is shared under each set of rules:
      `equal`, `proportional` or `subdomain`. Weights are rounded to 0.01% of the `domain`, of the `total`, `both` or
      `none`. Measures Manual v1.0, 4.2.3 and 4.2.4.
    config:
      meta: {key: [payment_year, rules, domain]}
      column_types: {domain_weight: "decimal(9, 6)", payment_year: integer}
  - name: qip_settings
    description: The settings that the input table `qip_rules` may hold.
    config:
      meta: {key: [setting]}
