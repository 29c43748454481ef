version: 2

models:
  - name: stg_claim_conditions
    description: The input table `claim_conditions`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: claim_conditions_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: claim_conditions}
      - holds:
          name: claim_conditions_have_required_values
          description: A required value is blank.
          arguments:
            condition: claim_id is not null and condition_code is not null
          config: {meta: {column: claim_id}}
      - found_in:
          name: claim_conditions_have_a_claim
          description: The claim is not in `claims`, so the row is not used.
          arguments:
            value: claim_id
            to: ref('stg_claim_versions')
            field: claim_id
          config: {severity: warn, meta: {column: claim_id}}
