-- The treatment history: each unbroken spell at one facility, and how it ended. Measures Manual v1.0, 2.14.2.6.
{{ config(materialized='table') }}

with segments as (

    select * from {{ ref('int_treatment_segments') }}

),


marked as (

    select
        *,
        coalesce(
            lag(ccn) over in_order = ccn and {{ days_between('lag(end_date) over in_order', 'start_date') }} = 1, false
        ) as continues
    from segments
    window in_order as (partition by patient_id order by start_date)

),


numbered as (

    select
        *,
        count_if(not continues) over (partition by patient_id order by start_date) as spell
    from marked

),


spells as (

    select
        patient_id,
        ccn,
        min(start_date) as start_date,
        max(end_date) as end_date,
        max(last_seen_date) as last_seen_date,
        max_by(end_reason, start_date) as end_reason
    from numbered
    group by patient_id, ccn, spell

)


select
    *,
    coalesce(lag(end_reason) over (partition by patient_id order by start_date) != 'transfer', false) as is_return
from spells
