-- Synthetic hospital outpatient visits: transfusions, and cancer care.
with months as (

    select * from {{ ref('demo_true_months') }}

),

patients as (

    select * from {{ ref('demo_true_patients') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


drawn as (

    select
        months.month_id,
        months.patient_id,
        months.first_day,
        months.final_day,
        facilities.ccn,
        patients.has_cancer,
        {{ uniform('visit', 'months.month_id') }} as visit_draw,
        {{ add_days('months.month', pick('visit day', 'months.month_id', 28)) }} as visit_date,
        0.3 * patients.transfusions_a_year * exp(facilities.transfusion_effect) / 12 as transfusion_chance
    from months
    inner join patients on months.patient_number = patients.patient_number
    inner join facilities on months.facility_number = facilities.facility_number
    where months.has_medicare

)


select
    concat('O', month_id) as claim_id,
    patient_id,
    visit_date,
    concat(substr(ccn, 1, 2), '0001') as ccn,
    visit_draw < transfusion_chance as is_transfusion
from drawn
where
    visit_date between first_day and final_day
    and (visit_draw < transfusion_chance or (has_cancer and visit_draw > 0.93))
