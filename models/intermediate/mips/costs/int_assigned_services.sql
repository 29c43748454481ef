-- Each service that is assigned to an episode, once, with the first ground for it.
-- Measure Information Form, A.3.
{{ config(materialized='table') }}

with episodes as (

    select * from {{ ref('int_episodes') }}

),

services as (

    select * from {{ ref('int_window_services') }}

),

all_services as (

    select * from {{ ref('int_services') }}

),

matches as (

    select * from {{ ref('int_rule_matches') }}

),

snf_shares as (

    select * from {{ ref('int_snf_shares') }}

),

lists as (

    select * from {{ ref('int_episode_code_lists') }}

),

visit_codes as (

    select * from {{ ref('inpatient_visit_codes') }}

),


-- The line with the trigger code may itself be unpaid, as when it is packaged with another.
trigger_claims as (

    select distinct
        episodes.episode_id,
        all_services.claim_id
    from episodes
    inner join all_services on episodes.patient_id = all_services.patient_id
    inner join lists on episodes.measure_id = lists.measure_id and all_services.code = lists.code
    where
        lists.list = 'hcpcs'
        and all_services.service_date >= episodes.trigger_date
        and all_services.service_date <= least(episodes.trigger_end_date, episodes.end_date)

),


placed as (

    select
        services.*,
        matches.rule_id,
        matches.theme,
        snf_shares.amount as snf_amount,
        services.service_date between episodes.trigger_date and episodes.trigger_end_date as is_at_trigger,
        episodes.stay_id is not null as has_stay,
        episodes.stay_id is not null
        and services.claim_type = 'inpatient'
        and (services.ccn is not distinct from episodes.stay_ccn)
        and services.day = 0 as is_trigger_stay,
        trigger_claims.claim_id is not null as is_trigger_claim
    from services
    inner join episodes on services.episode_id = episodes.episode_id
    left join trigger_claims
        on services.episode_id = trigger_claims.episode_id and services.claim_id = trigger_claims.claim_id
    {%- for name in ['matches', 'snf_shares'] %}
    left join {{ name }}
        on
            services.episode_id = {{ name }}.episode_id
            and services.claim_id = {{ name }}.claim_id
            and services.line_number = {{ name }}.line_number
    {%- endfor %}

),


visits as (

    select
        placed.episode_id,
        placed.claim_id,
        placed.line_number,
        min(stays.theme) as theme
    from placed
    inner join visit_codes on placed.code between visit_codes.first_code and visit_codes.last_code
    inner join placed as stays
        on placed.episode_id = stays.episode_id and placed.service_date between stays.service_date and stays.last_date
    where
        placed.claim_type = 'carrier'
        and stays.claim_type = 'inpatient'
        and stays.rule_id is not null
        and stays.day >= 0
    group by placed.episode_id, placed.claim_id, placed.line_number

),


grounded as (

    select
        placed.*,
        visits.theme as visit_theme,
        case
            when placed.is_trigger_stay then 'trigger_stay'
            when placed.is_trigger_claim then 'trigger_claim'
            when placed.has_stay and placed.is_at_trigger and placed.claim_type in ('carrier', 'dme') then 'during_stay'
            when placed.rule_id is not null then 'rule'
            when visits.claim_id is not null then 'inpatient_visit'
            when placed.snf_amount is not null then 'snf'
        end as basis
    from placed
    left join visits
        on
            placed.episode_id = visits.episode_id
            and placed.claim_id = visits.claim_id
            and placed.line_number = visits.line_number

)


select
    episode_id,
    claim_id,
    line_number,
    service_date,
    category,
    code,
    diagnosis,
    basis,
    case when basis = 'rule' then rule_id end as rule_id,
    case basis
        when 'rule' then coalesce(theme, 'Other')
        when 'inpatient_visit' then coalesce(visit_theme, 'Other')
        when 'snf' then 'Skilled nursing'
        else 'Trigger procedure'
    end as theme,
    cast(coalesce(snf_amount, amount) as decimal(18, 4)) as amount,
    is_estimated
from grounded
where basis is not null
