with source as (

    {{ input_table('transplants') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    transplant_date,
    source_file,
    source_row
from source
