-- Each facility's total performance score and payment reduction. Measures Manual v1.0, 4.2 and 4.3.
with reductions as (

    select * from {{ ref('int_qip_reductions') }}

),

totals as (

    select * from {{ ref('int_qip_totals') }}

)


select
    reductions.payment_year,
    reductions.ccn,
    {{ chosen_rules() }} as rules,
    {{ exact('totals.unrounded_score') }} as unrounded_score,
    reductions.total_performance_score,
    reductions.payment_reduction_pct,
    case when reductions.total_performance_score is null then 'too_few_domains' end as reason,
    reductions.total_performance_score is not null and exists (
        select 1 from {{ ref('qip_measure_scores') }} as scores
        where
            scores.payment_year = reductions.payment_year and scores.ccn = reductions.ccn and scores.uses_recalled_codes
    ) as uses_recalled_codes
from reductions
left join totals
    on
        reductions.scenario = totals.scenario
        and reductions.payment_year = totals.payment_year
        and reductions.ccn = totals.ccn
where reductions.scenario = 'computed'
