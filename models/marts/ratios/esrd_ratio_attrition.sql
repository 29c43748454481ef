-- Where the events went. A measure's rows add up to every death, admission, transfusion or discharge.
with events as (

    select * from {{ ref('esrd_ratio_events') }}

),

reason_codes as (

    select * from {{ ref('reason_codes') }}

),


counted as (

    select
        measure_id,
        ccn,
        cast(year(event_date) as integer) as year,
        coalesce(reason, 'counted') as reason,
        count(*) as events
    from events
    group by all

)


select
    counted.year,
    counted.ccn,
    counted.measure_id,
    counted.reason,
    reason_codes.description,
    counted.events
from counted
left join reason_codes on counted.reason = reason_codes.reason
