-- The small facility adjustment, which moves a rate part of the way to a target, and only for the better.
-- Measures Manual v1.0, 4.1.1. Rates are rounded after it; baselines are rounded and never adjusted.
{{ config(materialized='table') }}

with facility_measures as (

    select * from {{ ref('int_qip_facility_measures') }}

),

printed as (

    select * from {{ ref('int_qip_file_measures') }}

),

thresholds as (

    select * from {{ ref('qip_thresholds') }}

),

methods as (

    select * from {{ ref('int_qip_adjuster_rules') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


-- The second scenario adjusts the counts in CMS's file, to check against the rates that it prints.
rates as (

    select
        'computed' as scenario,
        payment_year,
        ccn,
        measure_id,
        units,
        rate_numerator,
        rate_denominator,
        baseline_numerator,
        baseline_denominator,
        {{ is_printed('origin') }} as is_already_adjusted
    from facility_measures
    where scoring in ('performance', 'standard_gap') and reason is null and rate_numerator is not null

    union all

    select
        'published' as scenario,
        printed.payment_year,
        printed.ccn,
        printed.measure_id,
        printed.units,
        {{ exact('case when measures.is_ratio then 1 else 100 end * printed.numerator') }} as rate_numerator,
        printed.denominator as rate_denominator,
        null as baseline_numerator,
        null as baseline_denominator,
        false as is_already_adjusted
    from printed
    inner join measures on printed.measure_id = measures.measure_id
    where
        printed.rate is not null
        and printed.score is not null
        and printed.numerator is not null
        and printed.denominator > 0

),


with_rules as (

    select
        rates.*,
        measures.direction,
        thresholds.rate_decimals,
        thresholds.adjuster_upper_units,
        thresholds.adjuster_upper_units + methods.upper_units_offset as full_units,
        {{ adjuster_target('thresholds', 'methods') }} as target
    from rates
    inner join measures on rates.measure_id = measures.measure_id
    inner join thresholds on rates.payment_year = thresholds.payment_year and rates.measure_id = thresholds.measure_id
    left join methods on rates.payment_year = methods.payment_year
    where rates.scenario = 'computed' or not thresholds.is_event_rate

),


decided as (

    select
        *,
        coalesce(
            not is_already_adjusted
            and units <= adjuster_upper_units
            and direction * (rate_numerator - target * rate_denominator) < 0,
            false
        ) as is_adjusted
    from with_rules

),


-- w * rate + (1 - w) * target, where w = units / full_units, as one fraction.
fractions as (

    select
        *,
        case
            when is_adjusted then units * rate_numerator + (full_units - units) * target * rate_denominator
            else rate_numerator
        end as adjusted_numerator,
        case when is_adjusted then full_units * rate_denominator else rate_denominator end as adjusted_denominator
    from decided

)


select
    scenario,
    payment_year,
    ccn,
    measure_id,
    is_adjusted,
    {{ round_rate('adjusted_numerator', 'adjusted_denominator', 'rate_decimals') }} as adjusted_rate,
    {{ round_rate('baseline_numerator', 'baseline_denominator', 'rate_decimals') }} as baseline_rate
from fractions
