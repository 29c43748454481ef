-- CCW's claims. The allowed amount, which is the payment and the patient's share, stands in for a standardized one.
-- A record that credits or cancels a claim is none itself, and action code 8 is a refusal of benefits.
with headers as (

    select * from {{ ref('stg_ccw__headers') }}

),

first_lines as (

    select * from {{ ref('base_ccw_first_lines') }}

)

select
    headers.claim_id,
    headers.patient_id,
    {{ nch_claim_type('headers.type_code') }} as claim_type,
    headers.ccn,
    headers.facility_type || headers.service_class || coalesce(headers.frequency, '1') as bill_type,
    case
        when first_lines.first_date < headers.from_date then first_lines.first_date
        else headers.from_date
    end as from_date,
    headers.thru_date,
    headers.processed_date,
    headers.paid_amount,
    headers.paid_amount + coalesce(headers.deductible, 0) + coalesce(headers.coinsurance, 0)
    + coalesce(headers.blood_deductible, 0) + coalesce(headers.part_b_deductible, 0)
    + coalesce(headers.part_b_coinsurance, 0) as standardized_amount,
    headers.admit_date,
    headers.discharge_date,
    headers.qualifying_admit_date,
    headers.discharge_status,
    headers.drg,
    not coalesce(headers.entry_code = '3' or headers.disposition_code in ('3', '03'), false) as is_final_action,
    coalesce(
        headers.non_payment_reason, {{ carrier_denial('headers.denial') }},
        case when headers.action_code = '8' then 'R' end
    ) as non_payment_reason,
    headers.type_code in ('62', '63', '64') or coalesce(headers.plan_paid = '1', false) as is_medicare_advantage,
    headers.primary_payer,
    headers.source_file,
    headers.source_row
from headers
left join first_lines on headers.claim_id = first_lines.dated_claim_id
