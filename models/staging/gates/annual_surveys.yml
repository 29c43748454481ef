version: 2

models:
  - name: stg_annual_surveys
    description: The input table `annual_surveys`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: annual_surveys_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: annual_surveys}
      - holds:
          name: annual_surveys_have_required_values
          description: A required value is blank.
          arguments:
            condition: ccn is not null and year is not null and patients is not null
          config: {meta: {column: ccn}}
