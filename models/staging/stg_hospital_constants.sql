with source as (

    {{ input_table('hospital_constants') }}

)


select
    fiscal_year,
    {{ clean_word('name') }} as name,
    {{ clean_word('measure_id') }} as measure_id,
    peer_group,
    value,
    source_file,
    source_row
from source
