version: 2

models:
  - name: stg_facility_directory
    description: The input table `facility_directory`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: facility_directory_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: facility_directory}
      - real_dates:
          name: facility_directory_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: facility_directory}
          config: {severity: warn}
