version: 2

models:
  - name: stg_vascular_accesses
    description: The input table `vascular_accesses`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: vascular_accesses_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: vascular_accesses}
      - real_dates:
          name: vascular_accesses_dates_are_real
          description: A date is a placeholder, so its row is not used.
          arguments: {table: vascular_accesses}
          config: {severity: warn}
      - holds:
          name: vascular_accesses_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and ccn is not null and reported_date is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: access_types_are_known
          description: >
            The access is not a code from 14 to 23 or a word in the seed `access_types`. The row is not used, and a
            month with no other report counts as a catheter.
          arguments:
            condition: access_code is not null or access_type_as_given is null
          config: {severity: warn, meta: {column: access_type}}
