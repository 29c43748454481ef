select
    source_file,
    source_row,
    term as detail
from {{ ref('stg_hrrp_report_factors') }}
where abs(value) > 120
