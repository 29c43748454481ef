with stays as (

    select * from {{ ref('demo_true_stays') }}

)


select
    patient_id,
    end_date as transplant_date
from stays
where end_reason = 'transplant'
