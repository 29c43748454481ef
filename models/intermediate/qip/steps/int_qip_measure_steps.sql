-- For each measure of a facility's latest scored year: whether what-if can set it, and the ten rates at which
-- a set rate gains a point. Those are before rounding and the small facility adjustment.
-- Measures Manual v1.0, 4.1.1 and 4.1.2.
with totals as (

    {{ latest_qip_totals() }}

),

scores as (

    select * from {{ ref('qip_measure_scores') }}

),

facility_measures as (

    select * from {{ ref('int_qip_facility_measures') }}

),

results as (

    select * from {{ ref('int_qip_chosen_results') }}

),

years as (

    select * from {{ ref('int_qip_years') }}

),

thresholds as (

    select * from {{ ref('qip_thresholds') }}

),

methods as (

    select * from {{ ref('int_qip_adjuster_rules') }}

),

gaps as (

    select * from {{ ref('int_qip_gap_points') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


gathered as (

    select
        scores.*,
        facility_measures.scoring,
        measures.direction,
        measures.is_ratio,
        thresholds.achievement_threshold,
        thresholds.benchmark,
        thresholds.is_event_rate,
        thresholds.source,
        gaps.standard,
        coalesce(thresholds.rate_decimals, 2) as places,
        {{ adjuster_target('thresholds', 'methods') }} as target,
        {{ adjuster_weight('scores.units', 'thresholds', 'methods') }} as own_weight,
        -- A rate that is set is no longer carried over, so it can improve on any baseline.
        coalesce(
            scores.baseline_rate,
            {{ round_rate('baseline.rate_numerator', 'baseline.rate_denominator', 'thresholds.rate_decimals') }}
        ) as set_baseline,
        case
            when scores.origin is null or facility_measures.reason is not null then null
            when facility_measures.scoring in ('patient_weighted_topic', 'fixed_weight_topic', 'mean_of_components')
                then null
            when scores.score_basis = 'combined' then null
            -- To score one more measure would move every weight.
            when
                max(case when scores.part_of is null then scores.score end) over family is null
                and (scores.score is null or scores.score_basis = 'not_reported')
                then null
            when thresholds.benchmark is not null then 'performance'
            when
                facility_measures.rate_numerator is not null
                and facility_measures.scoring in (
                    'standard_gap', 'months_reported', 'share_reported', 'report_submitted'
                )
                then facility_measures.scoring
            else 'points'
        end as set_as
    from scores
    inner join totals on scores.payment_year = totals.payment_year and scores.ccn = totals.ccn
    inner join facility_measures
        on
            scores.payment_year = facility_measures.payment_year
            and scores.ccn = facility_measures.ccn
            and scores.measure_id = facility_measures.measure_id
    inner join years on scores.payment_year = years.payment_year
    inner join measures on scores.measure_id = measures.measure_id
    left join thresholds on scores.payment_year = thresholds.payment_year and scores.measure_id = thresholds.measure_id
    left join methods on scores.payment_year = methods.payment_year
    left join gaps
        on scores.payment_year = gaps.payment_year and scores.ccn = gaps.ccn and scores.measure_id = gaps.measure_id
    left join results as baseline
        on
            scores.payment_year = baseline.payment_year
            and years.baseline_year = baseline.year
            and scores.ccn = baseline.ccn
            and scores.measure_id = baseline.measure_id
            and baseline.has_rate
            and scores.baseline_rate is null
    window family as (partition by scores.ccn, coalesce(scores.part_of, scores.measure_id))

),


exact_rates as (

    select
        gathered.ccn,
        gathered.measure_id,
        gathered.set_as,
        gathered.direction,
        gathered.places,
        gathered.target,
        case when not {{ is_printed('gathered.origin') }} then gathered.own_weight end as own_weight,
        {{ qip_next_point_rate(
            'gathered.set_as', 'points.n', 'gathered', 'gathered.set_baseline', 'gathered.standard',
            'gathered.direction'
        ) }} as exact_rate
    from gathered
    cross join range(0, 10) as points (n)
    where gathered.set_as != 'points'

),


boundaries as (

    select
        *,
        {{ rounding_boundary(
            'set_as', 'exact_rate', round_toward_better('exact_rate', 'places', 'direction'), 'places', 'direction'
        ) }} as boundary
    from exact_rates

),


knots as (

    select
        ccn,
        measure_id,
        -- Any rate above zero is a report.
        {{ joined(
            "case when set_as = 'report_submitted' then 1 else "
            ~ step_knot(before_adjustment('boundary', 'target', 'own_weight', 'direction')) ~ ' end'
        ) }} as knots
    from boundaries
    group by ccn, measure_id

)


select
    gathered.payment_year,
    gathered.ccn,
    gathered.measure_id,
    gathered.part_of,
    gathered.scoring,
    gathered.units,
    gathered.rate,
    gathered.score,
    gathered.score_basis,
    gathered.reason,
    gathered.direction,
    knots.knots,
    case
        when gathered.set_as is null then null
        when gathered.set_as = 'points' then 'points'
        when gathered.is_event_rate then 'per_100'
        when gathered.is_ratio then 'ratio'
        else 'percent'
    end as unit,
    case when gathered.set_as = 'report_submitted' then -2 else gathered.places end as places,
    -- A smaller figure than this is a ratio that was taken for a rate.
    case when gathered.is_event_rate then least(4, {{ divide('gathered.benchmark', 5) }}) end as least_rate,
    {{ step_notes(
        carried='gathered.carried_from is not null',
        not_reported="gathered.score_basis = 'not_reported'",
        published="gathered.score_basis = 'published' and (gathered.set_as is distinct from 'points')",
        given_whole="gathered.score_basis = 'supplied' and gathered.scoring not in ('given', 'performance')"
            ~ " and gathered.set_as is null",
        adjusted='gathered.own_weight is not null and not ' ~ is_printed('gathered.origin'),
        already_adjusted='gathered.own_weight is not null and ' ~ is_printed('gathered.origin'),
        unofficial="gathered.source in ('recalled', 'second-hand', 'carried-over', 'derived')"
    ) }} as notes
from gathered
left join knots on gathered.ccn = knots.ccn and gathered.measure_id = knots.measure_id
