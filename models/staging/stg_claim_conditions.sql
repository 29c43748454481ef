with source as (

    {{ input_table('claim_conditions') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    {{ padded_code('condition_code', 2) }} as condition_code,
    source_file,
    source_row
from source
