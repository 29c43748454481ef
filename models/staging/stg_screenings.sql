with source as (

    {{ input_table('screenings') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    {{ clean_word('screening') }} as screening,
    screening_date,
    reported_date,
    source_file,
    source_row
from source
