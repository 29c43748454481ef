version: 2

models:
  - name: stg_waitlistings
    description: The input table `waitlistings`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: waitlistings_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: waitlistings}
      - real_dates:
          name: waitlistings_dates_are_real
          description: A date is a placeholder, so it is read as blank, and a row with no first date is not used.
          arguments: {table: waitlistings}
          config: {severity: warn}
      - holds:
          name: waitlistings_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and listed_date is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: waitlistings_end_after_they_start
          description: The removal is before the listing.
          arguments:
            condition: removed_date >= listed_date
          config: {meta: {column: removed_date}}
