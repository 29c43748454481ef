-- Each cancellation (1) is matched with one original (0) or adjustment (2), and the claims that are left stand.
-- Information Packet, 5.2.
{{ config(materialized='table') }}

with versions as (

    select * from {{ ref('stg_cclf__related_claims') }}

),

named as (

    select distinct
        family,
        original_control_number
    from versions
    where adjustment = 1

),

ordered as (

    select
        versions.*,
        versions.adjustment = 1 as is_cancellation,
        named.family is not null as is_named,
        -- On one day, an original comes before its cancellation, and that before the adjustment.
        row_number() over (
            partition by versions.family
            order by versions.effective_date asc nulls first, versions.adjustment asc, versions.claim_id asc
        ) as place,
        sum(case versions.adjustment when 2 then 1 when 1 then -1 else 0 end)
            over (partition by versions.family) as spare_adjustments,
        max(case when versions.adjustment = 2 then versions.effective_date end)
            over (partition by versions.family, versions.bill_class) as last_adjusted_date
    from versions
    left join named on versions.family = named.family and versions.control_number = named.original_control_number

),

neighbours as (

    select
        *,
        max(not is_cancellation) over (partition by family, bill_class order by place) as follows_a_bill,
        max(not is_cancellation) over (partition by family, bill_class, amount order by place) as follows_its_like,
        max(is_cancellation) over (partition by family, bill_class, amount order by place desc) as precedes_its_like
    from ordered

),

-- A cancellation that comes before every bill is of a claim from before the first delivery. Any other is a copy of
-- its claim, so it first takes an earlier one of its own kind and amount: the one that it names, or the earliest.
like_turns as (

    select
        *,
        case when follows_its_like and precedes_its_like then row_number() over (
            partition by family, bill_class, amount, is_cancellation, follows_its_like and precedes_its_like
            order by is_named desc, place asc
        ) end as like_turn
    from neighbours
    where follows_a_bill

),

like_pairs as (

    select
        *,
        like_turn is not null and count(*) over (partition by family, bill_class, amount, like_turn) = 2 as has_like
    from like_turns

),

unlike as (

    select
        *,
        max(is_cancellation) over (partition by family, bill_class order by place desc) as precedes_a_cancellation
    from like_pairs
    where not has_like

),

-- A cancellation that is left takes any claim of its own kind that is left before it, in the same order.
other_turns as (

    select
        *,
        case when precedes_a_cancellation then row_number() over (
            partition by family, bill_class, is_cancellation, precedes_a_cancellation
            order by is_named desc, place asc
        ) end as other_turn
    from unlike

),

other_pairs as (

    select
        *,
        other_turn is not null and count(*) over (partition by family, bill_class, other_turn) = 2 as has_other,
        coalesce(adjustment = 0 and effective_date <= last_adjusted_date, false) as is_replaceable
    from other_turns

),

-- An adjustment that came with no cancellation still replaces an earlier original, or one service would count twice.
uncancelled as (

    select
        claim_id,
        is_replaceable
        and row_number() over (partition by family, is_replaceable order by place) <= spare_adjustments as is_replaced
    from other_pairs
    where not has_other and not is_cancellation

)

select distinct claim_id from uncancelled
where not is_replaced
