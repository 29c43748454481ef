-- The diagnoses and procedures of final-action claims, with the diagnoses on their lines.
-- ICD-10 began with claims that end on 1 October 2015.
with claims as (

    select * from {{ ref('stg_claims') }}

),

diagnoses as (

    select * from {{ ref('stg_claim_diagnoses') }}

),

procedures as (

    select * from {{ ref('stg_claim_procedures') }}

),

lines as (

    select * from {{ ref('stg_claim_lines') }}

),

spellings as (

    select * from {{ ref('stg_icd9_spellings') }}

),


codes as (

    select
        'diagnosis' as kind,
        claim_id,
        sequence,
        code,
        icd_version,
        cast(null as date) as procedure_date,
        source_file,
        source_row
    from diagnoses
    union all
    select
        'diagnosis' as kind,
        lines.claim_id,
        null as sequence,
        coalesce(spellings.code, lines.diagnosis_code) as code,
        {{ icd_version_of('diagnosis', 'lines.diagnosis_code') }} as icd_version,
        null as procedure_date,
        lines.source_file,
        lines.source_row
    from lines
    left join spellings on lines.diagnosis_code = spellings.spelling and spellings.kind = 'diagnosis'
    where lines.diagnosis_code is not null
    union all
    select
        'procedure' as kind,
        claim_id,
        sequence,
        code,
        icd_version,
        procedure_date,
        source_file,
        source_row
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
    {{ icd_version_or_default('codes.icd_version', 'claims.thru_date') }} as icd_version,
    codes.source_file,
    codes.source_row
from codes
inner join claims on codes.claim_id = claims.claim_id
