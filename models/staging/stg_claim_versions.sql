with source as (

    {{ input_table('claims') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    {{ clean_text('patient_id') }} as patient_id,
    {{ clean_word('claim_type') }} as claim_type,
    {{ clean_ccn('ccn') }} as ccn,
    regexp_replace({{ clean_code('bill_type') }}, '^0', '') as bill_type,
    from_date,
    thru_date,
    processed_date,
    {{ clean_text('original_claim_id') }} as original_claim_id,
    paid_amount,
    admit_date,
    discharge_date,
    {{ padded_code('discharge_status', 2) }} as discharge_status,
    {{ padded_code('drg', 3) }} as drg,
    source_file,
    source_row
from source
