{#
  Small sets of whole numbers, such as the days of a month, as the bits of a bigint. Keeping one row for a set in
  place of one for each member is what lets national claims fit on one machine.
#}

{# The set whose one member is `position`, from 0 to 62. #}
{% macro bit_at(position) -%}
    (cast(1 as bigint) << cast({{ position }} as integer))
{%- endmacro %}


{# The days, counted from 0 at `first_date`, that come before `day`. No set here holds more than a month. #}
{% macro days_before(first_date, day) -%}
    ({{ bit_at('least(31, greatest(0, ' ~ days_between(first_date, day) ~ '))') }} - 1)
{%- endmacro %}
