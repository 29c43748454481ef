{#
  Two columns, covariate and value, with a row for each pair of SQL expressions: a name and a number or flag.
  A covariate that has no row, or a null name, is zero.
#}
{% macro covariate_rows(pairs) -%}
    {{ adapter.dispatch('covariate_rows', 'medicare_quality')(pairs) }}
{%- endmacro %}

{% macro default__covariate_rows(pairs) -%}
    unnest([{{ pairs | map('first') | join(', ') }}]) as covariate,
    unnest([cast({{ pairs | map('last') | join(' as double), cast(') }} as double)]) as value
{%- endmacro %}

{% macro spark__covariate_rows(pairs) -%}
    stack(
        {{ pairs | length }}
        {%- for name, value in pairs %}, {{ name }}, cast({{ value }} as double){% endfor %}
    ) as (covariate, value)
{%- endmacro %}


{# Pairs for covariate_rows: each column under its own name. #}
{% macro named_covariates(columns) -%}
    {%- set pairs = [] -%}
    {%- for column in columns -%}
        {%- do pairs.append(("'" ~ column ~ "'", column)) -%}
    {%- endfor -%}
    {{ return(pairs) }}
{%- endmacro %}


{# The SMR and STrR count diabetes once, on insulin or not. #}
{% macro single_comorbidities() -%}
    {{ return(comorbidity_columns() | reject('equalto', 'has_diabetes_on_insulin') | list) }}
{%- endmacro %}
