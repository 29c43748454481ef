{#
  Achievement and improvement points. Measures Manual v1.0, 4.1.2.1 and 4.1.2.2.
  `direction` is 1 where a higher rate is better and -1 where a lower one is.
#}

{% macro achievement_points(rate, threshold, benchmark, direction) -%}
    case
        when {{ direction }} * ({{ rate }} - {{ benchmark }}) >= 0 then 10
        when {{ direction }} * ({{ rate }} - {{ threshold }}) < 0 then 0
        else {{ round_half_up(
            '9 * (' ~ rate ~ ' - ' ~ threshold ~ ') + 0.5 * (' ~ benchmark ~ ' - ' ~ threshold ~ ')',
            benchmark ~ ' - ' ~ threshold
        ) }}
    end
{%- endmacro %}


{# Null without a baseline, and where the rate or the baseline is at the benchmark. #}
{% macro improvement_points(rate, baseline, benchmark, direction) -%}
    case
        when {{ direction }} * ({{ rate }} - {{ benchmark }}) >= 0 then null
        when {{ direction }} * ({{ baseline }} - {{ benchmark }}) >= 0 then null
        when {{ direction }} * ({{ rate }} - {{ baseline }}) < 0 then 0
        else {{ round_half_up(
            '10 * (' ~ rate ~ ' - ' ~ baseline ~ ') - 0.5 * (' ~ benchmark ~ ' - ' ~ baseline ~ ')',
            benchmark ~ ' - ' ~ baseline
        ) }}
    end
{%- endmacro %}


{# The rate at which achievement or improvement, whichever comes first, earns one more than `score`. #}
{% macro next_point_rate(score, threshold, benchmark, baseline, direction) -%}
    {{ direction }} * least(
        {{ direction }} * ({{ threshold }} + {{ score }} * ({{ benchmark }} - {{ threshold }}) / 9e0),
        case
            when {{ direction }} * ({{ benchmark }} - {{ baseline }}) > 0
                then {{ direction }} * ({{ baseline }} + ({{ score }} + 1) * ({{ benchmark }} - {{ baseline }}) / 1e1)
        end
    )
{%- endmacro %}


{# To a number of places, toward the better side. Rounding first keeps a double's error from adding a step. #}
{% macro round_toward_better(rate, places, direction) -%}
    ({{ direction }} * ceil(round({{ direction }} * ({{ rate }}) * power(10, {{ places }}), 6)) / power(10, {{ places }}))
{%- endmacro %}
