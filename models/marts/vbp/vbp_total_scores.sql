-- Each hospital's VBP total, adjustment factor and dollars. Unless it is given, the slope is the one that pays the
-- whole pool back out. Reference Guide, VBP General Program Methodology.
with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

totals as (

    select * from {{ ref('int_vbp_totals') }}

),

points as (

    select * from {{ ref('int_vbp_points') }}

),

standards as (

    select * from {{ ref('vbp_standards') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

constants as (

    select * from {{ ref('stg_hospital_constants') }}

),


-- In a year with seed rows, a measure that has no standard is not in the program. In any other, it may be.
incomplete as (

    select distinct
        fiscal_year,
        ccn
    from points
    where
        reason = 'no_standard'
        and origin = 'supplied'
        and fiscal_year not in (select standards.fiscal_year from standards)

),


scored as (

    select
        hospitals.fiscal_year,
        hospitals.ccn,
        hospitals.base_operating_payments as payments,
        years.payment_share,
        years.min_national_hospitals,
        totals.total_performance_score as total,
        case
            when hospitals.reason is not null then hospitals.reason
            when incomplete.ccn is not null then 'needs_national_figures'
            when totals.ccn is null then 'too_few_domains'
        end as reason
    from hospitals
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    left join incomplete on hospitals.fiscal_year = incomplete.fiscal_year and hospitals.ccn = incomplete.ccn
    left join totals
        on
            hospitals.fiscal_year = totals.fiscal_year
            and hospitals.ccn = totals.ccn
            and totals.scenario = 'computed'
            and hospitals.reason is null
            and incomplete.ccn is null
    where hospitals.program = 'vbp'

),


neutral_slopes as (

    select
        fiscal_year,
        sum(payments) / nullif({{ steady_sum('payments * total / 100') }}, 0) as slope
    from scored
    where total is not null and payments is not null
    group by fiscal_year, min_national_hospitals
    having count(*) >= min_national_hospitals

),


adjusted as (

    select
        scored.*,
        coalesce(cast(constants.value as double), neutral_slopes.slope) as slope,
        case
            when scored.reason = 'needs_national_figures' then null
            when scored.total is null then 1
            else 1 + scored.payment_share * (scored.total / 100 * coalesce(constants.value, neutral_slopes.slope) - 1)
        end as factor
    from scored
    left join neutral_slopes on scored.fiscal_year = neutral_slopes.fiscal_year
    left join constants on scored.fiscal_year = constants.fiscal_year and constants.name = 'vbp_slope'

)


select
    fiscal_year,
    ccn,
    {{ to_places('total', 10) }} as total_performance_score,
    {{ to_places('slope', 10) }} as slope,
    {{ to_places('factor', 10) }} as adjustment_factor,
    {{ to_places('payments * (factor - 1)', 2) }} as annual_impact,
    coalesce(reason, case when factor is null then 'needs_national_figures' end) as reason
from adjusted
