-- The months in which a patient is in hospice, or has had metastatic cancer, end-stage liver disease, coma or anoxic
-- brain injury on a claim of the last twelve. Guide to the Dialysis Facility Reports for FY 2021, 11b.
with months as (

    select * from {{ ref('int_registry_months') }}

),

claims as (

    select * from {{ ref('stg_claims') }}

),

diagnoses as (

    select * from {{ ref('stg_claim_diagnoses') }}

),

codes as (

    select * from {{ ref('life_expectancy_codes') }}

),

rules as (

    select * from {{ ref('registry_rules') }}

),


diagnosed as (

    select diagnoses.claim_id
    from diagnoses
    inner join codes
        on
            substr(diagnoses.code, 1, 3) = substr(codes.code_prefix, 1, 3)
            and diagnoses.icd_version = codes.icd_version
            and substr(diagnoses.code, 1, length(codes.code_prefix)) = codes.code_prefix
    where exists (select 1 from months)
    union all
    -- A line gives no version. The two share only codes that start with E or V, and none of those is listed.
    select lines.claim_id
    from {{ ref('stg_claim_lines') }} as lines
    inner join codes
        on
            substr(lines.diagnosis_code, 1, 3) = substr(codes.code_prefix, 1, 3)
            and substr(lines.diagnosis_code, 1, length(codes.code_prefix)) = codes.code_prefix
    where lines.diagnosis_code is not null and exists (select 1 from months)

),


periods as (

    select
        patient_id,
        from_date,
        thru_date as last_date
    from claims
    where claim_type = 'hospice'
    union all
    select
        claims.patient_id,
        claims.from_date,
        {{ add_months('claims.thru_date', 'rules.diagnosis_months - 1') }} as last_date
    from claims
    inner join diagnosed on claims.claim_id = diagnosed.claim_id
    cross join rules

)


select distinct
    months.patient_id,
    months.month
from months
inner join periods
    on
        months.patient_id = periods.patient_id
        and periods.from_date <= last_day(months.month)
        and months.month <= periods.last_date
