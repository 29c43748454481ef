version: 2

models:
  - name: stg_transplants
    description: The input table `transplants`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: transplants_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: transplants}
      - real_dates:
          name: transplants_dates_are_real
          description: A date is a placeholder, so its row is not used.
          arguments: {table: transplants}
          config: {severity: warn}
      - holds:
          name: transplants_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and transplant_date is not null
          config: {meta: {column: patient_id}}
