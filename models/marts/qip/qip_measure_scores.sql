-- Each facility's points on every measure, survey component and topic. Measures Manual v1.0, 4.1 and 4.2.
with scores as (

    select * from {{ ref('int_qip_scores') }}

),

weights as (

    select * from {{ ref('int_qip_weights') }}

),

qip_measures as (

    select * from {{ ref('int_qip_measure_rules') }}

),

results as (

    select * from {{ ref('int_qip_chosen_results') }}

),


carried as (

    select * from results
    where origin = 'carried_over'

),

years as (

    select * from {{ ref('int_qip_years') }}

),

gaps as (

    {{ results_with_gaps() }}

),


-- A gap does not matter where a figure of another origin took the computed one's place.
touched as (

    select
        years.payment_year,
        gaps.ccn,
        gaps.measure_id,
        bool_or(gaps.year = years.performance_year) as in_performance,
        bool_or(gaps.year = years.performance_year and gaps.is_withheld) as is_withheld,
        bool_or(gaps.year = years.baseline_year) as in_baseline
    from gaps
    inner join years on gaps.year in (years.performance_year, years.baseline_year)
    left join results
        on
            years.payment_year = results.payment_year
            and gaps.year = results.year
            and gaps.ccn = results.ccn
            and gaps.measure_id = results.measure_id
    where coalesce(results.origin = 'computed', true)
    group by years.payment_year, gaps.ccn, gaps.measure_id

),


baselines as (

    select distinct
        results.payment_year,
        results.measure_id
    from results
    inner join years on results.payment_year = years.payment_year and results.year = years.baseline_year

)


select
    scores.payment_year,
    scores.ccn,
    scores.measure_id,
    qip_measures.domain,
    scores.part_of,
    scores.origin,
    scores.units,
    case when coalesce(scores.reason = 'measure_suppressed', true) then scores.rate end as rate,
    {{ exact('scores.adjusted_rate') }} as adjusted_rate,
    {{ exact('scores.baseline_rate') }} as baseline_rate,
    cast(scores.achievement_score as integer) as achievement_score,
    cast(scores.improvement_score as integer) as improvement_score,
    scores.score,
    scores.score_basis,
    {{ exact('weights.weight') }} as weight,
    {{ exact('weights.share') }} as weight_in_domain,
    scores.reason,
    {% if computes('ratios') -%}
    coalesce(scores.origin = 'computed' and scores.score is not null, false) and scores.measure_id in (
        select ratios.measure_id from {{ ref('esrd_standardized_ratios') }} as ratios
        where ratios.uses_recalled_codes
    ) as uses_recalled_codes
    {%- else -%}
    false as uses_recalled_codes
    {%- endif %},
    -- A topic rests on a carried-over rate if any of its scored parts does.
    case
        when scores.part_of is not null or coalesce(scores.score_basis, '') != 'combined' then carried.published_in
        else
            min(case when scores.score is not null then carried.published_in end)
                over (partition by scores.payment_year, scores.ccn, coalesce(scores.part_of, scores.measure_id))
    end as carried_from,
    coalesce(case
        when scores.reason in ('input_missing', 'certification_date_missing', 'no_fit', 'ratio_not_rate') then true
        -- One facility may have no patient for a measure. If none has a result, its input was not given.
        when scores.reason = 'no_data'
            then
                touched.is_withheld
                or count(scores.origin) over (
                    partition by scores.payment_year, coalesce(scores.part_of, scores.measure_id)
                ) = 0
        when scores.score is null then false
        when touched.in_performance then true
        when scores.score_basis = 'standard' then touched.in_baseline or baselines.measure_id is null
        -- Improvement earns 9 points at most.
        else touched.in_baseline and scores.achievement_score < 9
    end, false) as has_input_gap
from scores
inner join qip_measures
    on scores.payment_year = qip_measures.payment_year and scores.measure_id = qip_measures.measure_id
left join carried
    on
        scores.payment_year = carried.payment_year
        and scores.ccn = carried.ccn
        and scores.measure_id = carried.measure_id
left join touched
    on
        scores.payment_year = touched.payment_year
        and scores.ccn = touched.ccn
        and scores.measure_id = touched.measure_id
left join baselines on scores.payment_year = baselines.payment_year and scores.measure_id = baselines.measure_id
left join weights
    on
        scores.payment_year = weights.payment_year
        and scores.ccn = weights.ccn
        and scores.measure_id = weights.measure_id
        and weights.scenario = 'computed'
