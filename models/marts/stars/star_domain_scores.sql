-- Each facility's score in each domain of its star rating.
with scores as (

    select * from {{ ref('int_star_domain_scores') }}

),

fit_status as (

    select * from {{ ref('int_star_fit_status') }}
    where {{ fit_is_usable('is_baseline_current', 'is_reference') }}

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
