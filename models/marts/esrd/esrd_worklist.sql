-- The QIP patient-months that failed for a reason that better reporting would mend.
with patient_months as (

    select * from {{ ref('esrd_patient_months') }}

),

fixable as (

    select * from {{ ref('fixable_outcomes') }}

)


select
    patient_months.ccn,
    patient_months.patient_id,
    patient_months.month,
    patient_months.measure_id,
    patient_months.claim_id,
    patient_months.outcome,
    fixable.action
from patient_months
inner join fixable on patient_months.outcome = fixable.outcome
where patient_months.program = 'qip' and patient_months.in_denominator and not patient_months.in_numerator
