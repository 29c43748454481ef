-- A line costs its allowed amount. A denied claim or line has no cost: Information Packet, 3.2.
with lines as (

    select * from {{ ref('stg_cclf__part_b_rows') }}

)

select
    claim_id,
    line_number,
    service_date,
    hcpcs_code,
    modifier_1,
    modifier_2,
    modifier_3,
    modifier_4,
    modifier_5,
    units,
    case
        when upper(processing) not in ('A', 'R', 'S') or denial is not null then 0
        else coalesce(allowed_amount, paid_amount)
    end as standardized_amount,
    tin,
    coalesce(npi, claim_npi) as npi,
    specialty,
    place_of_service,
    diagnosis_code,
    {{ line_payer('primary_payer', 'processing') }} as primary_payer,
    source_file,
    source_row
from lines
