with source as (

    {{ input_table('hospitals') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    {{ clean_text('name') }} as name,
    {{ clean_code('state') }} as state,
    source_file,
    source_row,
    {{ clean_text('organization') }} as organization
from source
