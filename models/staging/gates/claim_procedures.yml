version: 2

models:
  - name: stg_claim_procedures
    description: The input table `claim_procedures`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: claim_procedures_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: claim_procedures}
      - real_dates:
          name: claim_procedures_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: claim_procedures}
          config: {severity: warn}
      - holds:
          name: claim_procedures_have_required_values
          description: A required value is blank.
          arguments:
            condition: claim_id is not null and code is not null
          config: {meta: {column: claim_id}}
      - found_in:
          name: claim_procedures_have_a_claim
          description: The claim is not in `claims`, so the row is not used.
          arguments:
            value: claim_id
            to: ref('stg_claim_versions')
            field: claim_id
          config: {severity: warn, meta: {column: claim_id}}
      - holds:
          name: claim_procedures_have_a_known_icd_version
          description: The ICD version is not 9 or 10.
          arguments:
            condition: icd_version in ('9', '10')
          config: {meta: {column: icd_version}}
      - well_formed:
          name: claim_procedures_code_is_well_formed
          description: The code is not an ICD procedure, so it matches no rule.
          arguments:
            code: code
            pattern: "([0-9]{3,4}|[A-Z0-9]{7})"
          config: {severity: warn, meta: {column: code}}
