version: 2

models:
  - name: stg_service_groups
    description: The input table `service_groups`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: service_groups_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: service_groups}
      - holds:
          name: service_groups_have_required_values
          description: A required value is blank.
          arguments:
            condition: service_code is not null and code_type is not null and first_code is not null
          config: {meta: {column: service_code}}
      - holds:
          name: service_groups_code_type_is_known
          description: "The code type is not one of: hcpcs, drg."
          arguments:
            condition: code_type in ('hcpcs', 'drg')
          config: {meta: {column: code_type}}
