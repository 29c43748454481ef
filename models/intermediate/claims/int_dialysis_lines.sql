-- Claim lines with a dialysis revenue center code, and the modality that the code stands for.
-- Measures Manual v1.0, 3.1.1, Table 1.
with lines as (

    select * from {{ ref('stg_claim_lines') }}

),

revenue_codes as (

    select * from {{ ref('dialysis_revenue_codes') }}

)


select
    lines.claim_id,
    lines.line_number,
    lines.service_date,
    revenue_codes.modality,
    revenue_codes.is_composite
from lines
inner join revenue_codes on lines.revenue_code = revenue_codes.revenue_code
