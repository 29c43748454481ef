with source as (

    {{ input_table('facility_links') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    {{ clean_ccn('facility_ccn') }} as facility_ccn,
    source_file,
    source_row
from source
