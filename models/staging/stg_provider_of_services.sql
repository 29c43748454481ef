with source as (

    {{ input_table('provider_of_services') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    {{ clean_ccn('related_ccn') }} as related_ccn,
    {{ clean_text('name') }} as name,
    {{ clean_text('address') }} as address,
    {{ clean_text('city') }} as city,
    {{ clean_code('state') }} as state,
    certified_date,
    terminated_date,
    source_file,
    source_row
from source
