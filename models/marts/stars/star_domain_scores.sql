-- Each facility's score in each domain of its star rating.
with scores as (

    select * from {{ ref('int_star_domain_scores') }}

),

fit_status as (

    select
        *,
        {{ fit_is_usable('is_baseline_current and is_definition_the_same', 'is_reference') }} as is_usable
    from {{ ref('int_star_fit_status') }}

)


select
    scores.method,
    scores.period,
    scores.ccn,
    scores.domain,
    {{ rounded('scores.score', 7) }} as score,
    {{ exact('scores.weight') }} as weight
from scores
cross join fit_status
where fit_status.is_usable
