{#
  Whether results may rest on a fit, from a row of its status. `dbt run` passes by the gates, and is a first step
  towards making a fit. So it goes on, and gives no figure from another input's fit, or from the demo's as a reference.
#}
{% macro fit_is_usable(is_current, is_reference) -%}
    case
            when not ({{ is_current }}) then false
            {%- if var('input_schema', '') != '' and not var('allow_demo_fit', false) %}
            when {{ is_reference }} and is_demo_fit then false
            {%- endif %}
            else true
        end
{%- endmacro %}
