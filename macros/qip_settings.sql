{# The user's value for a setting, within a group of rows of stg_qip_rules. #}
{% macro number_setting(name, type='decimal(20, 6)') -%}
    cast(max(case when setting = '{{ name }}' then number_value end) as {{ type }})
{%- endmacro %}

{% macro word_setting(name) -%}
    max(case when setting = '{{ name }}' then value end)
{%- endmacro %}
