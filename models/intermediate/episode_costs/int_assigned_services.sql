-- Each service that is assigned to an episode, once, with the first ground for it.
-- Measure Information Form, A.3.
{{ config(materialized='table') }}

with episodes as (

    select * from {{ ref('int_episodes') }}

),

services as (

    select * from {{ ref('int_window_services') }}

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


placed as (

    select
        services.*,
        matches.rule_id,
        matches.theme,
        snf_shares.amount as snf_amount,
        services.service_date between episodes.trigger_date and episodes.trigger_end_date as is_at_trigger,
        episodes.stay_id is not null as has_stay,
        services.claim_type = 'inpatient' and services.ccn = episodes.stay_ccn and services.day = 0 as is_trigger_stay,
        lists.code is not null as has_trigger_code
    from services
    inner join episodes on services.episode_id = episodes.episode_id
    left join lists on services.measure_id = lists.measure_id and services.code = lists.code and lists.list = 'hcpcs'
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
            when
                bool_or(placed.has_trigger_code and placed.is_at_trigger) over (
                    partition by placed.episode_id, placed.claim_id
                )
                then 'trigger_claim'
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
    cast(coalesce(snf_amount, amount) as decimal(18, 4)) as amount
from grounded
where basis is not null
