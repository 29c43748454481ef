{{ announce_demo() }}
with facilities as (

    select * from {{ ref('demo_true_facilities') }}

)


select
    ccn,
    concat('Synthetic Dialysis Center ', facility_number + 1) as name,
    state,
    certified_date,
    case
        when facility_number % 5 < 2 then 'Synthetic Kidney Care'
        when facility_number % 5 < 4 then 'Synthetic Renal Partners'
    end as organization
from facilities
