with source as (

    {{ input_table('hospital_payments') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    fiscal_year,
    base_operating_payments,
    total_payments,
    period_base_payments,
    dual_proportion,
    peer_group,
    source_file,
    source_row
from source
