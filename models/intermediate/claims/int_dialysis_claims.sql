-- Final-action 72x claims, each in the month of its from date, numbered back from the month's last.
{{ config(materialized='table') }}

with dispositions as (

    select * from {{ ref('int_claim_dispositions') }}

),


claims as (

    select
        *,
        {{ month_start('from_date') }} as month
    from dispositions
    where reason is null

)


select
    ccn,
    patient_id,
    month,
    claim_id,
    from_date,
    thru_date,
    paid_amount,
    {{ days_between('from_date', 'thru_date') }} + 1 as claim_days,
    row_number() over last_first as recency,
    first_value(claim_id) over last_first as last_claim_id,
    count(*) over (partition by ccn, patient_id, month) as claims_in_month
from claims
window last_first as (
    partition by ccn, patient_id, month
    order by thru_date desc, from_date desc, processed_date desc nulls last, claim_id desc
)
