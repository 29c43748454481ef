version: 2

models:
  - name: stg_claim_values
    description: The input table `claim_values`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: claim_values_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: claim_values}
      - holds:
          name: claim_values_have_required_values
          description: A required value is blank.
          arguments:
            condition: claim_id is not null and value_code is not null
          config: {meta: {column: claim_id}}
      - found_in:
          name: claim_values_have_a_claim
          description: The claim is not in `claims`, so the row is not used.
          arguments:
            value: claim_id
            to: ref('stg_claim_versions')
            field: claim_id
          config: {severity: warn, meta: {column: claim_id}}
      - well_formed:
          name: claim_values_value_code_is_well_formed
          description: The code is not a value code, so it matches no rule.
          arguments:
            code: value_code
            pattern: "([A-Z0-9]{2})"
          config: {severity: warn, meta: {column: value_code}}
      - holds:
          name: clinical_values_fit_their_field
          description: >
            A Kt/V is over 9.99, or a hemoglobin or hematocrit is 0 or over 99.99. It is read as written, so look for a
            lost decimal point, or a 0 that stands for no value.
          arguments:
            condition: >
              case when value_code = 'D5' then amount <= 9.99
              when value_code in ('48', '49') then amount > 0 and amount <= 99.99 end
          config: {severity: warn, meta: {column: amount}}
