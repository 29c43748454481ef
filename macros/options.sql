{# The project's vars, checked before they reach SQL. docs/dbt.md describes them. #}

{% macro choice_var(name, choices) -%}
    {%- set value = var(name, choices[0]) -%}
    {%- if value not in choices -%}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' must be one of: ' ~ choices | join(', ')) }}
    {%- endif -%}
    {{ return(value) }}
{%- endmacro %}


{% macro year_var(name) -%}
    {%- set value = var(name, '') | string -%}
    {%- if value and not modules.re.fullmatch('[0-9]{4}', value) -%}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' must be a year of four digits') }}
    {%- endif -%}
    cast({{ value or 'null' }} as integer)
{%- endmacro %}


{% macro chosen_rules() -%}
    '{{ choice_var('rules', ['published', 'manual']) }}'
{%- endmacro %}


{# False cuts a branch out of the graph, so that a run builds only what its inputs can feed. #}
{% macro computes(part) -%}
    {{ return(var('compute_' ~ part, true)) }}
{%- endmacro %}


{% macro date_var(name) -%}
    {%- set value = var(name, '') | string -%}
    {%- if value and not modules.re.fullmatch('[0-9]{4}-[0-9]{2}-[0-9]{2}', value) -%}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' must be a date such as 2016-12-31') }}
    {%- endif -%}
    cast({{ "'" ~ value ~ "'" if value else 'null' }} as date)
{%- endmacro %}


{% macro uses_reference_fit() -%}
    {{ 'true' if choice_var('reference_fit', [false, true]) else 'false' }}
{%- endmacro %}
