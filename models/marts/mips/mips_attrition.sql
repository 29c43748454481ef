-- What became of every line with a trigger code.
with triggers as (

    select * from {{ ref('int_episode_triggers') }}

),

episodes as (

    select * from {{ ref('mips_episodes') }}

),


outcomes as (

    select
        measure_id,
        cast(year(expense_date) as integer) as year,
        'not_a_trigger' as stage,
        reason
    from triggers
    where reason is not null
    union all
    select
        measure_id,
        year,
        case when reason is null then 'scored' else 'excluded' end as stage,
        reason
    from episodes

)


select
    measure_id,
    year,
    stage,
    reason,
    count(*) as lines
from outcomes
group by measure_id, year, stage, reason
