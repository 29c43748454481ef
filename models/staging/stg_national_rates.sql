with source as (

    {{ input_table('national_rates') }}

)


select
    year,
    {{ clean_word('measure_id') }} as measure_id,
    rate,
    source_file,
    source_row
from source
