-- Each facility's total performance score and payment reduction. Measures Manual v1.0, 4.2 and 4.3.
with reductions as (

    select * from {{ ref('int_qip_reductions') }}

),

totals as (

    select * from {{ ref('int_qip_totals') }}

),

years as (

    select * from {{ ref('int_qip_years') }}

),

measure_scores as (

    select * from {{ ref('qip_measure_scores') }}

),

assumptions as (

    select * from {{ ref('qip_assumptions') }}

),


-- A measure's standards matter only to a facility that is scored against them.
provisional as (

    select distinct
        measure_scores.payment_year,
        measure_scores.ccn
    from measure_scores
    inner join assumptions on measure_scores.payment_year = assumptions.payment_year
    where
        assumptions.measure_id is null
        or (assumptions.measure_id = measure_scores.measure_id and measure_scores.achievement_score is not null)

),


gapped as (

    select distinct
        payment_year,
        ccn
    from measure_scores
    where has_input_gap

),


carried as (

    select
        payment_year,
        ccn,
        sum(weight) as weight
    from measure_scores
    where carried_from is not null and weight is not null
    group by payment_year, ccn

)
{%- if computes('measures') %},


unfinished as (

    select
        measure_scores.payment_year,
        measure_scores.ccn,
        max(registry.projected_from) as last_date
    from measure_scores
    inner join years on measure_scores.payment_year = years.payment_year
    inner join {{ ref('int_registry_results') }} as registry
        on years.performance_year = registry.year and measure_scores.ccn = registry.ccn
    where measure_scores.origin = 'computed' and not years.is_computed_from_claims
    group by measure_scores.payment_year, measure_scores.ccn

)
{%- endif %}


select
    reductions.payment_year,
    reductions.ccn,
    {{ chosen_rules() }} as rules,
    {{ exact('totals.unrounded_score') }} as unrounded_score,
    reductions.total_performance_score,
    reductions.payment_reduction_pct,
    case
        when reductions.total_performance_score is not null then null
        when years.minimum_total_score is null then 'year_not_scored'
        when reductions.is_withheld then reductions.reason
        else 'too_few_domains'
    end as reason,
    reductions.total_performance_score is not null and exists (
        select 1 from {{ ref('qip_measure_scores') }} as scores
        where
            scores.payment_year = reductions.payment_year and scores.ccn = reductions.ccn and scores.uses_recalled_codes
    ) as uses_recalled_codes,
    {%- if computes('measures') %}
    coalesce(partial_year.last_date, unfinished.last_date) as projected_from
    {%- else %}
    cast(null as date) as projected_from
    {%- endif %},
    provisional.ccn is not null as is_provisional,
    carried.ccn is not null as uses_carried_rates,
    {{ exact('coalesce(carried.weight, 0)') }} as carried_weight,
    gapped.ccn is not null as has_input_gap
from reductions
inner join years on reductions.payment_year = years.payment_year
left join provisional on reductions.payment_year = provisional.payment_year and reductions.ccn = provisional.ccn
left join gapped on reductions.payment_year = gapped.payment_year and reductions.ccn = gapped.ccn
left join carried on reductions.payment_year = carried.payment_year and reductions.ccn = carried.ccn
{%- if computes('measures') %}
left join {{ ref('int_partial_year') }} as partial_year
    on years.performance_year = partial_year.year and years.is_computed_from_claims
left join unfinished on reductions.payment_year = unfinished.payment_year and reductions.ccn = unfinished.ccn
{%- endif %}
left join totals
    on
        reductions.scenario = totals.scenario
        and reductions.payment_year = totals.payment_year
        and reductions.ccn = totals.ccn
        and not reductions.is_withheld
where reductions.scenario = 'computed'
