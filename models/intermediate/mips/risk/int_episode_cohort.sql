-- Every episode with its observed cost, its patient's age at the trigger, and its first exclusion.
{{ config(materialized='table') }}

with episodes as (

    select * from {{ ref('int_episodes') }}

),

services as (

    select * from {{ ref('int_assigned_services') }}

),

exclusions as (

    select * from {{ ref('int_episode_exclusions') }}

),

gaps as (

    select * from {{ ref('int_episode_input_gaps') }}

),

patients as (

    select * from {{ ref('stg_patients') }}

),


costs as (

    select
        episode_id,
        sum(amount) as observed_cost,
        sum(case when is_estimated then amount end) as estimated_cost
    from services
    group by episode_id

),


uncovered as (

    select distinct month from gaps
    where is_withheld

),


first_exclusions as (

    select * from exclusions
    qualify row_number() over (partition by episode_id order by position, reason) = 1

)


select
    episodes.*,
    patients.sex,
    {{ completed_years('patients.birth_date', 'episodes.trigger_date') }} as age,
    cast(coalesce(costs.observed_cost, 0) as decimal(18, 4)) as observed_cost,
    cast(coalesce(costs.estimated_cost, 0) as decimal(18, 4)) as estimated_cost,
    coalesce(first_exclusions.reason, case when uncovered.month is not null then 'input_missing' end) as reason
from episodes
left join patients on episodes.patient_id = patients.patient_id
left join costs on episodes.episode_id = costs.episode_id
left join uncovered on {{ month_start('episodes.trigger_date') }} = uncovered.month
left join first_exclusions on episodes.episode_id = first_exclusions.episode_id
