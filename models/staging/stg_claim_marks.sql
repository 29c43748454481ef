-- Claims that are not ordinary care paid by Medicare: dialysis for acute kidney injury, bills that only inform of a
-- Medicare Advantage plan's care, refused bills, and inpatient claims for anything but a hospital's own beds.
-- The reason P asks for an institution's payment, and denies a clinician's.
{{ config(materialized='table') }}

with versions as (

    select * from {{ ref('stg_claim_versions') }}

),

codes as (

    select * from {{ ref('billing_codes') }}

),

coded as (

    select
        conditions.claim_id,
        codes.meaning
    from {{ ref('stg_claim_conditions') }} as conditions
    inner join codes on conditions.condition_code = codes.code and codes.field = 'condition'
    union all
    select
        lines.claim_id,
        codes.meaning
    from {{ ref('stg_claim_line_versions') }} as lines
    inner join codes on lines.hcpcs_code = codes.code and codes.field = 'hcpcs'

),

signs as (

    select
        claim_id,
        bool_or(meaning = 'acute_kidney_injury') as is_acute_injury,
        bool_or(meaning = 'medicare_advantage') as is_plan_bill,
        bool_or(meaning = 'refused') as is_denied
    from coded
    group by claim_id

),

marked as (

    select
        versions.claim_id,
        case
            when versions.bill_type like '72%' and signs.is_acute_injury then 'acute_kidney_injury'
            when versions.is_medicare_advantage or signs.is_plan_bill then 'medicare_advantage'
            when
                signs.is_denied or {{ means(frequency('versions.bill_type'), 'frequency', ['refused']) }}
                then 'refused'
            when
                versions.non_payment_reason is not null
                and (
                    versions.claim_type in ('carrier', 'dme')
                    or not {{ means('versions.non_payment_reason', 'non_payment', ['payment_requested']) }}
                )
                then 'refused'
            when
                versions.claim_type = 'inpatient'
                and (
                    {{ means('substr(versions.bill_type, 1, 2)', 'bill_type', ['not_a_hospital_stay']) }}
                    or {{ means('substr(versions.ccn, 3, 1)', 'unit', ['not_a_hospital_stay']) }}
                    -- With no bill type, the number shows a hospice, a nursing facility or a nonmedical institution.
                    or (versions.bill_type is null and (
                        {{ ccn_between('versions.ccn', '1500', '1799') }}
                        or {{ ccn_between('versions.ccn', '1990', '1999') }}
                        or {{ ccn_between('versions.ccn', '5000', '6499') }}
                    ))
                )
                then 'not_a_hospital_stay'
        end as mark
    from versions
    left join signs on versions.claim_id = signs.claim_id

)

select * from marked
where mark is not null
