-- Achievement, improvement and consistency points on each measure. Unlike the QIP's, improvement points are still
-- counted past the benchmark, where they stop at 9. Reference Guide, VBP General Program Methodology.
{{ config(materialized='table') }}

with results as (

    select * from {{ ref('int_hospital_results') }}

),

thresholds as (

    select * from {{ ref('vbp_thresholds') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


gathered as (

    select
        results.fiscal_year,
        results.ccn,
        results.measure_id,
        results.origin,
        results.rate,
        results.predicted,
        measures.vbp_domain as domain,
        case when measures.part_of = 'ssi' then measures.part_of end as part_of,
        measures.direction,
        thresholds.floor_rate,
        thresholds.achievement_threshold,
        thresholds.benchmark,
        case when not results.has_too_few_baseline_cases then results.baseline_rate end as baseline_rate,
        case
            when results.has_too_few_cases then 'too_few_cases'
            when results.rate is null then 'no_data'
            when thresholds.achievement_threshold + thresholds.benchmark is null then 'no_standard'
            when measures.vbp_domain = 'engagement' and thresholds.floor_rate is null then 'no_standard'
        end as reason
    from results
    inner join measures on results.measure_id = measures.measure_id
    left join thresholds on results.fiscal_year = thresholds.fiscal_year and results.measure_id = thresholds.measure_id
    where results.program = 'vbp' and results.measure_id != 'ssi'

),


points as (

    select
        *,
        case
            when reason is null then {{ achievement_points('rate', 'achievement_threshold', 'benchmark', 'direction') }}
        end as achievement_score,
        case
            when reason is not null or baseline_rate is null then null
            when direction * (rate - baseline_rate) <= 0 then 0
            else coalesce({{ improvement_points('rate', 'baseline_rate', 'benchmark', 'direction') }}, 9)
        end as improvement_score,
        case
            when reason is not null or floor_rate is null then null
            when rate >= achievement_threshold then 20
            else greatest(0, {{ round_half_up(
                '20 * (rate - floor_rate) - 0.5 * (achievement_threshold - floor_rate)',
                'achievement_threshold - floor_rate'
            ) }})
        end as consistency_score
    from gathered

)


select
    *,
    greatest(achievement_score, improvement_score) as score
from points
