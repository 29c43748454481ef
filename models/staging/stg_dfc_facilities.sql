with source as (

    {{ input_table('dfc_facilities') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    source_file,
    source_row
from source
