with source as (

    {{ input_table('facility_directory') }}

)


select
    {{ clean_text('facility_id') }} as facility_id,
    {{ clean_ccn('ccn') }} as ccn,
    {{ clean_ccn('alternate_ccn') }} as alternate_ccn,
    {{ clean_text('name') }} as name,
    {{ clean_text('address') }} as address,
    {{ clean_text('city') }} as city,
    {{ clean_code('state') }} as state,
    {{ clean_text('chain') }} as chain,
    {{ clean_word('provider_type') }} as provider_type,
    {{ clean_word('facility_type') }} as facility_type,
    certified_date,
    closed_date,
    source_file,
    source_row
from source
