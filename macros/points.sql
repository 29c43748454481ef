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
        {{ direction }} * cast({{ benchmark }} as double),
        {{ direction }} * ({{ threshold }} + {{ score }} * ({{ benchmark }} - {{ threshold }}) / 9e0),
        case
            when {{ direction }} * ({{ benchmark }} - {{ baseline }}) > 0
                then {{ direction }} * ({{ baseline }} + ({{ score }} + 1) * ({{ benchmark }} - {{ baseline }}) / 1e1)
        end
    )
{%- endmacro %}


{# The same for each of the QIP's kinds of scoring. `standard` is that of PY2012 and PY2013. #}
{% macro qip_next_point_rate(scoring, score, thresholds, baseline, standard, direction) -%}
    case {{ scoring }}
        when 'months_reported' then 100 * ({{ score }} + 25e-1) / 12
        when 'share_reported' then 10 * ({{ score }} + 5e-1)
        when 'report_submitted' then 100
        when 'standard_gap' then {{ standard }} - {{ direction }} * (95e-1 - {{ score }}) / 2
        when 'performance' then {{ next_point_rate(
            score, thresholds ~ '.achievement_threshold', thresholds ~ '.benchmark', baseline, direction
        ) }}
    end
{%- endmacro %}


{# Where a rate first rounds to `scored_rate`. A reporting measure's rate is not rounded. #}
{% macro rounding_boundary(scoring, exact_rate, scored_rate, places, direction) -%}
    case
        when {{ scoring }} in ('performance', 'standard_gap')
            then {{ scored_rate }} - {{ direction }} * 0.5 * power(10, -{{ places }})
        else {{ exact_rate }}
    end
{%- endmacro %}


{# The small facility adjuster's target, and the weight of a facility's own rate. Measures Manual v1.0, 4.1.1. #}
{% macro adjuster_target(thresholds, methods) -%}
    case {{ methods }}.toward when 'target' then {{ thresholds }}.adjuster_target else {{ thresholds }}.benchmark end
{%- endmacro %}

{% macro adjuster_weight(units, thresholds, methods) -%}
    case
        when {{ units }} <= {{ thresholds }}.adjuster_upper_units
            then {{ divide(units, thresholds ~ '.adjuster_upper_units + ' ~ methods ~ '.upper_units_offset') }}
    end
{%- endmacro %}


{# The rate that the adjuster takes to `rate`. #}
{% macro before_adjustment(rate, target, own_weight, direction) -%}
    case
        when {{ own_weight }} > 0 and {{ direction }} * ({{ rate }} - {{ target }}) < 0
            then {{ target }} + ({{ rate }} - {{ target }}) / {{ own_weight }}
        else {{ rate }}
    end
{%- endmacro %}


{# To a number of places, toward the better side. Rounding first keeps a double's error from adding a step. #}
{% macro round_toward_better(rate, places, direction) -%}
    ({{ direction }} * ceil(round({{ direction }} * ({{ rate }}) * power(10, {{ places }}), 6)) / power(10, {{ places }}))
{%- endmacro %}


{# The QIP's reduction: the first band's, and a step for each started band below that. Measures Manual v1.0, 4.3. #}
{% macro qip_reduction(total, years) -%}
    {%- set first_points = 'coalesce(' ~ years ~ '.first_band_points, ' ~ years ~ '.reduction_step_points)' -%}
    case
        when {{ total }} < {{ years }}.minimum_total_score
            then least(
                {{ years }}.max_reduction_pct,
                coalesce({{ years }}.first_band_pct, {{ years }}.reduction_step_pct)
                + {{ years }}.reduction_step_pct * cast(
                    ceil(({{ years }}.minimum_total_score - {{ total }} - {{ first_points }}) / {{ years }}.reduction_step_points)
                    as integer
                )
            )
        else 0
    end
{%- endmacro %}


{# VBP's improvement points, which are still counted past the benchmark, where they stop at 9. #}
{% macro vbp_improvement_points(rate, baseline, benchmark, direction) -%}
    case
        when {{ baseline }} is null then null
        when {{ direction }} * ({{ rate }} - {{ baseline }}) <= 0 then 0
        else coalesce({{ improvement_points(rate, baseline, benchmark, direction) }}, 9)
    end
{%- endmacro %}


{% macro vbp_consistency_points(rate, floor, threshold) -%}
    case
        when {{ floor }} is null then null
        when {{ rate }} >= {{ threshold }} then 20
        else greatest(0, {{ round_half_up(
            '20 * (' ~ rate ~ ' - ' ~ floor ~ ') - 0.5 * (' ~ threshold ~ ' - ' ~ floor ~ ')', threshold ~ ' - ' ~ floor
        ) }})
    end
{%- endmacro %}


{# The same as lines from the floor to the threshold, whose whole part is the points. #}
{% macro vbp_consistency_pieces(floor, threshold) -%}
    {%- set most = vbp_consistency_points(1, 0, 1) -%}
    {%- set slope = divide(most, threshold ~ ' - ' ~ floor) -%}
    {{ step_pieces(
        ('null', 0, 0),
        ('least(' ~ floor ~ ', ' ~ threshold ~ ')', slope, '-' ~ floor ~ ' * ' ~ slope),
        (threshold, 0, most)
    ) }}
{%- endmacro %}


{# A VBP domain's score. Only the survey has consistency points. #}
{% macro vbp_domain_score(points, measures, consistency) -%}
    case
        when {{ consistency }} is null then {{ round_half_up('10 * ' ~ points, measures, 10) }}
        else {{ round_half_up('8 * ' ~ points, measures) }} + {{ consistency }}
    end
{%- endmacro %}


{# Beside a score earned by improvement, a file may print the baseline year's count. #}
{% macro lacks_printed_count(printed) -%}
    ({{ printed }}.units is null or {{ printed }}.score_basis = 'improvement')
{%- endmacro %}


{# Whether some weights on a topic's measures could give its printed score, and others could not. #}
{% macro some_weights_give(score, lowest, highest) -%}
    ({{ lowest }} < {{ highest }} and {{ score }} between {{ lowest }} and {{ highest }})
{%- endmacro %}


{# A measure's weight in its topic, or null where the topic is a plain mean. Measures Manual v1.0, 4.1.3. #}
{% macro weight_in_topic(scoring, units, fixed_weight) -%}
    case {{ scoring }}
        when 'patient_weighted_topic' then {{ units }}
        when 'fixed_weight_topic' then {{ fixed_weight }}
    end
{%- endmacro %}


{# Over a topic's measures: the weighted mean of their points, or the plain mean if any lacks a weight. #}
{% macro topic_score(score, weight) -%}
    case
        when bool_and({{ score }} is null or {{ weight }} is not null)
            then {{ round_half_up(
                'sum(' ~ score ~ ' * ' ~ weight ~ ')',
                'sum(case when ' ~ score ~ ' is not null then ' ~ weight ~ ' end)'
            ) }}
        else {{ round_half_up('sum(' ~ score ~ ')', 'count(' ~ score ~ ')') }}
    end
{%- endmacro %}


{# From the total's points times the sum of each percent weight times its score out of 10. #}
{% macro unrounded_total(weighted_sum) -%}
    {{ round_half_up(weighted_sum, 1000, 9) }}
{%- endmacro %}
