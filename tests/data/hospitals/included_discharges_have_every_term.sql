select
    source_file,
    source_row,
    missing_term as detail
from {{ ref('hrrp_discharges') }}
where missing_term is not null
