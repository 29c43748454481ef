-- CCLF8 lists the beneficiaries anew in each delivery. The latest row describes them.
{{ config(materialized='table') }}

with beneficiaries as (

    select * from {{ ref('base_cclf_beneficiaries') }}

),

ids as (

    select * from {{ ref('stg_cclf__current_ids') }}

),

deliveries as (

    select
        {{ all_but('patient_id', of='beneficiaries') }},
        coalesce(ids.current_id, beneficiaries.patient_id) as patient_id,
        ids.current_id is null as has_current_id,
        {{ cclf_delivery() }} as delivery
    from beneficiaries
    left join ids on beneficiaries.patient_id = ids.previous_id

),

ranked as (

    select
        *,
        max(case when death_date < {{ open_end() }} then death_date end)
            over (partition by patient_id) as real_death_date,
        max(status in ('11', '21', '31')) over (partition by patient_id) as ever_had_esrd,
        row_number() over (
            partition by patient_id
            order by
                delivery desc, has_current_id desc, source_file desc, birth_date desc,
                sex asc nulls last, race asc nulls last
        ) as recency
    from deliveries

),

feed as (

    select last_day(max(delivery)) as last_month_end from deliveries

)

select
    ranked.patient_id,
    ranked.birth_date,
    ranked.real_death_date as death_date,
    ranked.sex,
    {{ cms_race('ranked.race') }} as race,
    {{ cms_ethnicity('ranked.race') }} as ethnicity,
    coalesce(ranked.ever_had_esrd, false) as has_esrd,
    -- The feed has a fifth code, which is none of Medicare's four reasons.
    nullif(ranked.original_reason, 4) as original_reason,
    ranked.part_a_date,
    ranked.part_b_date,
    -- No claims come for a beneficiary who has left the feed.
    case when last_day(ranked.delivery) < feed.last_month_end then last_day(ranked.delivery) end as left_date,
    ranked.source_file,
    ranked.source_row
from ranked
cross join feed
where ranked.recency = 1
