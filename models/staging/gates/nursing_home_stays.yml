version: 2

models:
  - name: stg_nursing_home_stays
    description: The input table `nursing_home_stays`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: nursing_home_stays_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: nursing_home_stays}
      - real_dates:
          name: nursing_home_stays_dates_are_real
          description: A date is a placeholder, so it is read as blank, and a row with no first date is not used.
          arguments: {table: nursing_home_stays}
          config: {severity: warn}
      - holds:
          name: nursing_home_stays_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and start_date is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: nursing_home_stays_end_after_they_start
          description: The stay ends before it starts.
          arguments:
            condition: end_date >= start_date
          config: {meta: {column: end_date}}
