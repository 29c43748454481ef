version: 2

models:
  - name: stg_vaccination_reports
    description: The input table `vaccination_reports`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: vaccination_reports_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: vaccination_reports}
      - real_dates:
          name: vaccination_reports_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: vaccination_reports}
          config: {severity: warn}
      - holds:
          name: vaccination_reports_have_required_values
          description: A required value is blank.
          arguments:
            condition: ccn is not null and year is not null
          config: {meta: {column: ccn}}
