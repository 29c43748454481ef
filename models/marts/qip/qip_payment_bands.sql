-- The totals that give each payment reduction.
with years as (

    select * from {{ ref('int_qip_years') }}

),


steps as (

    select
        years.*,
        numbers.n as step,
        years.reduction_step_pct * numbers.n as reduction
    from years
    cross join range(0, 101) as numbers (n)
    where years.reduction_step_pct * (numbers.n - 1) < years.max_reduction_pct

)


select
    payment_year,
    cast(least(reduction, max_reduction_pct) as decimal(4, 2)) as payment_reduction_pct,
    cast(
        case when reduction >= max_reduction_pct then 0 else minimum_total_score - step * reduction_step_points end
        as integer
    ) as lowest_total,
    cast(
        case when step = 0 then total_points else minimum_total_score - (step - 1) * reduction_step_points - 1 end
        as integer
    ) as highest_total
from steps
