version: 2

models:
  - name: demo_true_admissions
    config:
      enabled: &is_demo "{{ (var('input_schema', '') == '') | as_bool }}"
    description: Synthetic hospital stays.

  - name: demo_true_courses
    config: {enabled: *is_demo}
    description: Where each synthetic patient starts, where they may move, and how their dialysis ends.

  - name: demo_true_dialysis_claims
    config: {enabled: *is_demo}
    description: Synthetic dialysis claims.

  - name: demo_true_early_claims
    config: {enabled: *is_demo}
    description: A separate, small group of synthetic patients in 2007 and 2010, the two years of PY2012.

  - name: demo_true_facilities
    config: {enabled: *is_demo}
    description: Synthetic facilities and how good each one really is.

  - name: demo_true_facility_years
    config: {enabled: *is_demo}
    description: Each synthetic facility's years, with its size in each.

  - name: demo_true_hospitals
    config: {enabled: *is_demo}
    description: Synthetic hospitals, in two fiscal years.

  - name: demo_true_months
    config: {enabled: *is_demo}
    description: Each synthetic spell, month by month, in the years that have claims.

  - name: demo_true_patients
    config: {enabled: *is_demo}
    description: Synthetic patients, with the effects planted in their risks. docs/demo.md lists the effects.

  - name: demo_true_stays
    config: {enabled: *is_demo}
    description: Each synthetic patient's one or two spells of treatment.

  - name: demo_true_stone_cases
    config: {enabled: *is_demo}
    description: Synthetic stone procedures.

  - name: demo_true_stone_services
    config: {enabled: *is_demo}
    description: The synthetic stone patients' claims, each with one line.

  - name: demo_true_visits
    config: {enabled: *is_demo}
    description: "Synthetic hospital outpatient visits: transfusions, and cancer care."
