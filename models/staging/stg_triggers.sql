with source as (

    {{ input_table('triggers') }}

)

select
    coalesce({{ clean_word('measure_id') }}, 'stone') as measure_id,
    {{ clean_word('code_type') }} as code_type,
    {{ typed_code('code', 'code_type') }} as code,
    source_file,
    source_row
from source
