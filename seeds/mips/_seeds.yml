version: 2

seeds:
  - name: episode_default_measures
    description: The window of the built-in episode measure.
    config:
      meta: {key: [measure_id]}
      column_types: {pre_trigger_days: integer, post_trigger_days: integer, lookback_days: integer}
  - name: episode_rules
    description: The constants that all procedural episode measures share.
    config:
      meta: {key: []}
      column_types:
        winsor_percentile: double
        lookback_days: integer
        min_cell_episodes: integer
        long_term_care_days: integer
        community_days: integer
        qualifying_stay_days: integer
        low_outlier_percentile: integer
        high_outlier_percentile: integer
  - name: episode_settings
    description: >
      The setting of a claim that is given as inpatient and is for other care, from the CCW codebook. `bill_type` is how
      the type of bill begins, and the longest that fits decides. `unit` is a CCN's third character, and decides only
      where the type of bill does not.
    config:
      meta: {key: [field, code]}
      column_types: {code: string}
  - name: episode_age_bands
    description: The age bands of episode risk adjustment, and how many steps each is from the reference band.
    config:
      meta: {span: [first_age, last_age]}
      column_types: {first_age: integer, last_age: integer, step: integer}
  - name: episode_default_triggers
    description: The stone measure's trigger codes and relevant MS-DRGs.
    config:
      column_types:
        code: string
  - name: episode_default_sub_groups
    description: The sub-group of each stone trigger code.
    config:
      meta: {key: [measure_id, code, diagnosis]}
      column_types:
        code: string
        diagnosis: string
  - name: episode_default_attribution
    description: The specialties, modifiers and places of service of any measure that gives none of its own.
    config:
      column_types:
        code: string
  - name: episode_example_groups
    description: Example groups of service codes. They are not CMS's.
    config:
      column_types:
        first_code: string
        last_code: string
  - name: episode_example_assignment
    description: Example service assignment rules for the stone measure. They are not CMS's.
    config:
      meta: {key: [measure_id, rule_id]}
      column_types:
        service_code: string
        detail_code: string
        diagnosis: string
        within_days: integer
        rule_id: integer
  - name: episode_example_conditions
    description: Example exclusions and risk adjustors for the stone measure. They are not CMS's.
    config:
      column_types:
        code: string
        first_day: integer
        last_day: integer
  - name: inpatient_visit_codes
    description: Inpatient evaluation and management codes.
    config:
      column_types:
        first_code: string
        last_code: string
  - name: surgical_drgs
    description: The MS-DRGs that are surgical. The rest are medical.
    config:
      column_types:
        first_drg: string
        last_drg: string
  - name: hcc_hierarchies
    description: The categories that each CMS-HCC V22 category takes the place of.
    config:
      column_types: {condition_category: integer, dropped_category: integer}
  - name: hcc_edits
    description: The ICD-10 codes whose CMS-HCC V22 category changes, or is dropped, with age or sex.
    config:
      column_types:
        condition_category: integer
        first_age: integer
        last_age: integer
  - name: hcc_interactions
    description: The interactions of the 2016 CMS-HCC V22 community model. Each needs a term from both of its sides.
    config:
      column_types: {side: integer}
  - name: cost_benchmarks
    description: >
      The highest cost score that earns each whole point, by performance year, from CMS's qpp-measures-data. PY2022's
      are its ten deciles. Later years' are its percentile keys 99, 90, 80 and so on to 10.
    config:
      meta: {key: [measure_id, year, points]}
      column_types:
        highest_score: decimal(18, 2)
        year: integer
        points: integer
  - name: cost_point_rules
    description: >
      The episodes that a procedural measure needs to be scored, by 42 CFR 414.1350(c)(4), and the most that a score
      adds to its range's whole points, which is recalled.
    config:
      meta: {key: []}
      column_types:
        largest_part: decimal(2, 1)
        case_minimum: integer
  - name: code_list_terms
    description: >
      The headers and words of a code workbook that stand for ours. They are the Measure Information Form's terms, and
      were not checked against a workbook.
