-- Every transplant date, from any of the three places that record one. Measures Manual v1.0, 3.1.3.
with transplants as (

    select * from {{ ref('stg_transplants') }}

),

forms as (

    select * from {{ ref('stg_medical_evidence') }}

),

stays as (

    select * from {{ ref('stg_facility_stays') }}

)


select
    patient_id,
    transplant_date
from transplants

union distinct

select
    patient_id,
    transplant_date
from forms
where transplant_date is not null

union distinct

-- A discharge for transplant dates one only where no transplant is on record for the month around it.
select
    stays.patient_id,
    stays.discharge_date as transplant_date
from stays
where
    stays.discharge_reason = 'transplant'
    and stays.discharge_date is not null
    and not exists (
        select 1 from transplants
        where
            transplants.patient_id = stays.patient_id
            and abs({{ days_between('stays.discharge_date', 'transplants.transplant_date') }}) <= 30
    )
