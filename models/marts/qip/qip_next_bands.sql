-- How far each facility's total is from a better and a worse payment band, in points and dollars.
with totals as (

    select * from {{ ref('qip_total_scores') }}

),

bands as (

    select * from {{ ref('qip_payment_bands') }}

),

given as (

    select * from {{ ref('stg_facility_payments') }}

),


paid as (

    select
        ccn,
        payment_year,
        payments,
        1 as preference
    from given
    {%- if computes('measures') %}
    union all
    select
        claims.ccn,
        years.payment_year,
        sum(claims.paid_amount) as payments,
        2 as preference
    from {{ ref('int_dialysis_claims') }} as claims
    inner join {{ ref('int_qip_years') }} as years on year(claims.month) = years.performance_year
    group by claims.ccn, years.payment_year
    {%- endif %}

),


payments as (

    select * from paid
    qualify row_number() over (partition by ccn, payment_year order by preference) = 1

),


steps as (

    select
        *,
        lag(payment_reduction_pct) over (partition by payment_year order by payment_reduction_pct) as better_pct
    from bands

)


select
    totals.payment_year,
    totals.ccn,
    totals.total_performance_score,
    totals.payment_reduction_pct,
    case
        when steps.better_pct is not null then steps.highest_total + 1 - totals.total_performance_score
    end as points_to_next_band,
    case when steps.lowest_total > 0 then totals.total_performance_score - steps.lowest_total end as points_to_spare,
    cast(payments.payments as decimal(20, 2)) as payments,
    cast(
        payments.payments * (totals.payment_reduction_pct - steps.better_pct) * 0.01 as decimal(20, 2)
    ) as dollars_to_next_band
from totals
inner join steps
    on totals.payment_year = steps.payment_year and totals.payment_reduction_pct = steps.payment_reduction_pct
left join payments on totals.payment_year = payments.payment_year and totals.ccn = payments.ccn
where totals.total_performance_score is not null
