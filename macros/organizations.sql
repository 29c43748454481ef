{#
  What the spellings of one organisation share: its name without case, spacing, punctuation or a closing Inc. or LLC.
  A name with a digit keeps its punctuation, so that Region 1.1 is not Region 11.
#}
{% macro organization_key(name) -%}
    {%- set bare -%}
        regexp_replace(translate(upper({{ name }}), chr(9) || chr(160), '  '), '[ ,]+(INC|LLC)[.]?$', '')
    {%- endset -%}
    case
        when translate({{ name }}, '0123456789', '') = {{ name }} then coalesce({{ comparable(bare) }}, {{ name }})
        else replace({{ bare }}, ' ', '')
    end
{%- endmacro %}


{# The chosen programs that change payments. With none, the model that asks is disabled. #}
{% macro payment_programs() -%}
    {%- set programs = ['qip', 'vbp', 'hrrp', 'hac'] | select('in', medicare_quality.chosen_parts()) | list -%}
    {%- if not execute and not programs -%}
        {%- do config(enabled=false) -%}
    {%- endif -%}
    {{ return(programs) }}
{%- endmacro %}


{#
  The sums of some rows of provider_impacts. Where dollars are unknown and the known ones are all zero, there is no sum,
  since a zero would say that nothing is lost.
#}
{% macro summed_impacts() -%}
    {%- set risk_unknown = 'count_if(is_at_risk and dollars_at_risk is null)' -%}
    cast(count(*) as integer) as providers,
    cast(count(score) as integer) as providers_scored,
    cast(round(sum(coalesce(cut_probability, case when is_cut then 1 else 0 end))) as integer) as providers_cut,
    cast(count(*) - count(change_pct) as integer) as providers_undecided,
    cast(count_if(is_impact_unknown) as integer) as providers_unknown,
    cast(case
        when count_if(is_impact_unknown) = 0 or count_if(annual_impact != 0) > 0 then sum(annual_impact)
    end as decimal(20, 2)) as annual_impact,
    cast(case
        when count_if(is_impact_unknown) = 0 or count_if(annual_impact < 0) > 0
            then sum(case when annual_impact < 0 then -annual_impact when annual_impact >= 0 then 0 end)
    end as decimal(20, 2)) as dollars_lost,
    {{ to_places(divide('sum(score)', 'count(score)'), 4) }} as mean_score,
    {{ to_places(divide('sum(change_pct)', 'count(change_pct)'), 4) }} as mean_change_pct,
    min(change_pct) as worst_change_pct,
    cast(count_if(is_at_risk) as integer) as providers_at_risk,
    cast({{ risk_unknown }} as integer) as providers_risk_unknown,
    cast(case
        when {{ risk_unknown }} = 0 or sum(dollars_at_risk) > 0 then sum(dollars_at_risk)
    end as decimal(20, 2)) as dollars_at_risk,
    bool_or(is_estimate) as is_estimate,
    bool_or(is_provisional) as is_provisional,
    bool_or(uses_carried_rates) as uses_carried_rates,
    bool_or(has_input_gap) as has_input_gap,
    max(projected_from) as projected_from
{%- endmacro %}
