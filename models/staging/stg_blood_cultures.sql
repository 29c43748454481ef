with source as (

    {{ input_table('blood_cultures') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    collected_date,
    is_positive,
    hospital_admit_date,
    source_file,
    source_row
from source
