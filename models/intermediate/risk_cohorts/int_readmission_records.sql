-- The index discharges that the SRR is fitted on. Measures Manual v1.0, 2.12.2.5.
{{ config(materialized='table') }}

with discharges as (

    select * from {{ ref('int_index_discharges') }}

)


select
    row_number() over (order by year, ccn, patient_id, discharge_date, claim_id) as record_id,
    claim_id,
    patient_id,
    ccn,
    hospital_ccn,
    year,
    discharge_date,
    days_in_hospital,
    is_high_risk,
    cast(is_readmitted as integer) as events
from discharges
where reason is null
