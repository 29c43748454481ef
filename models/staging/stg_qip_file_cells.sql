with source as (

    {{ input_table('qip_file_cells') }}

)

select
    payment_year,
    {{ clean_ccn('ccn') }} as ccn,
    header,
    text_value,
    number_value,
    date_value,
    source_file,
    source_row
from source
