version: 2

models:
  - name: stg_attribution
    description: The input table `attribution`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: attribution_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: attribution}
      - holds:
          name: attribution_have_required_values
          description: A required value is blank.
          arguments:
            condition: role is not null and code is not null
          config: {meta: {column: role}}
      - holds:
          name: attribution_role_is_known
          description: >
            The role is not one of: eligible_specialty, assistant_modifier, exclusion_modifier,
            post_operative_modifier, place_of_service.
          arguments:
            condition: >
              role in ('eligible_specialty', 'assistant_modifier', 'exclusion_modifier', 'post_operative_modifier',
              'place_of_service')
          config: {meta: {column: role}}
      - found_in:
          name: attribution_measure_is_defined
          description: The measure is not in episode_measures.
          arguments:
            value: measure_id
            to: ref('int_episode_measures')
            field: measure_id
          config: {meta: {column: measure_id}}
