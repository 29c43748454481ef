{#
  The one switch. A folder's tags in dbt_project.yml name the parts that it serves, and its models are enabled if one
  of them is chosen. A folder without tags is always on.
#}

{% macro all_parts() -%}
    {{ return([
        'facility_list', 'measures', 'ratios', 'qip', 'forecast', 'stars', 'vbp', 'hrrp', 'hac',
        'hospital_impacts', 'payment_estimates', 'hrrp_discharges', 'mips', 'mips_points'
    ]) }}
{%- endmacro %}


{# The var `parts`, or else what the vars `programs` and `compute_*` stand for. #}
{% macro chosen_parts() -%}
    {%- set dialysis = ['facility_list', 'measures', 'ratios'] -%}
    {%- set hospitals = ['vbp', 'hrrp', 'hac'] -%}
    {%- set parts = var('parts', none) -%}
    {%- if parts is none -%}
        {%- set known = ['qip', 'dfc', 'stars'] + hospitals + ['mips'] -%}
        {%- set programs = medicare_quality.list_var('programs', known, may_be_empty=false) -%}
        {%- set parts = [] -%}
        {%- set served = dialysis if programs | select('in', ['qip', 'dfc', 'stars']) | list else [] -%}
        {%- for part in served + programs if part != 'dfc' and var('compute_' ~ part, true) -%}
            {%- do parts.append(part) -%}
        {%- endfor -%}
        {%- set parts = parts + (['hospital_impacts'] if hospitals | select('in', parts) | list else []) -%}
        {%- set parts = parts + (['hrrp_discharges'] if 'hrrp' in parts else []) -%}
        {%- set parts = parts + (['forecast'] if 'qip' in parts else []) -%}
    {%- else -%}
        {%- do medicare_quality.list_var('parts', medicare_quality.all_parts()) -%}
        {%- set needs_all = 'hac' in parts or not hospitals | select('in', parts) | list -%}
        {%- set parts = parts + (hospitals if 'hospital_impacts' in parts and needs_all else []) -%}
        {%- set parts = parts + (['hrrp'] if 'hrrp_discharges' in parts else []) -%}
        {%- set parts = parts + (['qip'] if 'forecast' in parts else []) -%}
    {%- endif -%}
    {%- if var('input_schema', '') == '' -%}
        {%- set parts = parts + ['demo'] + (['untidy_demo'] if var('demo_untidy', false) == true else []) -%}
        {%- set parts = parts + (['current_demo'] if var('demo_current_year', false) == true else []) -%}
    {%- endif -%}
    {{ return(parts + medicare_quality.chosen_layouts()) }}
{%- endmacro %}


{% macro computes(part) -%}
    {{ return(part in medicare_quality.chosen_parts()) }}
{%- endmacro %}


{# Called as a model is parsed. Tags that a host adds are not ours, and count for nothing. #}
{% macro follow_switch() -%}
    {%- if not execute and model.resource_type == 'model' -%}
        {%- if target.type not in ('duckdb', 'spark', 'databricks') -%}
            {{ exceptions.raise_compiler_error(
                'medicare_quality runs on DuckDB, Spark and Databricks, and not on ' ~ target.type ~ '.'
            ) }}
        {%- endif -%}
        {%- set demos = ['demo', 'untidy_demo', 'current_demo'] -%}
        {%- set ours = medicare_quality.all_parts() + medicare_quality.all_layouts() + demos -%}
        {%- set served = model.config.tags | select('in', ours) | list -%}
        {%- if served and not served | select('in', medicare_quality.chosen_parts()) | list -%}
            {%- do config(enabled=false) -%}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}
