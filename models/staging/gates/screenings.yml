version: 2

models:
  - name: stg_screenings
    description: The input table `screenings`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: screenings_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: screenings}
      - real_dates:
          name: screenings_dates_are_real
          description: A date is a placeholder, so its row is not used.
          arguments: {table: screenings}
          config: {severity: warn}
      - holds:
          name: screenings_have_required_values
          description: A required value is blank.
          arguments:
            condition: >
              patient_id is not null and ccn is not null and screening is not null and screening_date is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: screenings_are_known
          description: The screening is not depression or pain.
          arguments:
            condition: screening in ('depression', 'pain')
          config: {meta: {column: screening}}
