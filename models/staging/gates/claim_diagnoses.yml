version: 2

models:
  - name: stg_claim_diagnoses
    description: The input table `claim_diagnoses`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: claim_diagnoses_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: claim_diagnoses}
      - holds:
          name: claim_diagnoses_have_required_values
          description: A required value is blank.
          arguments:
            condition: claim_id is not null and code is not null
          config: {meta: {column: claim_id}}
      - found_in:
          name: claim_diagnoses_have_a_claim
          description: The claim is not in `claims`, so the row is not used.
          arguments:
            value: claim_id
            to: ref('stg_claim_versions')
            field: claim_id
          config: {severity: warn, meta: {column: claim_id}}
      - holds:
          name: claim_diagnoses_have_a_known_icd_version
          description: The ICD version is not 9 or 10.
          arguments:
            condition: icd_version in ('9', '10')
          config: {meta: {column: icd_version}}
      - holds:
          name: diagnoses_have_a_sequence
          description: A diagnosis has no sequence, so the claim's principal diagnosis may be mistaken.
          arguments:
            condition: sequence is not null
          config: {severity: warn, meta: {column: sequence}}
      - well_formed:
          name: claim_diagnoses_code_is_well_formed
          description: The code is not an ICD diagnosis, so it matches no rule.
          arguments:
            code: code
            pattern: "([A-Z0-9][0-9A-Z][A-Z0-9]{1,5})"
          config: {severity: warn, meta: {column: code}}
