version: 2

models:
  - name: base_ccw_beneficiaries
    description: CCW's beneficiary summary files, and the Limited Data Set's, typed.
    data_tests:
      - holds:
          name: ccw_beneficiaries_have_a_year
          description: Rows of the beneficiary file have no reference year, so they give no months of enrollment.
          arguments:
            condition: year is not null
          config: {severity: warn, meta: {counts: row}}
      - layout_note:
          name: ccw_beneficiaries_show_their_plans
          description: >
            Beneficiaries have no HMO indicator, so none of their months is known as Medicare Advantage. Such months have
            no claims, and lower any ratio or cost that takes its months from enrollment.
          arguments:
            when: coalesce(nullif(entitlement_1, '0'), entitlement_12) != '0' and coalesce(plan_1, plan_12) is null
            each: patient_id
          config: {severity: warn, meta: {counts: patient}}

  - name: base_ccw_claims
    description: CCW's base claim files, or its flattened claim files, and the Limited Data Set's, typed.
    data_tests:
      - layout_note:
          name: ccw_has_no_standardized_amounts
          description: >
            CCW files have no standardized amounts, so episode costs use allowed amounts, which vary by region.
          config: {severity: warn}
      - layout_note:
          name: ccw_has_no_registry_data
          description: >
            CCW files have no registry data. Hypercalcemia, mineral metabolism, the screenings, the surveys and the NHSN
            measures need their own tables, and the ratios lack the CMS-2728's risk factors.
          config: {severity: warn}
      - layout_note:
          name: ccw_claims_that_are_not_final_action_are_left_out
          description: Claims that are marked as not final action were left out.
          arguments:
            when: upper(final_action) = 'N'
            each: claim_id
          config: {severity: warn, meta: {counts: claim}}

  - name: base_ccw_lines
    description: CCW's revenue center and line files, or its flattened claim files, and the Limited Data Set's, typed.

  - name: base_ccw_values
    description: CCW's value code files, and the Limited Data Set's, typed.

  - name: base_ccw_occurrences
    description: CCW's occurrence code files, and the Limited Data Set's, typed.

  - name: base_ccw_conditions
    description: CCW's condition code files, and the Limited Data Set's, typed.

  - name: base_ccw_first_lines
    description: The first line's date of each claim whose from date is an estimate.

  - name: stg_ccw__patients
    description: A row of `patients` for each beneficiary.

  - name: stg_ccw__enrollment
    description: A row of `enrollment` for each month of entitlement.

  - name: stg_ccw__claim_patients
    description: A row of `patients` for each patient who has claims and no other row.
    data_tests:
      - layout_note:
          name: ccw_patients_lack_a_beneficiary_row
          description: >
            Patients with no beneficiary row have the birth date, sex and race of their claims, which show no death
            outside a provider's care. Add the beneficiary file before you use the mortality ratio.
          arguments:
            each: patient_id
          config: {severity: warn, meta: {counts: patient}}

  - name: stg_ccw__headers
    description: The final-action claims, once each, with CCW's own columns.
    data_tests:
      - layout_note:
          name: ccw_files_have_no_cancellations
          description: >
            Records void, credit or cancel a claim, so these files are not final action. They are left out, but the
            claims that they undo still count. Ask for final-action files, or give every version as the table claims.
          arguments:
            when: frequency = '8' or entry_code = '3' or disposition_code in ('3', '03')
            each: claim_id
          config: {severity: warn, meta: {counts: claim}}

  - name: stg_ccw__claims
    description: A row of `claims` for each final-action claim.

  - name: stg_ccw__diagnoses
    description: The rows of `claim_diagnoses`.

  - name: stg_ccw__procedures
    description: The rows of `claim_procedures`.

  - name: stg_ccw__other_payer_spans
    description: A row of `enrollment` for each claim on which another payer is primary.

  - name: stg_ccw__lines
    description: The rows of `claim_lines`.
