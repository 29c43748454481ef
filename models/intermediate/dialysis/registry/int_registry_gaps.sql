-- Each gap in an input of today's measures, for each measure that needs the input, and whether it leaves no figure.
-- Stays and screenings that end early are found as they are for the 2016 definitions.
{{ config(materialized='table') }}

with missing as (

    select * from {{ ref('int_registry_missing_months') }}

),

shared_missing as (

    select * from {{ ref('int_missing_months') }}

),

look_backs as (

    select * from {{ ref('int_registry_look_backs') }}

),

years as (

    select * from {{ ref('int_registry_years') }}

),

needs as (

    select * from {{ ref('registry_measure_inputs') }}

),


gaps as (

    select
        input_name,
        ccn,
        month,
        gap
    from missing
    union all
    select
        shared_missing.input_name,
        shared_missing.ccn,
        shared_missing.month,
        shared_missing.gap
    from shared_missing
    inner join years on year(shared_missing.month) = years.year and last_day(shared_missing.month) <= years.last_date
    where
        shared_missing.input_name in ('facility_admissions', 'screenings')
        and shared_missing.gap = 'months_missing'
        and not years.is_look_back
    union all
    select
        input_name,
        ccn,
        month,
        'short_look_back' as gap
    from look_backs
    union all
    select distinct
        'current_sessions' as input_name,
        months.ccn,
        months.month,
        'estimated' as gap
    from {{ ref('stg_facility_stays') }} as stays
    inner join {{ ref('int_registry_months') }} as months
        on stays.ccn = months.ccn and stays.patient_id = months.patient_id
    where
        stays.sessions_are_estimated
        and months.is_measured
        and stays.admit_date <= last_day(months.month)
        and coalesce(stays.discharge_date >= months.month, true)

)


select
    needs.measure_id,
    gaps.input_name,
    gaps.ccn,
    gaps.month,
    gaps.gap,
    {{ is_withheld('gaps.gap', 'needs') }} as is_withheld
from gaps
inner join needs on gaps.input_name = needs.input_name
