version: 2

models:
  - name: stg_lab_results
    description: The input table `lab_results`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: lab_results_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: lab_results}
      - real_dates:
          name: lab_results_dates_are_real
          description: A date is a placeholder, so its row is not used.
          arguments: {table: lab_results}
          config: {severity: warn}
      - holds:
          name: lab_results_have_required_values
          description: A required value is blank.
          arguments:
            condition: >
              patient_id is not null and ccn is not null and test is not null and collected_date is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: lab_tests_are_known
          description: The test is not calcium, phosphorus, ktv_hd or ktv_pd, so it is not used.
          arguments:
            condition: test in ('calcium', 'phosphorus', 'ktv_hd', 'ktv_pd')
          config: {severity: warn, meta: {column: test}}
      - holds:
          name: lab_values_are_not_negative
          description: The value is negative.
          arguments:
            condition: value >= 0
          config: {meta: {column: value}}
      - holds:
          name: calcium_is_plausible
          description: The calcium is not between 0.1 and 20 mg/dL. DFC sets it aside, and the QIP uses it.
          arguments:
            condition: test != 'calcium' or (value > 0.1 and value <= 20)
          config: {severity: warn, meta: {column: value}}
