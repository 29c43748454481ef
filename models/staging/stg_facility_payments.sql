with source as (

    {{ input_table('facility_payments') }}

)

select
    {{ clean_ccn('ccn') }} as ccn,
    payment_year,
    payments,
    source_file,
    source_row
from source
