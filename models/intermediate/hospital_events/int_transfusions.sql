-- Transfusion events. An inpatient claim gives one for each transfusion procedure, or else one in all if it has
-- a revenue or value code for blood. Outpatient HCPCS codes give one a day. Measures Manual v1.0, 2.13.2.3.
{{ config(materialized='table') }}

with inpatient_claims as (

    select * from {{ ref('int_inpatient_claims') }}

),

claims as (

    select * from {{ ref('stg_claims') }}

),

claim_values as (

    select * from {{ ref('stg_claim_values') }}

),

procedures as (

    select * from {{ ref('int_listed_procedures') }}

),

transplants as (

    select * from {{ ref('int_transplants') }}

),

codes as (

    select * from {{ ref('transfusion_codes') }}

),


-- A procedure may be billed once a day.
procedure_events as (

    select distinct
        claim_id,
        code,
        procedure_date,
        case when procedure_date is null then sequence end as sequence
    from procedures
    where list = 'transfusion'

),


-- The lines are read here and below without a shared step, which DuckDB would hold whole in memory.
blood_claims as (

    select lines.claim_id
    from {{ ref('stg_claim_lines') }} as lines
    inner join codes on lines.revenue_code = {{ padded_code('codes.code', 4) }} and codes.code_system = 'revenue_code'
    union distinct
    select claim_values.claim_id
    from claim_values
    inner join codes
        on claim_values.value_code = {{ padded_code('codes.code', 2) }} and codes.code_system = 'value_code'

)


select
    inpatient_claims.patient_id,
    inpatient_claims.claim_id,
    coalesce(procedure_events.procedure_date, inpatient_claims.admit_date) as event_date,
    exists(
        select 1 from transplants
        where
            transplants.patient_id = inpatient_claims.patient_id
            and transplants.transplant_date between inpatient_claims.admit_date and inpatient_claims.discharge_date
    ) as is_in_transplant_stay
from inpatient_claims
left join procedure_events on inpatient_claims.claim_id = procedure_events.claim_id
left join blood_claims on inpatient_claims.claim_id = blood_claims.claim_id
where procedure_events.claim_id is not null or blood_claims.claim_id is not null

union all

select
    claims.patient_id,
    min(claims.claim_id) as claim_id,
    coalesce(lines.service_date, claims.from_date) as event_date,
    false as is_in_transplant_stay
from {{ ref('stg_claim_lines') }} as lines
inner join codes on lines.hcpcs_code = {{ clean_code('codes.code') }} and codes.code_system = 'hcpcs_code'
inner join claims on lines.claim_id = claims.claim_id
where claims.claim_type = 'outpatient'
group by claims.patient_id, coalesce(lines.service_date, claims.from_date)
