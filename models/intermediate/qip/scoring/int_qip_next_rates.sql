-- The rate that would earn each measure its next point, before any small facility adjustment. `boundary` is where
-- rounding first gives it, from which the patient-months are counted.
with scores as (

    select * from {{ ref('qip_measure_scores') }}

),

facility_measures as (

    select * from {{ ref('int_qip_facility_measures') }}

),

thresholds as (

    select * from {{ ref('qip_thresholds') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),

methods as (

    select * from {{ ref('int_qip_adjuster_rules') }}

),

gaps as (

    select * from {{ ref('int_qip_gap_points') }}

),


gathered as (

    select
        scores.payment_year,
        scores.ccn,
        scores.measure_id,
        scores.origin,
        scores.score,
        scores.rate,
        facility_measures.scoring,
        measures.direction,
        coalesce(thresholds.rate_decimals, 2) as places,
        {{ adjuster_target('thresholds', 'methods') }} as target,
        {{ adjuster_weight('scores.units', 'thresholds', 'methods') }} as own_weight,
        {{ qip_next_point_rate(
            'facility_measures.scoring', 'scores.score', 'thresholds', 'scores.baseline_rate', 'gaps.standard',
            'measures.direction'
        ) }} as exact_rate
    from scores
    inner join facility_measures
        on
            scores.payment_year = facility_measures.payment_year
            and scores.ccn = facility_measures.ccn
            and scores.measure_id = facility_measures.measure_id
    inner join measures on scores.measure_id = measures.measure_id
    left join thresholds on scores.payment_year = thresholds.payment_year and scores.measure_id = thresholds.measure_id
    left join methods on scores.payment_year = methods.payment_year
    left join gaps
        on scores.payment_year = gaps.payment_year and scores.ccn = gaps.ccn and scores.measure_id = gaps.measure_id
    where scores.score < 10 and facility_measures.rate_numerator is not null

),


scored_rates as (

    select
        *,
        {{ round_toward_better('exact_rate', 'places', 'direction') }} as scored_rate
    from gathered
    where exact_rate is not null

),


boundaries as (

    select
        *,
        {{ rounding_boundary('scoring', 'exact_rate', 'scored_rate', 'places', 'direction') }} as scored_boundary
    from scored_rates

)


select
    payment_year,
    ccn,
    measure_id,
    origin,
    score,
    rate,
    direction,
    places,
    scored_rate,
    {{ before_adjustment('scored_boundary', 'target', 'own_weight', 'direction') }} as boundary
from boundaries
