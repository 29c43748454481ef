{#
  numerator / denominator, rounded half up to a number of decimal places, with no error.

  Decimal division gives a double in DuckDB, and a double can land on the wrong side of a half. So the
  remainder is taken out first, in exact decimals, which leaves a division with a whole result.

  Both arguments are integers or decimals of at most 18 places, and the result has at most 15 digits.
  A half goes toward positive infinity. A zero denominator gives null.
#}
{% macro round_half_up(numerator, denominator=1, places=0) -%}
    {%- set dividend -%}
        cast({{ 2 * 10 ** places }} * ({{ numerator }}) + ({{ denominator }}) as decimal(38, 18))
    {%- endset -%}
    {%- set divisor -%}
        cast(2 * nullif({{ denominator }}, 0) as decimal(38, 18))
    {%- endset -%}
    {%- set quotient -%}
        round(({{ dividend }} - ({{ dividend }} % {{ divisor }} + {{ divisor }}) % {{ divisor }}) / {{ divisor }})
    {%- endset -%}
    {%- if places == 0 -%}
        cast({{ quotient }} as bigint)
    {%- else -%}
        cast(cast({{ quotient }} as decimal(20, 0)) * 0.{{ '0' * (places - 1) }}1 as decimal(20, {{ places }}))
    {%- endif -%}
{%- endmacro %}


{# The nearest whole number. A cast alone rounds on DuckDB and truncates on Spark. #}
{% macro whole(expression, type='integer') -%}
    cast(round({{ expression }}) as {{ type }})
{%- endmacro %}


{#
  A quotient as a double on every engine. Spark would give a decimal with so many places that the next product
  overflows, and dbt-spark has it return null when it does.
#}
{% macro divide(numerator, denominator) -%}
    (cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0))
{%- endmacro %}


{# A mean or a double as a decimal. Rounding twice keeps a double's error from deciding a half. #}
{% macro to_places(expression, places, guard=3) -%}
    cast(
        round(round(cast({{ expression }} as double) * 1e{{ places }}, {{ guard }})) / 1e{{ places }}
        as decimal(20, {{ places }})
    )
{%- endmacro %}


{# A double to a number of places. Adding zero turns -0.0 into 0.0. #}
{% macro rounded(expression, places) -%}
    (round({{ expression }}, {{ places }}) + 0e0)
{%- endmacro %}


{# The type of every rate, count and weight in scoring: wide enough that a product of three stays exact. #}
{% macro exact(expression) -%}
    cast({{ expression }} as decimal(20, 6))
{%- endmacro %}


{# The same, to a number of places from 0 to 4 that is itself an expression. #}
{% macro round_rate(numerator, denominator, places) -%}
    cast(
        {{ round_half_up(numerator ~ ' * cast(power(10, ' ~ places ~ ') as integer)', denominator) }}
        * cast(power(10, 4 - {{ places }}) as integer) * 0.0001
        as decimal(20, 4)
    )
{%- endmacro %}
