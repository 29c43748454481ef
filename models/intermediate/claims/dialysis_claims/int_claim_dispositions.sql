-- Every claim version, and why the dialysis measures do not use it.
-- Measures Manual v1.0, 2.1.12: only type of bill 72x is considered.
with versions as (

    select * from {{ ref('stg_claim_versions') }}

),

unused as (

    select * from {{ ref('stg_unused_claims') }}

),

marks as (

    select * from {{ ref('stg_claim_marks') }}

),


judged as (

    select
        versions.*,
        unused.superseded_by,
        case
            when unused.reason is not null then unused.reason
            when coalesce(versions.bill_type, '') not like '72%'
                then coalesce(case when versions.claim_type = 'inpatient' then marks.mark end, 'not_a_dialysis_bill')
            when marks.mark = 'acute_kidney_injury' then marks.mark
            when versions.ccn is null then 'no_facility'
            when versions.paid_amount < 0 and versions.is_final_action is null then 'negative_payment'
        end as own_reason,
        case
            when marks.mark is not null then marks.mark
            when {{ means(frequency('versions.bill_type'), 'frequency', ['late_charge']) }} then 'late_charge'
        end as side_bill
    from versions
    left join unused on versions.claim_id = unused.claim_id
    left join marks on versions.claim_id = marks.claim_id

),


-- A late charge, or a bill that Medicare did not cover, does not describe a month that has an ordinary bill.
side_bills as (

    select distinct side.claim_id
    from judged as side
    inner join judged as ordinary
        on
            side.patient_id = ordinary.patient_id
            and side.ccn = ordinary.ccn
            and {{ month_start('side.from_date') }} = {{ month_start('ordinary.from_date') }}
    where
        side.own_reason is null
        and side.side_bill is not null
        and ordinary.own_reason is null
        and ordinary.side_bill is null

)


select
    judged.claim_id,
    judged.patient_id,
    judged.ccn,
    judged.claim_type,
    judged.from_date,
    judged.thru_date,
    judged.processed_date,
    judged.paid_amount,
    judged.superseded_by,
    case when side_bills.claim_id is null then judged.own_reason else judged.side_bill end as reason
from judged
left join side_bills on judged.claim_id = side_bills.claim_id
