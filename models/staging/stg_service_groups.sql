with source as (

    {{ input_table('service_groups') }}

)

select
    {{ clean_code('service_code') }} as service_code,
    {{ clean_word('code_type') }} as code_type,
    {{ typed_code('first_code', 'code_type') }} as first_code,
    {{ typed_code('coalesce(last_code, first_code)', 'code_type') }} as last_code,
    source_file,
    source_row
from source
