version: 2

seeds:
  - name: ratio_rules
    description: The constants of the standardized ratios. Measures Manual v1.0, 2.12 to 2.15.
    config:
      meta: {key: []}
      column_types:
        esrd_wait_days: integer
        facility_wait_days: integer
        lost_after_days: integer
        eligible_dollars: decimal(10, 2)
        eligible_extra_months: integer
        exclusion_days: integer
        smr_years: integer
        readmission_days: integer
        early_readmission_days: integer
        max_admissions: integer
        comorbidity_days: integer
        min_bmi_adult: decimal(6, 2)
        min_bmi_child: decimal(6, 2)
        max_bmi: decimal(6, 2)
        min_imputation_patients: integer
  - name: ratio_measures
    description: >
      How early each ratio removes a patient before a transplant, and how many size groups its empirical null has.
    config:
      meta: {key: [measure_id]}
      column_types: {days_before_transplant: integer, null_groups: integer}
  - name: transfusion_rules
    description: >
      The STrR's later rules. Each row holds from its first year until the next row, and years before the first follow
      the 2016 manual. Guide to the Dialysis Facility Reports for FY 2021, section XI.
    config:
      meta: {key: [first_year]}
      column_types: {first_year: integer, eligible_dollars: "decimal(10, 2)"}
  - name: adjustment_rules
    description: >
      The constants of the standardized fistula rate, PPPW and SWR, and the first year for which a fit keeps its event
      rates. Guide to the Dialysis Facility Reports for FY 2021, sections IX and XIV.
    config:
      meta: {key: []}
      column_types:
        min_form_share: double
        underweight_bmi: double
        overweight_bmi: double
        min_facilities: integer
        swr_years: integer
        swr_months: integer
        swr_age_limit: integer
        swr_min_expected: decimal(6, 2)
        first_event_rate_year: integer
  - name: adjustment_terms
    description: >
      How age and years of ESRD enter those models. A band is 1 within its range, and a slope is the years past its start.
    config:
      meta: {key: [measure_id, covariate]}
      column_types: {from_value: integer, below_value: integer}
  - name: esrd_durations
    description: The six intervals of time since the start of ESRD. Measures Manual v1.0, 2.14.2.7.
    config:
      meta: {key: [duration]}
      column_types: {duration: integer, from_months: integer, to_months: integer}
  - name: age_groups
    description: The age groups of the risk models. Measures Manual v1.0, 2.14.3.
    config:
      meta: {span: [min_age, max_age]}
      column_types: {min_age: integer, max_age: integer}
  - name: readmission_codes
    description: >
      The lists of the planned readmission algorithm, the stays that are no index discharge, and high-risk diagnoses.
    config:
      column_types: {code: string}
  - name: transfusion_codes
    description: The codes that mark a transfusion.
    config:
      column_types: {code: string}
  - name: transfusion_exclusion_codes
    description: The diagnoses that exclude a patient from the STrR for a year.
    config:
      column_types: {code: string}
  - name: comorbidity_groups
    description: The condition categories (version 22) in each of the SRR's comorbidity groups.
    config:
      column_types: {condition_category: integer}
  - name: death_statuses
    description: The discharge statuses that report a death.
    config:
      column_types: {discharge_status: string}
  - name: ccs_diagnoses
    description: AHRQ's Clinical Classifications Software category of each diagnosis. The longest prefix wins.
    config:
      column_types: {icd_version: string, code_prefix: string, ccs: integer}
  - name: ccs_procedures
    description: AHRQ's Clinical Classifications Software category of each procedure. The longest prefix wins.
    config:
      column_types: {icd_version: string, code_prefix: string, ccs: integer}
