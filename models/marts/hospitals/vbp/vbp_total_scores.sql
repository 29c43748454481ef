-- Each hospital's VBP total, adjustment factor and dollars. Reference Guide, VBP General Program Methodology.
with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

totals as (

    select * from {{ ref('int_vbp_totals') }}

),

incomplete as (

    select * from {{ ref('int_vbp_incomplete_hospitals') }}

),

slopes as (

    select * from {{ ref('int_vbp_slopes') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),


scored as (

    select
        hospitals.fiscal_year,
        hospitals.ccn,
        hospitals.base_estimate_year,
        hospitals.base_operating_payments as payments,
        years.payment_share,
        slopes.slope,
        slopes.slope_source,
        totals.total_performance_score as total,
        case
            when hospitals.reason is not null then hospitals.reason
            when years.payment_share = 0 then 'year_not_scored'
            when incomplete.ccn is not null then incomplete.reason
            when totals.ccn is null then 'too_few_domains'
        end as reason
    from hospitals
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    left join slopes on hospitals.fiscal_year = slopes.fiscal_year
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


adjusted as (

    select
        *,
        case
            when reason in ('needs_national_figures', 'file_missing') then null
            when total is null then 1
            else {{ vbp_factor('total', 'slope', 'payment_share') }}
        end as factor
    from scored

)


select
    fiscal_year,
    ccn,
    {{ to_places('total', 10) }} as total_performance_score,
    {{ to_places('slope', 10) }} as slope,
    {{ to_places('factor', 10) }} as adjustment_factor,
    {{ vbp_dollars('payments', 'factor') }} as annual_impact,
    coalesce(reason, case when factor is null then 'needs_national_figures' end) as reason,
    slope_source,
    payments is not null and factor is not null
    and (base_estimate_year is not null or (total is not null and slope_source = 'estimated')) as is_impact_estimate,
    base_estimate_year as estimate_year
from adjusted
