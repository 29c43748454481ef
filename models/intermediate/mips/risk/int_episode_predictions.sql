-- Each included episode's cost as its sub-group's regression predicts it, in exact decimals so that ties stay ties.
{{ config(materialized='table') }}

with episodes as (

    select * from {{ ref('int_episode_cohort') }}

),

covariates as (

    select * from {{ ref('int_episode_covariates') }}

),

fitted as (

    select * from {{ ref('fitted_episode_coefficients') }}

),

status as (

    select * from {{ ref('int_episode_fit_status') }}

)


select
    episodes.episode_id,
    episodes.measure_id,
    episodes.year,
    episodes.sub_group,
    episodes.observed_cost,
    sum(cast(fitted.coefficient as decimal(20, 6))) as predicted_cost
from episodes
inner join covariates on episodes.episode_id = covariates.episode_id
inner join fitted
    on
        episodes.measure_id = fitted.measure_id
        and episodes.year = fitted.year
        and episodes.sub_group = fitted.sub_group
        and covariates.covariate = fitted.covariate
inner join status on fitted.fingerprint = status.fingerprint
group by episodes.episode_id, episodes.measure_id, episodes.year, episodes.sub_group, episodes.observed_cost
