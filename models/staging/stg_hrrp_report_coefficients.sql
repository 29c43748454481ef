with source as (

    {{ input_table('hrrp_report_coefficients') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    fiscal_year,
    {{ clean_word('measure_id') }} as measure_id,
    case when upper(trim(term)) in ('HOSP_EFFECT', 'AVG_EFFECT') then upper(trim(term)) else trim(term) end as term,
    coefficient,
    source_file,
    source_row
from source
