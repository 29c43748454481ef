with source as (

    {{ input_table('facilities') }}

)

select
    {{ clean_ccn('ccn') }} as ccn,
    {{ clean_text('name') }} as name,
    {{ clean_text('address') }} as address,
    {{ clean_text('city') }} as city,
    {{ clean_code('state') }} as state,
    certified_date,
    closed_date,
    offers_in_center_hd,
    source_file,
    source_row
from source
