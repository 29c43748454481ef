-- Claim versions that are not final action. Bill frequency 7 replaces and 8 voids the claim that it
-- names, or else the earlier claims with its patient, facility and dates. The latest version stands.
{{ config(materialized='table') }}

with recursive versions as (

    select
        claim_id,
        patient_id,
        claim_type,
        ccn,
        from_date,
        thru_date,
        coalesce(processed_date, date '1900-01-01') as processed_date,
        nullif(original_claim_id, claim_id) as original_claim_id,
        case
            when substr(bill_type, 3, 1) = '7' then 7
            when substr(bill_type, 3, 1) = '8' then 8
            -- A clinician's or supplier's claim has no bill type, and replaces the one that it names.
            when bill_type is null and original_claim_id != claim_id then 7
            else 0
        end as frequency
    from {{ ref('stg_claim_versions') }}

),

adjustments as (

    select * from versions
    where frequency > 0

),

-- An adjustment may name the first version or any later one, so follow the names back to the first.
-- The depth limit ends a chain whose claims name each other.
chains as (

    select
        claim_id,
        original_claim_id as ancestor_id,
        1 as depth
    from adjustments
    where original_claim_id is not null

    union all

    select
        chains.claim_id,
        adjustments.original_claim_id as ancestor_id,
        chains.depth + 1 as depth
    from chains
    inner join adjustments on chains.ancestor_id = adjustments.claim_id
    where adjustments.original_claim_id is not null and chains.depth < 50

),

families as (

    select
        adjustments.claim_id,
        adjustments.processed_date,
        adjustments.frequency,
        chains.ancestor_id as first_claim_id,
        chains.depth
    from adjustments
    inner join chains on adjustments.claim_id = chains.claim_id
    qualify row_number() over (partition by chains.claim_id order by chains.depth desc) = 1

),

named as (

    select
        versions.claim_id,
        adjustments.claim_id as superseded_by,
        adjustments.frequency
    from adjustments
    inner join versions on adjustments.original_claim_id = versions.claim_id

),

earlier_in_family as (

    select
        earlier.claim_id,
        later.claim_id as superseded_by,
        later.frequency
    from families as earlier
    inner join families as later on earlier.first_claim_id = later.first_claim_id
    where
        (earlier.processed_date, earlier.depth, earlier.claim_id) < (later.processed_date, later.depth, later.claim_id)
        and not exists (
            select 1 from named
            where named.claim_id = later.claim_id
        )

),

-- On one processing day an original comes before its adjustments.
earlier_with_same_dates as (

    select
        earlier.claim_id,
        later.claim_id as superseded_by,
        later.frequency
    from adjustments as later
    inner join versions as earlier
        on
            later.patient_id = earlier.patient_id
            and later.ccn is not distinct from earlier.ccn
            and later.claim_type = earlier.claim_type
            and later.from_date = earlier.from_date
            and later.thru_date = earlier.thru_date
    where
        (earlier.processed_date, earlier.frequency > 0, earlier.claim_id)
        < (later.processed_date, later.frequency > 0, later.claim_id)
        and earlier.original_claim_id is distinct from later.claim_id
        and not exists (
            select 1 from named
            where named.superseded_by = later.claim_id
        )

),

superseded as (

    select * from named
    union all
    select * from earlier_in_family
    union all
    select * from earlier_with_same_dates
    union all
    select
        claim_id,
        claim_id as superseded_by,
        frequency
    from adjustments
    where frequency = 8

)

select
    claim_id,
    superseded_by,
    case when frequency = 8 then 'voided' else 'replaced' end as reason
from superseded
qualify row_number() over (partition by claim_id order by frequency desc, superseded_by desc) = 1
