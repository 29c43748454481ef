-- The payment reduction: one step for each started band of points below the minimum, and none without a total.
-- Measures Manual v1.0, 4.3, Table 5. The second scenario starts from the totals that CMS printed.
with scores as (

    select * from {{ ref('int_qip_scores') }}

),

totals as (

    select * from {{ ref('int_qip_totals') }}

),

printed as (

    select * from {{ ref('int_qip_file_facilities') }}

),

years as (

    select * from {{ ref('int_qip_years') }}

),


scenarios as (

    select distinct
        'computed' as scenario,
        scores.payment_year,
        scores.ccn,
        totals.total_performance_score
    from scores
    left join totals
        on scores.payment_year = totals.payment_year and scores.ccn = totals.ccn and totals.scenario = 'computed'
    union all
    select
        'published' as scenario,
        payment_year,
        ccn,
        cast(total_performance_score as integer) as total_performance_score
    from printed

)


select
    scenarios.*,
    cast(case
        when scenarios.total_performance_score < years.minimum_total_score
            then least(
                years.max_reduction_pct,
                years.reduction_step_pct * cast(
                    ceil((years.minimum_total_score - scenarios.total_performance_score) / years.reduction_step_points)
                    as integer
                )
            )
        else 0
    end as decimal(4, 2)) as payment_reduction_pct
from scenarios
inner join years on scenarios.payment_year = years.payment_year
