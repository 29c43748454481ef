-- Each clinician's and group's mean ratio of observed to expected cost, times the national mean observed cost of
-- the episodes attributed at the same level. Measure Information Form, A.6.
with attributions as (

    select * from {{ ref('int_scored_attributions') }}

),


compared as (

    select
        *,
        cast(observed_cost / expected_cost as decimal(24, 12)) as ratio,
        avg(observed_cost) over (partition by measure_id, year, npi is null) as national_cost
    from attributions

)


select
    year,
    tin,
    npi,
    measure_id,
    count(*) as episodes,
    {{ round_half_up('sum(observed_cost)', 'count(*)', 2) }} as observed_cost,
    {{ to_places(steady_mean('expected_cost'), 2) }} as expected_cost,
    {{ exact('avg(ratio)') }} as cost_ratio,
    {{ to_places('national_cost', 2) }} as national_cost,
    {{ to_places('avg(ratio) * national_cost', 2) }} as score,
    uses_example_rules,
    count(case when estimated_cost > 0 then 1 end) as estimated_episodes
from compared
group by year, tin, npi, measure_id, national_cost, uses_example_rules
