version: 2

models:
  - name: stg_ra
    description: The input table `ra`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: ra_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: ra}
      - holds:
          name: ra_have_required_values
          description: A required value is blank.
          arguments:
            condition: name is not null and code_type is not null
          config: {meta: {column: name}}
      - holds:
          name: ra_code_type_is_known
          description: >
            The code type is not one of: diagnosis, procedure, hcpcs, drg, place_of_service, unrelated_stay.
          arguments:
            condition: >
              code_type in ('diagnosis', 'procedure', 'hcpcs', 'drg', 'place_of_service', 'unrelated_stay')
          config: {meta: {column: code_type}}
      - holds:
          name: ra_scope_is_known
          description: "The scope is not one of: history, trigger."
          arguments:
            condition: scope in ('history', 'trigger')
          config: {meta: {column: scope}}
      - holds:
          name: ra_rows_have_a_code
          description: The code is blank.
          arguments:
            condition: code is not null or code_type = 'unrelated_stay'
          config: {meta: {column: code}}
      - holds:
          name: ra_days_are_in_order
          description: The first day is after the last. Days before the trigger are negative.
          arguments:
            condition: coalesce(first_day, -9999) <= coalesce(last_day, -1)
          config: {meta: {column: first_day}}
      - found_in:
          name: ra_measure_is_defined
          description: The measure is not in episode_measures.
          arguments:
            value: measure_id
            to: ref('int_episode_measures')
            field: measure_id
          config: {meta: {column: measure_id}}
