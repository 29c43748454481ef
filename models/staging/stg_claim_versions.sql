{{ config(materialized='table') }}

with source as (

    {{ input_table('claims') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    {{ clean_text('patient_id') }} as patient_id,
    {{ clean_word('claim_type') }} as claim_type,
    case
        when {{ clean_bill_type('bill_type') }} like '72%' then {{ facility_of(clean_ccn('ccn')) }}
        else {{ clean_ccn('ccn') }}
    end as ccn,
    {{ clean_bill_type('bill_type') }} as bill_type,
    from_date,
    thru_date,
    processed_date,
    {{ clean_text('original_claim_id') }} as original_claim_id,
    paid_amount,
    admit_date,
    discharge_date,
    {{ padded_code('discharge_status', 2) }} as discharge_status,
    {{ padded_code('drg', 3) }} as drg,
    standardized_amount,
    qualifying_admit_date,
    source_file,
    source_row
from source
