-- Final-action claims for hospital stays that Medicare covered. Measures Manual v1.0, 2.12.2.5 and 3.2.1.
{{ config(materialized='table') }}

with claims as (

    select * from {{ ref('stg_claims') }}

)


select
    claim_id,
    patient_id,
    ccn,
    from_date,
    paid_amount,
    -- An interim bill leaves the patient in hospital, whether or not it says so.
    coalesce(
        discharge_status, case when {{ means(frequency('bill_type'), 'frequency', ['interim']) }} then '30' end
    ) as discharge_status,
    coalesce(admit_date, from_date) as admit_date,
    greatest(coalesce(discharge_date, thru_date), admit_date) as discharge_date,
    {{ is_short_term_hospital('ccn') }} or {{ is_critical_access_hospital('ccn') }} as is_acute_care,
    coalesce({{ frequency('bill_type') }} = '5', false) as is_late_charge
from claims
where claim_type = 'inpatient' and mark is null
