{# The steps from a hospital's value to its dollars. Reference Guide, each program's methodology. #}

{% macro vbp_factor(total, slope, payment_share) -%}
    (1 + {{ payment_share }} * ({{ total }} / 100 * {{ slope }} - 1))
{%- endmacro %}


{% macro vbp_dollars(base_payments, factor) -%}
    {{ to_places(base_payments ~ ' * (' ~ factor ~ ' - 1)', 2) }}
{%- endmacro %}


{% macro hrrp_excess_share(ratio, comparison, payment_ratio) -%}
    cast(case
        when {{ ratio }} <= {{ comparison }} then 0
        else {{ payment_ratio }} * ({{ ratio }} - {{ comparison }})
    end as decimal(20, 11))
{%- endmacro %}


{# `excess_share` is the sum over the conditions, and `payment_share` the cap. #}
{% macro hrrp_factor(excess_share, modifier, payment_share) -%}
    cast(case
        when {{ excess_share }} = 0 then 1
        when {{ modifier }} * {{ excess_share }} > {{ payment_share }} then 1 - {{ payment_share }}
        else {{ round_half_up('1 - ' ~ modifier ~ ' * ' ~ excess_share, 1, 4) }}
    end as decimal(6, 4))
{%- endmacro %}


{% macro hrrp_dollars(base_payments, factor) -%}
    cast({{ base_payments }} * ({{ factor }} - 1) as decimal(20, 2))
{%- endmacro %}


{# `standards` is a row of hac_standards. #}
{% macro hac_z_score(value, standards) -%}
    (
        (least(greatest({{ value }}, {{ standards }}.lower_bound), {{ standards }}.upper_bound) - {{ standards }}.mean)
        / nullif({{ standards }}.sd, 0)
    )
{%- endmacro %}


{# What a penalty takes, as a positive number. `earlier_impacts` are the dollars of VBP and HRRP. #}
{% macro hac_penalty_dollars(total_payments, earlier_impacts, payment_share) -%}
    cast({{ payment_share }} * ({{ total_payments }} + {{ earlier_impacts }}) as decimal(20, 2))
{%- endmacro %}


{# The highest number of so many places that is under `edge`. Rounding first keeps a double's error out of it. #}
{% macro last_step_under(edge, places) -%}
    ((ceil(round(({{ edge }}) * 1e{{ places }}, {{ 10 - places }})) - 1) / 1e{{ places }})
{%- endmacro %}
