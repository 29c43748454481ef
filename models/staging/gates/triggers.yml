version: 2

models:
  - name: stg_triggers
    description: The input table `triggers`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: triggers_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: triggers}
      - holds:
          name: triggers_have_required_values
          description: A required value is blank.
          arguments:
            condition: code_type is not null and code is not null
          config: {meta: {column: code_type}}
      - holds:
          name: triggers_code_type_is_known
          description: "The code type is not one of: hcpcs, drg."
          arguments:
            condition: code_type in ('hcpcs', 'drg')
          config: {meta: {column: code_type}}
      - found_in:
          name: triggers_measure_is_defined
          description: The measure is not in episode_measures.
          arguments:
            value: measure_id
            to: ref('int_episode_measures')
            field: measure_id
          config: {meta: {column: measure_id}}
