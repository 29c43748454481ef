version: 2

models:
  - name: stg_blood_cultures
    description: The input table `blood_cultures`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: blood_cultures_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: blood_cultures}
      - real_dates:
          name: blood_cultures_dates_are_real
          description: A date is a placeholder, so it is read as blank, and a row with no first date is not used.
          arguments: {table: blood_cultures}
          config: {severity: warn}
      - holds:
          name: blood_cultures_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and ccn is not null and collected_date is not null
          config: {meta: {column: patient_id}}
