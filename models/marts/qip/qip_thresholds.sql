-- The standards that each measure was scored against: the payment year's own, or those derived from the input.
with standards as (

    select * from {{ ref('int_qip_standard_rules') }}

),

percentiles as (

    select * from {{ ref('int_qip_national_percentiles') }}

),

years as (

    select * from {{ ref('int_qip_years') }}

),


derived as (

    select * from percentiles
    where '{{ choice_var('thresholds', ['published', 'derived']) }}' = 'derived'

)


select
    standards.payment_year,
    standards.measure_id,
    {{ exact('coalesce(derived.achievement_threshold, standards.achievement_threshold)') }} as achievement_threshold,
    {{ exact('derived.performance_standard') }} as performance_standard,
    {{ exact('coalesce(derived.benchmark, standards.benchmark)') }} as benchmark,
    {{ exact(
        'case when standards.adjuster_upper_units is not null '
        ~ 'then coalesce(derived.benchmark, standards.adjuster_target) end'
    ) }} as adjuster_target,
    standards.adjuster_upper_units,
    standards.rate_decimals,
    standards.is_event_rate,
    coalesce(derived.year, standards.threshold_year) as threshold_year,
    derived.facilities,
    case when derived.year is null then standards.source else 'derived' end as source
from standards
inner join years on standards.payment_year = years.payment_year
left join derived on standards.payment_year = derived.payment_year and standards.measure_id = derived.measure_id
