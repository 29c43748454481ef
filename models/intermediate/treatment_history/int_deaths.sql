-- Each death, from the patient's record or else from a discharge. Measures Manual v1.0, 2.15.2.3.
{{ config(materialized='table') }}

with patients as (

    select * from {{ ref('stg_patients') }}

),

stays as (

    select * from {{ ref('stg_facility_stays') }}

),

claims as (

    select * from {{ ref('stg_claims') }}

),


reports as (

    select
        patient_id,
        death_date,
        1 as preference
    from patients
    union all
    select
        patient_id,
        discharge_date as death_date,
        2 as preference
    from stays
    where discharge_reason = 'death'
    union all
    select
        patient_id,
        coalesce(discharge_date, thru_date) as death_date,
        3 as preference
    from claims
    where claim_type = 'inpatient' and discharge_status = '20'

)


select
    reports.patient_id,
    reports.death_date,
    patients.death_cause is not null as has_excluded_cause
from reports
left join patients on reports.patient_id = patients.patient_id
where reports.death_date < {{ open_end() }}
qualify row_number() over (partition by reports.patient_id order by reports.preference asc, reports.death_date desc) = 1
