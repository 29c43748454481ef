-- Which facilities' totals are closest below the lowest total that took no reduction?
{{ config(enabled=computes('qip')) }}

with totals as (

    select * from {{ ref('qip_total_scores') }}

),


safe_totals as (

    select
        payment_year,
        min(total_performance_score) as lowest_safe_total
    from totals
    where payment_reduction_pct = 0
    group by payment_year

)


select
    totals.payment_year,
    totals.ccn,
    totals.total_performance_score,
    totals.payment_reduction_pct,
    safe_totals.lowest_safe_total - totals.total_performance_score as points_short
from totals
inner join safe_totals on totals.payment_year = safe_totals.payment_year
where totals.payment_reduction_pct > 0
order by totals.payment_year, points_short, totals.ccn
