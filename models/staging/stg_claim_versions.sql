{{ config(materialized='table') }}

with source as (

    {{ input_table('claims') }}

),

-- Codes are cleaned before the facility is looked up, while DuckDB can still clean each distinct one once.
-- A stay's own dates stand in where its bill has only a placeholder. Status 00 is unknown, and CMS's own systems
-- write ~ for no code.
cleaned as (

    select
        {{ clean_text('claim_id') }} as claim_id,
        {{ clean_text('patient_id') }} as patient_id,
        {{ clean_word('claim_type') }} as claim_type,
        {{ clean_ccn('ccn') }} as ccn,
        {{ clean_bill_type('bill_type') }} as bill_type,
        coalesce(from_date, case when {{ clean_word('claim_type') }} = 'inpatient' then admit_date end) as from_date,
        coalesce(
            thru_date, case when {{ clean_word('claim_type') }} = 'inpatient' then discharge_date end
        ) as thru_date,
        processed_date,
        {{ clean_text('original_claim_id') }} as original_claim_id,
        paid_amount,
        admit_date,
        discharge_date,
        nullif({{ padded_code('discharge_status', 2) }}, '00') as discharge_status,
        {{ padded_code('drg', 3) }} as drg,
        standardized_amount,
        qualifying_admit_date,
        is_final_action,
        nullif({{ clean_code('non_payment_reason') }}, '~') as non_payment_reason,
        is_medicare_advantage,
        nullif({{ clean_code('primary_payer') }}, '~') as primary_payer,
        source_file,
        source_row
    from source

)

select
    claim_id,
    patient_id,
    claim_type,
    case when bill_type like '72%' then {{ facility_of('ccn') }} else ccn end as ccn,
    bill_type,
    from_date,
    thru_date,
    processed_date,
    original_claim_id,
    paid_amount,
    admit_date,
    discharge_date,
    discharge_status,
    drg,
    standardized_amount,
    qualifying_admit_date,
    source_file,
    source_row,
    is_final_action,
    non_payment_reason,
    is_medicare_advantage,
    primary_payer
from cleaned
