-- Every claim version, and why the dialysis measures do not use it.
-- Measures Manual v1.0, 2.1.12: only type of bill 72x is considered.
with versions as (

    select * from {{ ref('stg_claim_versions') }}

),

superseded as (

    select * from {{ ref('stg_superseded_claims') }}

)


select
    versions.claim_id,
    versions.patient_id,
    versions.ccn,
    versions.claim_type,
    versions.from_date,
    versions.thru_date,
    versions.processed_date,
    versions.paid_amount,
    superseded.superseded_by,
    case
        when superseded.reason is not null then superseded.reason
        when coalesce(versions.bill_type, '') not like '72%' then 'not_a_dialysis_bill'
        when versions.ccn is null then 'no_facility'
    end as reason
from versions
left join superseded on versions.claim_id = superseded.claim_id
