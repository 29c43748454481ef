{#
  A condition on a fit's status that is true, or else stops the build. `dbt run` passes by the gates, and would score
  against another input's fit or the demo's.
#}
{% macro fit_is_usable(is_current, is_reference=none) -%}
    case
        when not ({{ is_current }})
            then {{ medicare_quality.stop_with('The fitted seeds belong to other data. Run medicare-quality fit') }}
        {%- if is_reference and var('input_schema', '') != '' and not var('allow_demo_fit', false) %}
        when {{ is_reference }} and is_demo_fit
            then {{ medicare_quality.stop_with('The reference fit is that of the synthetic demo. Give a real one') }}
        {%- endif %}
        else true
    end
{%- endmacro %}
