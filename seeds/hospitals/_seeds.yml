version: 2

seeds:
  - name: hospital_measures
    description: >
      Every hospital measure: its VBP domain, its direction, and the fewest cases or predicted infections that get a
      score. CMS's files print some percents as fractions.
    config:
      meta: {key: [measure_id]}
      column_types: {direction: integer, min_count: integer}
  - name: hospital_years
    description: >
      Each program's fiscal years: the percent of payments at stake, and how many hospitals an input needs before a
      national figure is computed from it. A year with no row follows the nearest earlier one.
    config:
      meta: {key: [program, fiscal_year]}
      column_types:
        payment_pct: "decimal(6, 3)"
        fiscal_year: integer
        min_domains: integer
        peer_groups: integer
        min_national_hospitals: integer
  - name: hospital_national_figures
    description: The slopes, modifiers, peer medians and peer groups' limits that CMS used, where they are known.
    config:
      meta: {key: [fiscal_year, name, measure_id, peer_group]}
      column_types: {value: "decimal(24, 16)", measure_id: string, peer_group: integer, fiscal_year: integer}
  - name: hospital_suppressed_measures
    description: The measures that a program left out in a year.
    config:
      meta: {key: [program, fiscal_year, measure_id]}
      column_types: {fiscal_year: integer}
  - name: hrrp_typical_figures
    description: >
      For an estimate from the public hospital file: FY2025's median payment ratio among hospitals with 25 discharges,
      its middle peer median, and a usual modifier.
    config:
      meta: {key: [measure_id]}
      column_types: {payment_ratio: "decimal(9, 6)", peer_median: "decimal(9, 6)", modifier: "decimal(9, 6)"}
  - name: hrrp_readmission_bands
    description: The bands of days after discharge in which a report's readmissions are counted.
    config:
      meta: {span: [first_day, last_day]}
      column_types: {first_day: integer, last_day: integer}
  - name: hac_deciles
    description: The highest value that gets each number of points. A year with any row here is scored by deciles.
    config:
      meta: {key: [fiscal_year, measure_id, points]}
      column_types: {upper_bound: "decimal(9, 6)", fiscal_year: integer, points: integer}
  - name: vbp_measure_domains
    description: A measure's domain, in a year when it is not the one in `hospital_measures`.
    config:
      meta: {key: [fiscal_year, measure_id]}
      column_types: {fiscal_year: integer}
  - name: hospital_exclusions
    description: The hospitals that each program leaves out. HAC scores Maryland's but does not penalize them.
    config:
      meta: {key: [program, reason]}
  - name: vbp_standards
    description: Each VBP measure's floor, achievement threshold and benchmark.
    config:
      meta: {key: [fiscal_year, measure_id]}
      column_types:
        floor_rate: decimal(20, 6)
        achievement_threshold: decimal(20, 6)
        benchmark: decimal(20, 6)
        fiscal_year: integer
  - name: vbp_domains
    description: Each VBP domain's weight, and the fewest measures that give it a score.
    config:
      meta: {key: [fiscal_year, domain]}
      column_types: {weight: "decimal(9, 6)", fiscal_year: integer, min_measures: integer}
  - name: hac_measures
    description: Each HAC measure's domain, and that domain's weight.
    config:
      meta: {key: [fiscal_year, measure_id]}
      column_types: {domain: string, domain_weight: "decimal(9, 6)", fiscal_year: integer}
  - name: psi_weights
    description: The components of the PSI-90 composite and their weights.
    config:
      meta: {key: [fiscal_year, measure_id]}
      column_types: {weight: "decimal(9, 6)", fiscal_year: integer}
  - name: hac_published_cutoffs
    description: Each year's HAC cut-off. An inferred one is about the highest total that had no penalty.
    config:
      meta: {key: [fiscal_year]}
      column_types: {cutoff: double, fiscal_year: integer}
  - name: ipps_rates
    description: >
      The operating standardized amounts of the IPPS final rules. Table 1A is for a wage index over 1, and 1B for the
      rest. An inferred 1B row is the 1A total at a labor share of 62%.
    config:
      meta: {key: [fiscal_year, rate_table, payment_update]}
      column_types: {labor: "decimal(9, 2)", nonlabor: "decimal(9, 2)", fiscal_year: integer}
  - name: vbp_estimate_limits
    description: >
      When estimated payments may give a slope: the least share of the scored hospitals that have payments, and of the
      impact file's hospitals that are scored. The project chose both.
    config:
      meta: {key: []}
      column_types: {min_priced_share: "decimal(4, 3)", min_listed_share: "decimal(4, 3)"}
  - name: hrrp_effect_variances
    description: >
      Each condition's median expected readmission rate, and the variance of its hospital effects in log odds. Both
      were fitted to that year's public hospital file.
    config:
      meta: {key: [fiscal_year, measure_id]}
      column_types: {expected_rate: "decimal(9, 6)", effect_variance: "decimal(9, 6)", fiscal_year: integer}
