{#
  Whether a row is one of the one or two that a percentile is the mean of. `position` counts from 1 among `total`.
  This is the empirical distribution with averaging, which is SAS's default.
#}
{% macro is_at_percentile(percent, position, total) -%}
    ({{ percent }} * {{ total }} between 100 * ({{ position }} - 1) and 100 * {{ position }})
{%- endmacro %}
