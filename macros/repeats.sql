{#
  A row that repeats another exactly counts once. Overlapping extracts have them, and one would make a bill differ from
  its duplicate.

  These are the input tables with no key. In the others, a gate stops at two rows of one key.
#}
{% macro tables_without_a_key() -%}
    {{ return([
        'medical_evidence', 'facility_stays', 'transplants', 'nursing_home_stays', 'lab_results', 'vascular_accesses',
        'waitlistings', 'screenings', 'claim_values', 'claim_occurrences', 'claim_conditions', 'claim_diagnoses',
        'claim_procedures', 'blood_cultures', 'vaccination_reports', 'enrollment', 'triggers', 'attribution',
        'service_groups', 'exclusions', 'ra', 'facility_directory', 'provider_of_services', 'dfc_facilities',
        'annual_surveys',
    ]) }}
{%- endmacro %}


{# Those of the user's that may have repeats. A table that a layout feeds has lost them by then. #}
{% macro tables_that_may_repeat() -%}
    {%- set tables = [] -%}
    {%- if var('input_schema', '') != '' and not var('input_is_clean', false) -%}
        {%- for table in medicare_quality.tables_without_a_key() if not medicare_quality.is_fed(table) -%}
            {%- do tables.append(table) -%}
        {%- endfor -%}
    {%- endif -%}
    {{ return(tables) }}
{%- endmacro %}


{# A query's rows, once each and at their first place. With `counted`, `copies` says how many there were. #}
{% macro once_each(query, counted=false) -%}
    select
        {{ medicare_quality.all_but('source_file', 'source_row') }},
        {{ medicare_quality.first_place() }}{{ ',\n        count(*) as copies' if counted }}
    from (
        {{ query }}
    ) as given
    group by all
{%- endmacro %}
