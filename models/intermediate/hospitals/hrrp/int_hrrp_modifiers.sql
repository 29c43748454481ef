-- The neutrality modifier with which the peer method saves what the older method would, both under the cap.
-- Savings are linear in the modifier once it is known which hospitals are capped, so try capping the worst none,
-- one, two and so on, and keep the first answer that does not cap the next. Reference Guide, note 7.
-- Estimated payments play no part.
with excess as (

    select * from {{ ref('int_hrrp_excess') }}

),


weighed as (

    select
        *,
        coalesce(case when base_estimate_year is null then base_operating_payments end, period_base_payments) as weight
    from excess

),


paid as (

    select
        fiscal_year,
        ccn,
        payment_share,
        min_national_hospitals,
        cast(excess_share as double) as excess_share,
        cast(least(older_excess_share, payment_share) as double) as older_cut,
        cast(weight as double) as payments
    from weighed
    where
        uses_peers
        and reason is null
        and not coalesce(is_estimate, false)
        and excess_share is not null
        and weight is not null

),


trials as (

    select
        *,
        count(*) over (partition by fiscal_year) as hospitals,
        (
            {{ steady_sum('payments * older_cut', 'over (partition by fiscal_year)') }}
            - payment_share * ((sum(payments) over worst_first) - payments)
        ) / nullif(sum(payments * excess_share) over best_first, 0) as modifier
    from paid
    window
        worst_first as (partition by fiscal_year order by excess_share desc, ccn asc),
        best_first as (partition by fiscal_year order by excess_share asc, ccn desc)

)


select
    fiscal_year,
    modifier
from trials
where hospitals >= min_national_hospitals and modifier * excess_share <= payment_share
qualify row_number() over (partition by fiscal_year order by excess_share desc, ccn asc) = 1
