{{ config(materialized='table') }}

with source as (

    {{ input_table('lab_results') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    {{ clean_word('test') }} as test,
    collected_date,
    value,
    source_file,
    source_row
from source
