version: 2

models:
  - name: stg_enrollment
    description: The input table `enrollment`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: enrollment_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: enrollment}
      - real_dates:
          name: enrollment_dates_are_real
          description: A date is a placeholder, so it is read as blank, and a row with no first date is not used.
          arguments: {table: enrollment}
          config: {severity: warn}
      - holds:
          name: enrollment_have_required_values
          description: A required value is blank.
          arguments:
            condition: >
              patient_id is not null and start_date is not null and has_part_a is not null and has_part_b is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: enrollment_ends_after_it_starts
          description: The span ends before it starts.
          arguments:
            condition: end_date >= start_date
          config: {meta: {column: end_date}}
      - holds:
          name: original_reasons_are_0_to_3
          description: The reason is not from 0 to 3.
          arguments:
            condition: original_reason between 0 and 3
          config: {meta: {column: original_reason}}
