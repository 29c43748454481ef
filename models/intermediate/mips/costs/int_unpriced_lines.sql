-- Estimated amounts for outpatient lines that Medicare paid only as a whole claim. A claim's standardized amount is
-- shared among its lines if none has one, by their charges or else equally. Critical access hospitals, Maryland's
-- and the small island territories' are not paid by line: there the payment serves if need be, and unpriced lines share
-- what priced ones leave.
{{ config(materialized='table') }}

with all_claims as (

    select * from {{ ref('int_episode_claims') }}

),

all_lines as (

    select * from {{ ref('stg_claim_lines') }}

),


claims as (

    select
        *,
        {{ is_critical_access_hospital('ccn') }}
        or {{ means('substr(bill_type, 1, 2)', 'bill_type', ['not_priced_by_line']) }}
        or {{ means('substr(ccn, 1, 2)', 'state', ['not_priced_by_line']) }} as is_paid_whole
    from all_claims
    where claim_type = 'outpatient' and not is_unpaid

),


-- Revenue center 0001 is the total of the other lines.
lines as (

    select
        all_lines.claim_id,
        all_lines.line_number,
        claims.is_paid_whole,
        coalesce(claims.standardized_amount, claims.paid_amount) as claim_amount,
        claims.standardized_amount is not null as is_standardized,
        coalesce(all_lines.standardized_amount, 0) as amount,
        sum(coalesce(all_lines.standardized_amount, 0)) over (partition by all_lines.claim_id) as priced_amount,
        greatest(coalesce(all_lines.charge_amount, 0), 0) as charge,
        count(all_lines.charge_amount) over (partition by all_lines.claim_id) > 0 as has_charges
    from all_lines
    inner join claims on all_lines.claim_id = claims.claim_id
    where all_lines.revenue_code is distinct from '0001'

),


weighted as (

    select
        claim_id,
        line_number,
        claim_amount - priced_amount as missing_amount,
        case
            when has_charges and (priced_amount != 0 or sum(charge) over (partition by claim_id) > 0) then charge
            else 1
        end as weight
    from lines
    where
        amount = 0
        and claim_amount > priced_amount
        and case when priced_amount = 0 then is_paid_whole or is_standardized else is_paid_whole and is_standardized end

),


running as (

    select
        *,
        sum(weight) over (partition by claim_id order by line_number) as weight_so_far,
        sum(weight) over (partition by claim_id) as total_weight
    from weighted
    where weight > 0

)


-- The running total is rounded, so that the shares add up to the cent.
select
    claim_id,
    line_number,
    cast(
        {{ round_half_up('missing_amount * weight_so_far', 'total_weight', 2) }}
        - {{ round_half_up('missing_amount * (weight_so_far - weight)', 'total_weight', 2) }} as decimal(18, 4)
    ) as amount
from running
