-- The years that ratios are reported for, and the last day that the input covers in each.
-- They are the years with dialysis claims or, with no claims, the year of the registry's last event.
with claims as (

    select * from {{ ref('int_dialysis_claims') }}

),

stays as (

    select * from {{ ref('stg_facility_stays') }}

),

deaths as (

    select * from {{ ref('int_deaths') }}

),

inpatient_claims as (

    select * from {{ ref('int_inpatient_claims') }}

),


event_dates as (

    select thru_date as event_date from claims
    union all
    select admit_date as event_date from stays
    union all
    select discharge_date as event_date from stays
    union all
    select death_date as event_date from deaths
    union all
    select admit_date as event_date from inpatient_claims

),


cutoff as (

    select
        coalesce(
            {{ date_var('data_through') }},
            case
                when exists (select 1 from claims) then last_day(max(event_date))
                else make_date(year(max(event_date)), 12, 31)
            end
        ) as last_date
    from event_dates
    where event_date < {{ open_end() }}

),


years as (

    select distinct year(month) as year from claims
    union distinct
    select year(last_date) as year from cutoff
    where not exists (select 1 from claims)

)


select
    cast(years.year as integer) as year,
    least(make_date(years.year, 12, 31), cutoff.last_date) as end_date
from years
inner join cutoff on years.year <= year(cutoff.last_date)
