-- Each condition's excess payments, as a share of the hospital's base payments. A condition needs 25 discharges, and
-- is compared with its peer median, or with 1 up to FY2018. Reference Guide, Readmission Reduction Program.
-- From CMS's public hospital file it is an estimate, with a typical payment ratio and median.
with results as (

    select * from {{ ref('int_hospital_results') }}

),

hospitals as (

    select * from {{ ref('int_hrrp_hospitals') }}

),

medians as (

    select * from {{ ref('hrrp_peer_medians') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),

typical as (

    select * from {{ ref('int_hrrp_typical_figures') }}

),

suppressed as (

    select * from {{ ref('hospital_suppressed_measures') }}

),


gathered as (

    select
        results.fiscal_year,
        results.ccn,
        results.measure_id,
        results.cases,
        results.rate,
        case when hospitals.uses_peers then coalesce(medians.peer_median, typical.peer_median) else 1 end as comparison,
        cast(coalesce(
            results.payment_ratio, results.payments / nullif(hospitals.period_base_payments, 0), typical.payment_ratio
        ) as decimal(20, 10)) as payment_ratio,
        typical.measure_id is not null as is_estimate,
        case
            when suppressed.measure_id is not null then 'measure_suppressed'
            when results.rate is null then 'no_data'
            when results.cases < measures.min_count then 'too_few_cases'
        end as reason
    from results
    inner join hospitals on results.fiscal_year = hospitals.fiscal_year and results.ccn = hospitals.ccn
    inner join measures on results.measure_id = measures.measure_id
    left join medians
        on
            hospitals.fiscal_year = medians.fiscal_year
            and hospitals.peer_group = medians.peer_group
            and results.measure_id = medians.measure_id
    left join typical
        on
            results.fiscal_year = typical.fiscal_year
            and results.measure_id = typical.measure_id
            and results.is_from_public_ratios
    left join suppressed
        on
            results.program = suppressed.program
            and results.fiscal_year = suppressed.fiscal_year
            and results.measure_id = suppressed.measure_id
    where results.program = 'hrrp'

)


select
    fiscal_year,
    ccn,
    measure_id,
    cases as discharges,
    rate as excess_ratio,
    cast(comparison as decimal(20, 7)) as comparison_ratio,
    payment_ratio,
    cast(case
        when reason is not null then 0
        else {{ hrrp_excess_share('rate', 'comparison', 'payment_ratio') }}
    end as decimal(20, 11)) as excess_share,
    reason,
    is_estimate
from gathered
