version: 2

seeds:
  - name: dialysis_revenue_codes
    description: The modality of each dialysis revenue center code. Measures Manual v1.0, 3.1.1, Table 1.
    config:
      meta: {key: [revenue_code]}
      column_types: {revenue_code: string}
  - name: transplant_codes
    description: The ICD procedures of a kidney transplant. Measures Manual v1.0, 2.14.2.2.
    config:
      column_types: {code: string}
  - name: billing_codes
    description: >
      What a claim's codes say of whether it counts, from the CCW codebook. `frequency` is the third character of the
      type of bill and `bill_type` its first two; `state` is a CCN's first two characters and `unit` its third.
      `non_payment` lists the reasons that refuse nothing.
    config:
      column_types: {code: string}
  - name: reason_codes
    description: What each reason and outcome in the result tables means.
    config:
      meta: {key: [reason]}
  - name: determination_rules
    description: >
      The constants of the cross-measure determinations. Measures Manual v1.0, 3.1. `same_transplant_days` is the
      project's own.
    config:
      meta: {key: []}
      column_types:
        chronic_sessions_per_day: decimal(6, 3)
        frequent_ktv_code: decimal(6, 2)
        unmeasured_ktv_code: decimal(6, 2)
        unmeasured_anemia_code: decimal(6, 2)
        adult_age: integer
        min_esrd_days: integer
        short_claim_days: integer
        infrequent_sessions: integer
        chronic_window_days: integer
        stray_claim_days: integer
        registry_agreement_days: integer
        stale_form_months: integer
        same_transplant_days: integer
  - name: coverage_rules
    description: The other thresholds by which one input is checked against another. See docs/partial-data.md.
    config:
      meta: {key: []}
      column_types:
        facility_run_months: integer
        death_contradicted_days: integer
        episode_min_rows: integer
        episode_steady_months: integer
  - name: cancer_hospitals
    description: PPS-exempt cancer hospitals.
    config:
      column_types: {ccn: string}
  - name: transplant_billing_codes
    description: >
      The DRGs and surgeons' codes of a kidney transplant, and the modifiers of an operation that was discontinued.
      A DRG counts on claims that end between its dates.
    config:
      column_types: {code: string, first_date: date, last_date: date}
  - name: condition_categories
    description: >
      CMS's condition categories, version 22, of each diagnosis. The ICD-9 rows are inferred through CMS's
      General Equivalence Mappings.
    config:
      column_types: {icd_version: string, code: string, condition_category: integer}
  - name: ccn_types
    description: The kind of provider that the middle two digits of a CCN stand for. Measures Manual v1.0, 3.2.1.
    config:
      meta: {span: [first_digits, last_digits]}
      column_types: {first_digits: string, last_digits: string}
  - name: dialysis_chains
    description: Words in a facility's name that show its chain, as evidence of a change of ownership.
