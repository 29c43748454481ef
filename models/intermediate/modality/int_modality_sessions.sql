-- The sessions that count on each service date. Measures Manual v1.0, 3.1.1, steps 1, 2 and 5.
{{ config(materialized='table') }}

with scopes as (

    select * from {{ ref('int_modality_scopes') }}

),

lines as (

    select * from {{ ref('int_dialysis_lines') }}

),


codes_by_date as (

    select
        scopes.scope,
        scopes.scope_claim_id,
        lines.service_date,
        lines.is_composite,
        lines.modality,
        count(*) as codes
    from scopes
    inner join lines on scopes.claim_id = lines.claim_id
    group by scopes.scope, scopes.scope_claim_id, lines.service_date, lines.is_composite, lines.modality

),


-- Where there is any composite code, only composite codes count.
counted_codes as (

    select
        *,
        count(*) over (partition by scope, scope_claim_id, service_date, is_composite) as modalities_on_date
    from codes_by_date
    qualify is_composite = max(is_composite) over (partition by scope, scope_claim_id)

)


select
    scope,
    scope_claim_id,
    service_date,
    is_composite,
    modality,
    case
        when service_date is null then codes
        -- Step 5a sums one claim's non-composite codes, and only 5b compares their dates.
        when scope = 'claim' and not is_composite then codes
        when modalities_on_date > 1 then 0
        else 1
    end as sessions
from counted_codes
