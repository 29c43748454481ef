with source as (

    {{ input_table('nursing_home_stays') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    start_date,
    end_date,
    source_file,
    source_row
from source
