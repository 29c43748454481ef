-- The claims of the patients who have a trigger line. An inpatient claim is dated by its admission, and one
-- with no MS-DRG takes the last of its stay. Only a hospital's bill has one: a SNF's may carry any, and 000 is none.
-- By its type of bill or its CCN, a claim given as inpatient may be for another setting, such as a swing bed.
{{ config(materialized='table') }}

with all_claims as (

    select * from {{ ref('stg_claims') }}

),

trigger_lines as (

    select * from {{ ref('int_trigger_lines') }}

),

settings as (

    select * from {{ ref('episode_settings') }}

),


claims as (

    select
        all_claims.*,
        case
            when all_claims.claim_type = 'inpatient' then coalesce(by_bill.setting, by_unit.setting, 'inpatient')
            else all_claims.claim_type
        end as setting,
        nullif(all_claims.drg, '000') as own_drg
    from all_claims
    left join settings as by_bill on by_bill.field = 'bill_type' and all_claims.bill_type like concat(by_bill.code, '%')
    left join settings as by_unit on by_unit.field = 'unit' and substr(all_claims.ccn, 3, 1) = by_unit.code
    where all_claims.patient_id in (select trigger_lines.patient_id from trigger_lines)
    qualify row_number() over (partition by all_claims.claim_id order by length(by_bill.code) desc) = 1

)


select
    claim_id,
    patient_id,
    setting as claim_type,
    ccn,
    from_date,
    thru_date,
    case when setting = 'inpatient' then coalesce(admit_date, from_date) else from_date end as claim_date,
    coalesce(admit_date, from_date) as admit_date,
    coalesce(discharge_date, thru_date) as discharge_date,
    case
        when setting != 'inpatient' then null
        when own_drg is null and mark is null
            then first_value(own_drg) over (
                partition by patient_id, setting, ccn, coalesce(admit_date, from_date), mark
                order by own_drg is null asc, thru_date desc, claim_id desc
            )
        else own_drg
    end as drg,
    standardized_amount,
    qualifying_admit_date,
    bill_type,
    paid_amount,
    primary_payer,
    mark,
    coalesce(mark in ('refused', 'medicare_advantage'), false) as is_unpaid
from claims
