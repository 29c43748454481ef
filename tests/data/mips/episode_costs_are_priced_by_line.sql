select distinct
    claim_id,
    line_number
from {{ ref('int_window_services') }}
where is_estimated
