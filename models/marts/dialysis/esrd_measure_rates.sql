-- Each facility's rate on each measure, by each program's rules. It is built after the fit, which
-- standardizes the fistula rate and PPPW.
with results as (

    select * from {{ ref('int_eligible_results') }}

),

registry as (

    select * from {{ ref('int_registry_results') }}

),

adjusted as (

    select * from {{ ref('int_adjusted_rates') }}

),

partial_year as (

    select * from {{ ref('int_partial_year') }}

),


every_result as (

    select
        results.program,
        results.year,
        results.ccn,
        results.measure_id,
        results.numerator,
        results.denominator,
        results.units,
        results.rate_numerator,
        results.rate_denominator,
        results.failed_to_report,
        results.reason,
        results.has_input_gap,
        partial_year.last_date,
        cast(null as boolean) as is_adjusted,
        false as is_estimate
    from results
    left join partial_year on results.year = partial_year.year
    where results.measure_id != 'ich_cahps'
    union all
    select
        registry.program,
        registry.year,
        registry.ccn,
        registry.measure_id,
        registry.numerator,
        registry.denominator,
        registry.units,
        coalesce(adjusted.rate_numerator, registry.rate_numerator) as rate_numerator,
        registry.rate_denominator,
        registry.failed_to_report,
        registry.reason,
        registry.has_input_gap,
        registry.projected_from as last_date,
        adjusted.is_adjusted,
        registry.is_estimate
    from registry
    left join adjusted
        on registry.measure_id = adjusted.measure_id and registry.year = adjusted.year and registry.ccn = adjusted.ccn

),


rated as (

    select
        *,
        {{ round_half_up('rate_numerator', 'rate_denominator', 6) }} as unsuppressed_rate
    from every_result

)


select
    program,
    year,
    ccn,
    measure_id,
    numerator,
    denominator,
    cast(units as integer) as patients,
    case when reason is null and not failed_to_report then unsuppressed_rate end as rate,
    case when coalesce(reason not in ('input_missing', 'look_back_only'), true) then unsuppressed_rate end
        as unsuppressed_rate,
    case
        when reason is not null then reason
        when failed_to_report then 'not_reported'
        when unsuppressed_rate is null then 'input_missing'
    end as reason,
    last_date as projected_from,
    has_input_gap,
    is_adjusted,
    is_estimate
from rated
