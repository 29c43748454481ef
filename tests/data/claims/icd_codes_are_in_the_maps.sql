select
    *,
    concat(unmapped_codes, ' of ', codes, ' ', kind, ' codes in ', year) as detail
from {{ ref('int_code_coverage') }}
where unmapped_codes > 0
