{#
  Sums and means of doubles that are the same to the last bit in any order of rows. Each term is taken to 15 places
  and added exactly. `window` is an optional over clause.
#}
{% macro steady_sum(expression, window='') -%}
    cast(sum(cast({{ expression }} as decimal(38, 15))) {{ window }} as double)
{%- endmacro %}

{% macro steady_mean(expression, window='') -%}
    ({{ steady_sum(expression, window) }} / nullif(count({{ expression }}) {{ window }}, 0))
{%- endmacro %}
