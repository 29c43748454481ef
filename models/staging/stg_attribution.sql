with source as (

    {{ input_table('attribution') }}

)

select
    coalesce({{ clean_word('measure_id') }}, 'stone') as measure_id,
    {{ clean_word('role') }} as role,
    {{ padded_code('code', 2) }} as code,
    source_file,
    source_row
from source
