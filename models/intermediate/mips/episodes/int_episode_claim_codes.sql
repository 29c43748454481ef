-- Every diagnosis, procedure, HCPCS code, MS-DRG and place of service on the episode patients' claims, with its date.
-- At revenue centers 0022 to 0024 a line holds a case-mix code, which may be spelled like a HCPCS code.
{{ config(materialized='table') }}

with claims as (

    select * from {{ ref('int_episode_claims') }}

),

lines as (

    select * from {{ ref('stg_claim_lines') }}

),

diagnoses as (

    select * from {{ ref('stg_claim_diagnoses') }}

),

procedures as (

    select * from {{ ref('stg_claim_procedures') }}

),


codes as (

    select
        claim_id,
        null as line_number,
        cast(null as date) as service_date,
        'diagnosis' as code_type,
        code,
        icd_version
    from diagnoses
    union all
    select
        claim_id,
        null as line_number,
        procedure_date as service_date,
        'procedure' as code_type,
        code,
        icd_version
    from procedures
    union all
    select
        claim_id,
        null as line_number,
        null as service_date,
        'drg' as code_type,
        drg as code,
        null as icd_version
    from claims
    {%- for code_type, column in [
        ('diagnosis', 'diagnosis_code'), ('hcpcs', 'hcpcs_code'), ('place_of_service', 'place_of_service'),
    ] %}
    union all
    select
        claim_id,
        line_number,
        service_date,
        '{{ code_type }}' as code_type,
        {{ column }} as code,
        null as icd_version
    from lines
    {%- if code_type == 'hcpcs' %}
    where coalesce(revenue_code, '') not in ('0022', '0023', '0024')
    {%- endif %}
    {%- endfor %}

)


select
    claims.patient_id,
    claims.claim_id,
    codes.line_number,
    claims.claim_type,
    coalesce(codes.service_date, claims.claim_date) as service_date,
    codes.code_type,
    codes.code,
    {{ icd_version_or_default('codes.icd_version', 'claims.thru_date') }} as icd_version
from codes
inner join claims on codes.claim_id = claims.claim_id
where codes.code is not null
