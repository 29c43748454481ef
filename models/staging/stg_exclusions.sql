with source as (

    {{ input_table('exclusions') }}

)

select
    coalesce({{ clean_word('measure_id') }}, 'stone') as measure_id,
    {{ clean_word('name') }} as name,
    {{ clean_word('code_type') }} as code_type,
    {{ typed_code('code', 'code_type') }} as code,
    coalesce({{ clean_word('scope') }}, 'history') as scope,
    first_day,
    last_day,
    source_file,
    source_row
from source
