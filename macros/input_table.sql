{#
  An input table as _sources.yml declares it: every column present and of its declared type.

  A missing optional column is null and a missing table is empty. An unreadable value stops the build and never
  becomes null: see cells.sql. Without the `input_schema` var, the synthetic demo is read.

  A placeholder for a date is null, unless `as_given`. Where the date `dates_the_row`, the row is left out.

  With the var `input_layouts`, a table that layouts feed holds their rows and the user's own. See layouts.sql.
#}
{% macro input_table(name, as_given=false) -%}
    {%- if medicare_quality.is_fed(name) -%}
        {{ medicare_quality.declared_columns(name, ref('stg_layouts__' ~ name), as_given) }}
    {%- elif name in medicare_quality.tables_that_may_repeat() -%}
        {{ medicare_quality.once_each(medicare_quality.own_table(name, as_given, none)) }}
    {%- else -%}
        {{ medicare_quality.own_table(name, as_given, none) }}
    {%- endif -%}
{%- endmacro %}


{% macro is_from_the_demo(name) -%}
    {%- set not_in_demo = [
        'annual_surveys', 'dfc_facilities', 'facility_links', 'hospital_constants', 'national_rates',
        'provider_of_services', 'published_values', 'qip_rules', 'episode_measures', 'triggers', 'sub_groups_details',
        'mips_feedback', 'mips_benchmarks',
        'attribution', 'service_assignment', 'service_groups', 'exclusions', 'ra', 'facility_payments',
        'vascular_accesses', 'waitlistings',
        'hrrp_report_discharges', 'hrrp_report_factors', 'hrrp_report_coefficients', 'hrrp_report_dual_stays',
    ] -%}
    {{ return(var('input_schema', '') == '' and (name not in not_in_demo or name in demo_current_tables())) }}
{%- endmacro %}


{# The user's own rows of an input table, or the demo's. #}
{% macro own_table(name, as_given, ids) -%}
    {%- set is_demo = medicare_quality.is_from_the_demo(name) -%}
    {%- set model = demo_model(name) if is_demo else var('input_models', {}).get(name) -%}
    {%- if model -%}
        {%- set relation = ref(model) if is_demo else medicare_quality.dbt_ref(model) -%}
    {%- else -%}
        {%- set relation = medicare_quality.own_source('input', name) -%}
    {%- endif -%}
    {%- do medicare_quality.follow_switch() -%}
    {%- if not execute -%}
        {{ return('select 1') }}
    {%- endif -%}

    {%- do medicare_quality.check_input_vars() -%}
    {%- if model and not is_demo and relation.is_cte -%}
        {{ exceptions.raise_compiler_error('The model ' ~ model ~ ' in the var input_models must be a view or a table') }}
    {%- elif not model and name in var('input_tables', {}) -%}
        {%- set relation = relation.incorporate(path={'identifier': var('input_tables')[name]}) -%}
    {%- endif -%}

    {%- set is_clean = is_demo or var('input_is_clean', false) -%}
    {{ medicare_quality.declared_columns(name, relation, as_given, ids, may_be_absent=not model, is_clean=is_clean) }}
{%- endmacro %}


{# A relation's rows with the columns of the input table `name`. `ids` is a relation of patients' changes of id. #}
{% macro declared_columns(name, relation, as_given, ids=none, may_be_absent=false, is_clean=true) -%}
    {%- if not execute -%}
        {{ return('select 1') }}
    {%- endif -%}
    {%- set declared = medicare_quality.source_node('input', name).columns -%}
    {%- set present, cells = {}, {} -%}
    {%- for stored in adapter.get_columns_in_relation(relation) -%}
        {%- do present.update({stored.name | lower: stored}) -%}
    {%- endfor -%}
    {#- A model that is compiled before it is built has no columns yet, and the `where` still names its date. -#}
    {%- for column in declared.values() if column.name in present or column.meta.get('dates_the_row') -%}
        {%- do cells.update({column.name: medicare_quality.read_cell(present[column.name], column, name)
            if column.name in present and not is_clean
            else medicare_quality.strict_cast(column.name, column.data_type, name)}) -%}
    {%- endfor -%}
    {%- if not present and may_be_absent and flags.WHICH in ('run', 'build') -%}
        {%- if name in var('input_tables', {}) -%}
            {{ exceptions.raise_compiler_error('The var input_tables names ' ~ relation ~ ', which does not exist') }}
        {%- endif -%}
        {%- do medicare_quality.require_some_input(relation) -%}
    {%- endif -%}
    {%- set follows_ids = ids and 'patient_id' in declared and 'patient_id' in present -%}
    select
    {%- for column in declared.values() %}
        {%- if present and column.meta.get('required') and column.name not in present %}
            {{- exceptions.raise_compiler_error(relation ~ ' lacks the required column ' ~ column.name) }}
        {%- endif %}
        {%- if column.name in present and column.data_type == 'date' and not as_given %}
        {%- set day = cells[column.name] %}
        case when not {{ is_placeholder(day, column) }} then {{ day }} end as {{ column.name }},
        {%- elif column.name == 'patient_id' and follows_ids %}
        coalesce(ids.current_id, {{ cells.patient_id }}) as patient_id,
        {%- elif column.name in present %}
        {{ cells[column.name] }} as {{ column.name }},
        {%- else %}
        cast(null as {{ column.data_type }}) as {{ column.name }},
        {%- endif %}
    {%- endfor %}
        cast({{ 'source_file' if 'source_file' in present else "'" ~ name ~ "'" }} as string) as source_file,
        cast({{ 'source_row' if 'source_row' in present else 'null' }} as bigint) as source_row
    {% if present or not may_be_absent -%}
        from {{ relation }}
        {%- if follows_ids %}
        left join {{ ids }} as ids on {{ cells.patient_id }} = ids.previous_id
        {%- endif %}
        {%- for column in declared.values() if column.meta.get('dates_the_row') and not as_given %}
        {{ 'where' if loop.first else 'and' }} not coalesce({{ is_placeholder(cells[column.name], column) }}, false)
        {%- endfor %}
    {%- else -%}
        where false
    {%- endif -%}
{%- endmacro %}


{% macro strict_cast(column, type, table) -%}
    {{ adapter.dispatch('strict_cast', 'medicare_quality')(column, type, table) }}
{%- endmacro %}

{% macro default__strict_cast(column, type, table) -%}
    cast({{ column }} as {{ type }})
{%- endmacro %}

{# dbt-spark turns ANSI mode off, and a cast that fails then gives null. #}
{% macro spark__strict_cast(column, type, table) -%}
    {%- if type == 'string' -%}
        cast({{ column }} as string)
    {%- else -%}
        case
            when {{ column }} is null or cast({{ column }} as {{ type }}) is not null then cast({{ column }} as {{ type }})
            else raise_error('A value of {{ table }}.{{ column }} is not a {{ type }}')
        end
    {%- endif -%}
{%- endmacro %}
