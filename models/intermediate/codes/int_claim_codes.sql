-- The diagnoses and procedures of final-action claims. ICD-10 began with claims that end on 1 October 2015.
with claims as (

    select * from {{ ref('stg_claims') }}

),

diagnoses as (

    select * from {{ ref('stg_claim_diagnoses') }}

),

procedures as (

    select * from {{ ref('stg_claim_procedures') }}

),


codes as (

    select
        'diagnosis' as kind,
        claim_id,
        sequence,
        code,
        icd_version,
        cast(null as date) as procedure_date
    from diagnoses
    union all
    select
        'procedure' as kind,
        claim_id,
        sequence,
        code,
        icd_version,
        procedure_date
    from procedures

)


select
    codes.kind,
    codes.claim_id,
    claims.patient_id,
    claims.claim_type,
    claims.thru_date,
    codes.sequence,
    codes.code,
    codes.procedure_date,
    {{ icd_version_or_default('codes.icd_version', 'claims.thru_date') }} as icd_version
from codes
inner join claims on codes.claim_id = claims.claim_id
