{{ config(materialized='table') }}

with source as (

    {{ input_table('lab_results') }}

),

-- Codes are cleaned before the facility is looked up, while DuckDB can still clean each distinct one once.
cleaned as (

    select
        {{ clean_text('patient_id') }} as patient_id,
        {{ clean_ccn('ccn') }} as ccn,
        {{ clean_word('test') }} as test,
        collected_date,
        value,
        source_file,
        source_row
    from source

)

select
    patient_id,
    {{ facility_of('ccn') }} as ccn,
    test,
    collected_date,
    value,
    source_file,
    source_row
from cleaned
