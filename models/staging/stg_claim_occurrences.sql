with source as (

    {{ input_table('claim_occurrences') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    {{ padded_code('occurrence_code', 2) }} as occurrence_code,
    occurrence_date,
    source_file,
    source_row
from source
