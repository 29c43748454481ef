-- Every death, admission, transfusion and hospital discharge, with the facility it counts for or why it is out.
{{ config(materialized='view') }}

with events as (

    select * from {{ ref('int_risk_events') }}

),

discharges as (

    select * from {{ ref('int_index_discharges') }}

)


select
    measure_id,
    ccn,
    patient_id,
    event_date,
    claim_id,
    reason is null as is_counted,
    cast(null as boolean) as is_readmitted,
    reason
from events

union all

select
    'srr' as measure_id,
    ccn,
    patient_id,
    discharge_date as event_date,
    claim_id,
    reason is null as is_counted,
    is_readmitted,
    reason
from discharges
