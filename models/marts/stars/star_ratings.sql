-- Each facility's stars: one, and one more for each cutoff that its final score reaches.
-- Measures Manual v1.0, 5.6; Technical Notes (2023), section 6.
with final_scores as (

    select * from {{ ref('int_star_final_scores') }}

),

cutoffs as (

    select * from {{ ref('fitted_star_cutoffs') }}

),

baselines as (

    select * from {{ ref('fitted_star_baselines') }}

),

fit_status as (

    select
        *,
        {{ fit_is_usable('is_baseline_current and is_definition_the_same', 'is_reference') }} as is_usable
    from {{ ref('int_star_fit_status') }}

),


gaps as (

    {{ results_with_gaps() }}

),

sources as (

    select
        measure_set,
        measure_id,
        measure_id as source_id
    from {{ ref('star_measures') }}
    union all
    select
        measure_set,
        measure_id,
        source_id
    from {{ ref('star_measure_sources') }}

),


-- A supplied result takes the computed one's place, gap and all.
gapped as (

    select distinct
        sources.measure_set,
        cast(gaps.year as string) as period,
        gaps.ccn
    from gaps
    inner join sources on gaps.measure_id = sources.source_id
    left join {{ ref('int_supplied_results') }} as supplied
        on
            gaps.year = supplied.year
            and gaps.ccn = supplied.ccn
            and supplied.measure_id in (sources.measure_id, sources.source_id)
            and (supplied.rate_numerator is not null or supplied.score is null)
    where supplied.ccn is null

),


counted as (

    select
        final_scores.method,
        final_scores.measure_set,
        final_scores.period,
        final_scores.baseline_period,
        final_scores.ccn,
        final_scores.final_score,
        count(cutoffs.cutoff) > 0 as has_cutoffs,
        count(case when final_scores.final_score >= cutoffs.cutoff then 1 end) as cutoffs_reached
    from final_scores
    cross join fit_status
    left join cutoffs
        on
            fit_status.is_usable
            and final_scores.measure_set = cutoffs.measure_set
            and final_scores.baseline_period = cutoffs.period
    group by all

)


select
    counted.method,
    counted.period,
    counted.ccn,
    case when counted.has_cutoffs then counted.final_score end as final_score,
    case
        when counted.has_cutoffs and counted.final_score is not null then cast(1 + counted.cutoffs_reached as integer)
    end as stars,
    case
        when not fit_status.is_usable then 'no_fit'
        when counted.final_score is null then 'domain_missing'
        when not counted.has_cutoffs then 'no_baseline'
    end as reason,
    counted.measure_set,
    counted.baseline_period,
    baselines.cutoff_basis,
    fit_status.is_reference as is_saved_baseline,
    gapped.ccn is not null as has_input_gap
from counted
cross join fit_status
left join baselines on counted.measure_set = baselines.measure_set and counted.baseline_period = baselines.period
left join gapped
    on counted.measure_set = gapped.measure_set and counted.period = gapped.period and counted.ccn = gapped.ccn
