-- The facilities that were active in each year, and their in-center hemodialysis patients.
-- Measures Manual v1.0, 2.16.1 and 2.17.1.
{{ config(materialized='table') }}

with input_years as (

    select * from {{ ref('int_input_years') }}

),

treatments as (

    select * from {{ ref('int_patient_treatments') }}

),

facilities as (

    select * from {{ ref('stg_facilities') }}

),

surveys as (

    select * from {{ ref('stg_cahps_surveys') }}

),

infection_reports as (

    select * from {{ ref('stg_infection_reports') }}

),

vaccination_reports as (

    select * from {{ ref('stg_vaccination_reports') }}

),


years as (

    select distinct year from input_years

),


-- A facility none of whose patients has a known modality has no count.
treated as (

    select
        treatments.ccn,
        years.year,
        case
            when bool_or(treatments.modality != 'undetermined')
                then count(distinct case when treatments.modality = 'in_center_hd' then treatments.patient_id end)
        end as in_center_patients
    from treatments
    inner join years on years.year between year(treatments.start_date) and year(treatments.end_date)
    group by treatments.ccn, years.year

),


active as (

    select
        ccn,
        year
    from treated
    union distinct
    select
        ccn,
        year
    from surveys
    union distinct
    select
        ccn,
        year
    from infection_reports
    union distinct
    select
        ccn,
        year
    from vaccination_reports

)


select
    active.ccn,
    active.year,
    treated.in_center_patients,
    coalesce(facilities.offers_in_center_hd, treated.in_center_patients > 0, true) as offers_in_center_hd
from active
left join treated on active.ccn = treated.ccn and active.year = treated.year
left join facilities on active.ccn = facilities.ccn
