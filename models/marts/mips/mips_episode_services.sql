-- Each episode's assigned services, and what assigned each.
with services as (

    select * from {{ ref('int_assigned_services') }}

),

episodes as (

    select * from {{ ref('mips_episodes') }}

)


select
    services.*,
    episodes.uses_example_rules
from services
inner join episodes on services.episode_id = episodes.episode_id
