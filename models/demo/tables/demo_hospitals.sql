select distinct
    ccn,
    concat('Synthetic Hospital ', hospital_number + 1) as name,
    state,
    case when hospital_number < 15 then concat('Synthetic Health System ', hospital_number % 3 + 1) end as organization
from {{ ref('demo_true_hospitals') }}
