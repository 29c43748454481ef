version: 2

models:
  - name: stg_provider_of_services
    description: The input table `provider_of_services`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: provider_of_services_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: provider_of_services}
      - real_dates:
          name: provider_of_services_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: provider_of_services}
          config: {severity: warn}
      - holds:
          name: provider_of_services_have_required_values
          description: A required value is blank.
          arguments:
            condition: ccn is not null
          config: {meta: {column: ccn}}
