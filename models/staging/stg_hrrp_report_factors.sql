with source as (

    {{ input_table('hrrp_report_factors') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    fiscal_year,
    {{ clean_word('measure_id') }} as measure_id,
    report_row,
    trim(term) as term,
    value,
    source_file,
    source_row
from source
