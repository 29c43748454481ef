with source as (

    {{ input_table('published_values') }}

)


select
    kind,
    year,
    period,
    {{ clean_ccn('ccn') }} as ccn,
    measure_id,
    field,
    text_value,
    number_value,
    date_value,
    source_file,
    source_row
from source
