version: 2

models:
  - name: stg_hrrp_report_coefficients
    description: The input table `hrrp_report_coefficients`, typed and with its codes in standard form.
    data_tests:
      - holds:
          name: hrrp_report_coefficients_have_required_values
          description: A required value is blank.
          arguments:
            condition: >
              ccn is not null and fiscal_year is not null and measure_id is not null
              and term is not null and coefficient is not null
          config: {meta: {column: ccn}}
      - unique_key:
          name: hrrp_report_coefficients_key_is_unique
          description: >
            Two reports that differ are of one hospital and year. Give one, or start each file's name with its CCN.
          arguments:
            key: [ccn, fiscal_year, measure_id, term]
          config: {meta: {column: term}}
