-- A denied line has no cost, and revenue center 0001 only totals the others. The pricer's payment is blank or zero
-- where a hospital is paid otherwise, and what went to the provider and the patient then takes its place.
with lines as (

    select * from {{ ref('base_ccw_lines') }}

)

select
    claim_id,
    line_number,
    service_date,
    revenue_code,
    hcpcs_code,
    modifier_1,
    modifier_2,
    modifier_3,
    modifier_4,
    modifier_5,
    units,
    case
        when upper(processing) not in ('A', 'R', 'S') or {{ unpadded('revenue_code') }} = '1' then 0
        when allowed_amount is not null then allowed_amount
        else
            coalesce(nullif(paid_amount, 0), provider_amount + coalesce(beneficiary_amount, 0), paid_amount)
            + coalesce(patient_amount, 0)
    end as standardized_amount,
    tin,
    npi,
    specialty,
    place_of_service,
    diagnosis_code,
    {{ line_payer('primary_payer', 'processing') }} as primary_payer,
    total_charge - coalesce(noncovered_charge, 0) as charge_amount,
    source_file,
    source_row
from lines
where coalesce(upper(final_action), 'F') != 'N'
