name: medicare_quality
version: 0.1.0
require-dbt-version: [">=1.11.0", "<2.0.0"]
profile: medicare_quality

# Seed paths stay relative: given an absolute one, dbt overwrites each CSV with its compiled SQL.
seed-paths: [seeds]
model-paths: [models]
macro-paths: [macros]
analysis-paths: [analyses]
test-paths: [tests]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

models:
  medicare_quality:
    +materialized: view
    demo:
      +materialized: table
      +schema: demo
    intermediate:
      # Spark plans a view afresh for each mention of it, which takes minutes a few layers up.
      +materialized: "{{ 'table' if target.type == 'spark' else 'view' }}"
      # Some models in the tagged folders feed only a gate or the statistical step. That step reads the views
      # between its stages, and a table would still hold the last fit.
      facility_reports:
        +tags: [measures]
      risk_models:
        +materialized: view
        +tags: [ratios]
      episode_risk:
        +tags: [mips]
      star_baseline:
        +materialized: view
        +tags: [stars]
      star_inputs:
        +materialized: view
      star_scores:
        +materialized: view
    marts:
      +materialized: table
      +contract:
        enforced: true
      esrd:
        +tags: [measures]
      facility_list:
        +tags: [facility_list]
      ratios:
        +tags: [ratios]
      qip:
        +tags: [qip]
      stars:
        +tags: [stars]
      vbp:
        +tags: [vbp]
      hrrp:
        +tags: [hrrp]
      hac:
        +tags: [hac]
      mips:
        +tags: [mips]
      hospital_impacts:
        +tags: [hospital_impacts]

# A project that installs this one as a package has a profile of its own, and no need to test the rules again.
unit_tests:
  medicare_quality:
    +enabled: "{{ target.profile_name == 'medicare_quality' }}"

data_tests:
  medicare_quality:
    # `check` lets the build go on past a failed gate, so as to find every fault.
    +error_if: "{{ '!= 0' if var('gates_stop', true) else '< 0' }}"

seeds:
  medicare_quality:
    # Seeds are recreated, so that a warehouse from an earlier release takes their new columns.
    +full_refresh: true
    # A gate runs only if all that it reads is selected, and no model of these programs reads these.
    rules:
      qip_settings:
        +tags: [qip]
      hac_measures:
        +tags: [vbp, hrrp]
