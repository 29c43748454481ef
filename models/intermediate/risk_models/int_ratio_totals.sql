-- Each facility's observed and expected events, and whether it is large enough to be flagged.
-- Measures Manual v1.0, 2.12.5, 2.13.8, 2.14.7 and 2.15.4.5.
with events as (

    select * from {{ ref('int_expected_events') }}

),

readmissions as (

    select * from {{ ref('int_expected_readmissions') }}

),

ratio_years as (

    select * from {{ ref('int_ratio_years') }}

),

fit_years as (

    select * from {{ ref('int_fit_years') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


-- A year is 365.25 days, so units are counted in quarter days or, for discharges, in 1461sts.
records as (

    select
        measure_id,
        ccn,
        year,
        events,
        expected,
        4 * days_at_risk as unit_parts
    from events
    union all
    select
        'srr' as measure_id,
        ccn,
        year,
        events,
        expected,
        1461 as unit_parts
    from readmissions

),


totals as (

    select
        records.measure_id,
        ratio_years.report_year as year,
        records.ccn,
        sum(records.events) as observed,
        sum(records.unit_parts) as unit_parts,
        case when count(records.expected) = count(*) then sum(records.expected) end as expected
    from records
    inner join ratio_years on records.measure_id = ratio_years.measure_id and records.year = ratio_years.year
    group by records.measure_id, ratio_years.report_year, records.ccn

)


select
    totals.measure_id,
    totals.year,
    totals.ccn,
    coalesce(fit_years.fit_year, totals.year) as fit_year,
    cast(totals.observed as bigint) as observed,
    totals.expected,
    {{ round_half_up('totals.unit_parts', 1461, 6) }} as units,
    totals.unit_parts >= 1461 * measures.min_units as is_large_enough
from totals
inner join measures on totals.measure_id = measures.measure_id
left join fit_years on totals.measure_id = fit_years.measure_id and totals.year = fit_years.year
