-- Each episode's assigned services, and what assigned each.
with services as (

    select * from {{ ref('int_assigned_services') }}

),

episodes as (

    select * from {{ ref('mips_episodes') }}

)


select
    services.episode_id,
    services.claim_id,
    services.line_number,
    services.service_date,
    services.category,
    services.code,
    services.diagnosis,
    services.basis,
    services.rule_id,
    services.theme,
    services.amount,
    episodes.uses_example_rules,
    services.is_estimated
from services
inner join episodes on services.episode_id = episodes.episode_id
