with source as (

    {{ input_table('hrrp_report_dual_stays') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    fiscal_year,
    report_row,
    id_number,
    {{ clean_word('claim_type') }} as claim_type,
    source_file,
    source_row
from source
