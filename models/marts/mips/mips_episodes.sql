-- Every episode, with its observed and expected cost or the first reason that it is excluded.
with episodes as (

    select * from {{ ref('int_episode_cohort') }}

),

expected as (

    select * from {{ ref('int_episode_expected_costs') }}

),

measures as (

    select * from {{ ref('int_episode_measures') }}

)


select
    episodes.episode_id,
    episodes.measure_id,
    episodes.year,
    episodes.patient_id,
    episodes.claim_id,
    episodes.sub_group,
    episodes.trigger_date,
    episodes.start_date,
    episodes.end_date,
    episodes.drg,
    episodes.observed_cost,
    cast(expected.expected_cost as decimal(20, 6)) as expected_cost,
    case
        when episodes.reason is not null then episodes.reason
        when expected.is_outlier then 'outlier'
        when not coalesce(expected.expected_cost > 0, false) then 'no_expected_cost'
    end as reason,
    measures.uses_example_rules,
    episodes.estimated_cost
from episodes
inner join measures on episodes.measure_id = measures.measure_id
left join expected on episodes.episode_id = expected.episode_id
