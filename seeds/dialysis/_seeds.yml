version: 2

seeds:
  - name: esrd_measures
    description: >
      Every dialysis measure: `direction` is 1 where higher is better and -1 where lower is, `min_units` is the
      fewest units that get a rate, and `needs_input` names the data without which a rate would be a false zero.
    config:
      meta: {key: [measure_id]}
      column_types: {direction: integer, min_units: integer}
  - name: access_rules
    description: The two access measures in each program. Measures Manual v1.0, 2.1 and 2.2.
    config:
      meta: {key: [program, measure_id]}
      column_types:
        adult_days: integer
        min_months_in_year: integer
        min_consecutive_months: integer
        catheter_months: integer
  - name: ktv_rules
    description: >
      The four Kt/V measures in each program. A blank `valid_months` means that the value must be dated in the
      claim's own month. Measures Manual v1.0, 2.3 to 2.6.
    config:
      meta: {key: [program, is_adult, modality]}
      column_types:
        min_ktv: "decimal(6, 2)"
        max_ktv: "decimal(6, 2)"
        target_ktv: "decimal(6, 2)"
        valid_months: integer
        frequent_sessions: integer
        min_sessions: integer
    data_tests:
      - unique_key:
          name: ktv_rules_key_is_unique
          description: Two rows of the seed ktv_rules share one program, is_adult, modality.
          arguments:
            key: [program, is_adult, modality]
  - name: hypercalcemia_rules
    description: The hypercalcemia measure in each program. Measures Manual v1.0, 2.7.
    config:
      meta: {key: [program]}
      column_types:
        high_calcium: "decimal(6, 2)"
        valid_above: "decimal(6, 2)"
        valid_up_to: "decimal(6, 2)"
        min_days_in_three_months: integer
        min_months_with_values: integer
  - name: monthly_reporting_rules
    description: >
      The anemia and mineral metabolism measures. A month succeeds at the lower of `required_pct` and
      `national_median_pct`, which the manual leaves blank. Measures Manual v1.0, 2.8.9 and 2.9.9.
    config:
      meta: {key: [measure_id]}
      column_types:
        required_pct: "decimal(7, 4)"
        national_median_pct: "decimal(7, 4)"
        min_in_center_sessions: integer
  - name: screening_periods
    description: The reporting periods of the depression and pain measures. Measures Manual v1.0, 2.10 and 2.11.
    config:
      meta: {key: [measure_id, first_month]}
      column_types:
        first_month: integer
        last_month: integer
        age_month: integer
        min_age: integer
        min_days: integer
        months_to_report: integer
  - name: facility_reporting_rules
    description: The constants of ICH CAHPS and the two NHSN measures. Measures Manual v1.0, 2.16 to 2.18.
    config:
      meta: {key: []}
      column_types:
        cahps_surveys_required: integer
        cahps_min_patients: integer
        cahps_min_days: integer
        infection_months_required: integer
        culture_gap_days: integer
        culture_days_after_admission: integer
        vaccination_due_month: integer
        vaccination_due_day: integer
  - name: coverage_inputs
    description: When an input's empty months or facilities are a gap, and not chance. See docs/partial-data.md.
    config:
      meta: {key: [input_name]}
      column_types:
        min_rate: "decimal(9, 6)"
        thin_share: "decimal(9, 6)"
        min_share: "decimal(9, 6)"
        min_absent: integer
        min_run: integer
        min_facility: integer
        min_facility_run: integer
        min_patients: integer
        min_steady_months: integer
  - name: measure_inputs
    description: The inputs that each measure needs, and whether each kind of gap withholds its figure or marks it.
    config:
      meta: {key: [input_name, measure_id]}
  - name: py2012_rules
    description: The constants of PY2012's three measures. PY 2012 Guide, sections III and IV.
    config:
      meta: {key: []}
      column_types:
        anemia_esrd_days: integer
        urr_esrd_days: integer
        min_hemoglobin: decimal(6, 2)
        max_hemoglobin: decimal(6, 2)
        low_hemoglobin: decimal(6, 2)
        high_hemoglobin: decimal(6, 2)
        frequent_sessions: integer
        frequent_prescribed_sessions: integer
        adequate_urr_category: integer
        min_months: integer
        points_per_percent: integer
  - name: esa_codes
    description: The codes that show an erythropoiesis-stimulating agent on a claim.
    config:
      column_types: {code: string}
  - name: fixable_outcomes
    description: The ways for a patient-month to fail that better reporting would mend.
    config:
      meta: {key: [outcome]}
  - name: registry_rules
    description: >
      The constants of today's measures. Guide to the Dialysis Facility Reports for FY 2021, tables 6, 9, 10 and 11.
      `first_year`, `look_back_months` and `settled_days` are this project's: see docs/registry.md.
    config:
      meta: {key: []}
      column_types:
        min_calcium: "decimal(6, 2)"
        max_calcium: "decimal(6, 2)"
        high_calcium: "decimal(6, 2)"
        first_year: integer
        look_back_months: integer
        settled_days: integer
        lost_after_days: integer
        weekly_sessions: integer
        frequent_sessions: integer
        full_claim_days: integer
        catheter_months: integer
        diagnosis_months: integer
        calcium_months: integer
        waitlist_age_limit: integer
  - name: registry_ktv_rules
    description: >
      Today's four Kt/V groups. A value stands for `valid_months`, its own included. Guide to the Dialysis Facility
      Reports for FY 2021, table 9; the targets and the children's six months are from the Measures Manual v1.0.
    config:
      meta: {key: [measure_id]}
      column_types: {max_ktv: "decimal(6, 2)", target_ktv: "decimal(6, 2)", valid_months: integer}
  - name: life_expectancy_codes
    description: The diagnoses that take a catheter month out of today's access measures. CMS's own list may differ.
    config:
      column_types: {icd_version: string, code_prefix: string}
  - name: registry_inputs
    description: As `coverage_inputs`, for the inputs of today's measures.
    config:
      meta: {key: [input_name]}
      column_types:
        min_rate: "decimal(9, 6)"
        thin_share: "decimal(9, 6)"
        min_share: "decimal(9, 6)"
        min_absent: integer
        min_run: integer
        min_facility: integer
        min_facility_run: integer
        min_patients: integer
        min_steady_months: integer
  - name: registry_measure_inputs
    description: As `measure_inputs`, for today's measures.
    config:
      meta: {key: [input_name, measure_id]}
  - name: registry_actions
    description: What the worklist asks for under today's measures.
    config:
      meta: {key: [outcome]}
  - name: measure_definitions
    description: >
      Whose rates feed a payment year and the star ratings of its performance year: `qip` for the 2016 definitions or
      `registry` for today's. A row holds from `first_payment_year` until the next row.
    config:
      meta: {key: [first_payment_year]}
      column_types: {first_payment_year: integer}
