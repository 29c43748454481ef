-- Each year's slope: the user's; else, for a nation of own results and payments, the one that pays the whole pool
-- back out; else the year's. Estimated payments give one only where the year has none, and the input holds most of the
-- impact file's hospitals with payments for nearly all. Reference Guide, VBP General Program Methodology.
{{ config(materialized='table') }}

with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

totals as (

    select * from {{ ref('int_vbp_totals') }}

),

incomplete as (

    select * from {{ ref('int_vbp_incomplete_hospitals') }}

),

figures as (

    select * from {{ ref('hospital_national_figures') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

constants as (

    select * from {{ ref('stg_hospital_constants') }}

),

estimates as (

    select * from {{ ref('hospital_payment_estimates') }}

),

limits as (

    select * from {{ ref('vbp_estimate_limits') }}

),


scored as (

    select
        hospitals.fiscal_year,
        hospitals.base_estimate_year,
        hospitals.base_operating_payments as payments,
        case when hospitals.base_estimate_year is null then hospitals.base_operating_payments end as own_payments,
        case when incomplete.ccn is null then totals.total_performance_score end as total,
        incomplete.ccn is not null or totals.ccn is not null as is_in_pool
    from hospitals
    left join incomplete on hospitals.fiscal_year = incomplete.fiscal_year and hospitals.ccn = incomplete.ccn
    left join totals
        on hospitals.fiscal_year = totals.fiscal_year and hospitals.ccn = totals.ccn and totals.scenario = 'computed'
    where hospitals.program = 'vbp' and hospitals.reason is null

),


pools as (

    select
        fiscal_year,
        {%- for weight in ['payments', 'own_payments'] %}
        count({{ weight }} * total) as with_{{ weight }},
        sum(case when total is not null then {{ weight }} end)
        / nullif({{ steady_sum(weight ~ ' * total / 100') }}, 0) as slope_of_{{ weight }},
        {%- endfor %}
        count_if(is_in_pool) as hospitals,
        max(case when total is not null then base_estimate_year end) as estimate_year
    from scored
    group by fiscal_year

),


listed as (

    select
        fiscal_year,
        count(base_operating_payments) as hospitals
    from estimates
    group by fiscal_year

),


origins as (

    select
        fiscal_year,
        bool_or(is_from_file) as is_from_file
    from hospitals
    where program = 'vbp'
    group by fiscal_year

),


chosen as (

    select
        years.fiscal_year,
        constants.value as given_slope,
        figures.value as known_slope,
        figures.source,
        pools.slope_of_payments,
        pools.slope_of_own_payments,
        case
            when constants.value is not null then 'user'
            when origins.is_from_file and figures.value is not null then 'year'
            when
                figures.value is null
                and pools.slope_of_payments is not null
                and pools.with_payments >= years.min_national_hospitals
                and pools.with_payments >= limits.min_priced_share * pools.hospitals
                and pools.with_payments >= limits.min_listed_share * listed.hospitals
                then 'estimated'
            when pools.with_own_payments >= years.min_national_hospitals and pools.slope_of_own_payments is not null
                then 'derived'
            else 'year'
        end as choice
    from years
    cross join limits
    left join origins on years.fiscal_year = origins.fiscal_year
    left join pools on years.fiscal_year = pools.fiscal_year
    left join listed on pools.estimate_year = listed.fiscal_year
    left join constants on years.fiscal_year = constants.fiscal_year and constants.name = 'vbp_slope'
    left join figures on years.fiscal_year = figures.fiscal_year and figures.name = 'vbp_slope'
    where years.program = 'vbp'

)


select
    fiscal_year,
    case choice
        when 'user' then cast(given_slope as double)
        when 'estimated' then slope_of_payments
        when 'derived' then slope_of_own_payments
        else cast(known_slope as double)
    end as slope,
    case when choice = 'year' then source else choice end as slope_source
from chosen
