-- Each clinician's and group's cost per scored episode by clinical theme, beside that of all at the same level.
with attributions as (

    select * from {{ ref('int_scored_attributions') }}

),

services as (

    select * from {{ ref('int_assigned_services') }}

),


counted as (

    select
        *,
        count(*) over (partition by measure_id, year, tin, npi) as own_episodes,
        count(*) over (partition by measure_id, year, npi is null) as all_episodes
    from attributions

),


themes as (

    select
        counted.year,
        counted.tin,
        counted.npi,
        counted.measure_id,
        services.theme,
        counted.own_episodes,
        counted.all_episodes,
        counted.uses_example_rules,
        count(distinct counted.episode_id) as episodes,
        sum(services.amount) as amount,
        bool_or(services.is_estimated) as is_estimated
    from counted
    inner join services on counted.episode_id = services.episode_id
    group by
        counted.year,
        counted.tin,
        counted.npi,
        counted.measure_id,
        services.theme,
        counted.own_episodes,
        counted.all_episodes,
        counted.uses_example_rules

)


select
    year,
    tin,
    npi,
    measure_id,
    theme,
    episodes,
    {{ round_half_up('amount', 'own_episodes', 2) }} as cost_per_episode,
    {{ round_half_up(
        'sum(amount) over (partition by measure_id, year, theme, npi is null)', 'all_episodes', 2
    ) }} as national_cost_per_episode,
    uses_example_rules,
    is_estimated
from themes
