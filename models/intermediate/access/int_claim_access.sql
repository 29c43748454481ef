-- The vascular access that each claim reports on its hemodialysis lines.
-- Measures Manual v1.0, 3.1.2 and 2.1.14.
{{ config(materialized='table') }}

with lines as (

    select * from {{ ref('stg_claim_lines') }}

),

revenue_codes as (

    select * from {{ ref('dialysis_revenue_codes') }}

),


marked_lines as (

    select
        lines.claim_id,
        coalesce(revenue_codes.modality in ('in_center_hd', 'home_hd'), false) as is_hemodialysis,
        {{ has_modifier('V5') }} as has_v5,
        {{ has_modifier('V6') }} as has_v6,
        {{ has_modifier('V7') }} as has_v7
    from lines
    left join revenue_codes on lines.revenue_code = revenue_codes.revenue_code

),


claims as (

    select
        claim_id,
        bool_or(is_hemodialysis and has_v5) as has_catheter,
        bool_or(is_hemodialysis and has_v6) as has_graft,
        bool_or(is_hemodialysis and has_v7) as has_fistula
    from marked_lines
    where has_v5 or has_v6 or has_v7
    group by claim_id

)


select
    claim_id,
    case
        when has_fistula and has_graft then 'ambiguous'
        when has_fistula then 'fistula'
        when has_graft then 'graft'
        when has_catheter then 'catheter'
        else 'not_on_hemodialysis_line'
    end as access_type
from claims
