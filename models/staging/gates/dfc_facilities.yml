version: 2

models:
  - name: stg_dfc_facilities
    description: The input table `dfc_facilities`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: dfc_facilities_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: dfc_facilities}
      - holds:
          name: dfc_facilities_have_required_values
          description: A required value is blank.
          arguments:
            condition: ccn is not null
          config: {meta: {column: ccn}}
