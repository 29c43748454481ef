name: medicare_quality
version: 0.2.0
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

# A folder's tags are the parts that it serves. They select it, and macros/switch.sql enables it by them.
models:
  medicare_quality:
    +materialized: view
    demo:
      +materialized: table
      +schema: demo
      tables: {+tags: [demo]}
      truth: {+tags: [demo]}
      untidy: {+tags: [untidy_demo]}
      current_year: {+tags: [current_demo]}
    staging:
      patient_ids: {+tags: [measures, mips]}
      layouts:
        # The Limited Data Set is made ready for CCW's models, and read by them.
        ccw: {+tags: [ccw, lds]}
        lds: {+tags: [lds]}
        cclf: {+tags: [cclf]}
        tuva: {+tags: [tuva]}
        usrds: {+tags: [usrds]}
        combined: {+tags: [ccw, lds, cclf, tuva, usrds], +materialized: table}
        # CCLF has no rows for these tables, but its changes of id reach them.
        combined_registry: {+tags: [usrds, cclf], +materialized: table}
        combined_others: {+tags: [cclf], +materialized: table}
    intermediate:
      # Spark plans a view afresh for each mention of it, which takes minutes a few layers up.
      +materialized: "{{ 'view' if target.type == 'duckdb' else 'table' }}"
      claims:
        dialysis_claims: &for_dialysis_claims {+tags: [measures, ratios]}
        esrd_start: *for_dialysis_claims
        modality: *for_dialysis_claims
        stays: *for_dialysis_claims
        transplants: *for_dialysis_claims
        facility_list: {+tags: [facility_list]}
        icd_codes: {+tags: [ratios, mips]}
      dialysis:
        +tags: [measures]
        # The ratios and scores read these even where no measure is computed.
        access: {+tags: [ratios]}
        coverage: {+tags: [ratios]}
        facility_reports: {+tags: [ratios]}
        payment_years: {+tags: [qip]}
        supplied: {+tags: [qip, stars]}
      # The statistical step reads the views between its stages, and a table would still hold the last fit.
      ratios:
        +tags: [ratios]
        risk_models: {+materialized: view}
        adjusted: {+materialized: view}
      qip: {+tags: [qip]}
      forecast: {+tags: [forecast], +materialized: table}
      stars: {+tags: [stars], +materialized: view}
      hospitals:
        common: {+tags: [vbp, hrrp, hac]}
        vbp: {+tags: [vbp]}
        hrrp: {+tags: [hrrp]}
        discharges: {+tags: [hrrp_discharges]}
        hac: {+tags: [hac]}
        impacts: {+tags: [hospital_impacts]}
      mips: {+tags: [mips]}
      across:
        +tags: [across]
        percentiles: {+materialized: table}
    marts:
      +materialized: table
      +contract:
        enforced: true
      claims:
        facility_list: {+tags: [facility_list]}
      dialysis: {+tags: [measures]}
      ratios: {+tags: [ratios]}
      qip: {+tags: [qip]}
      forecast: {+tags: [forecast]}
      stars: {+tags: [stars]}
      hospitals:
        vbp: {+tags: [vbp]}
        hrrp: {+tags: [hrrp]}
        discharges: {+tags: [hrrp_discharges]}
        hac: {+tags: [hac]}
        impacts: {+tags: [hospital_impacts]}
        payments: {+tags: [payment_estimates, vbp, hrrp, hac]}
      mips:
        +tags: [mips]
        # A score from CMS's feedback report needs no claims.
        points: {+tags: [mips_points]}
      # `across` is no part, so these are on with whichever parts are chosen.
      across:
        +tags: [across]
        input_gaps: {+tags: [measures]}
        worklist: {+tags: [measures]}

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
    qip:
      qip_settings: {+tags: [qip]}
    hospitals:
      hac_measures: {+tags: [vbp, hrrp]}
