with source as (

    {{ input_table('claim_values') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    sequence,
    {{ padded_code('value_code', 2) }} as value_code,
    amount,
    source_file,
    source_row
from source
