-- Each facility's value and score on each measure of its star rating.
with scores as (

    select * from {{ ref('int_star_imputed_scores') }}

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
    scores.measure_id,
    scores.domain,
    {{ exact('scores.measure_value') }} as measure_value,
    {{ exact('scores.adjustment_factor') }} as adjustment_factor,
    scores.percentile,
    {{ rounded('scores.score', 7) }} as score,
    scores.is_imputed
from scores
cross join fit_status
where fit_status.is_usable
