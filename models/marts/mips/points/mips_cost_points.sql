-- Each cost score's points: those of its benchmark range, and a part for how far it has come toward the next.
-- A range includes its highest score. CMS's own score takes the place of one from claims.
-- 42 CFR 414.1380(b)(2) and 414.1350(c).
{% set is_unstandardized = var('unstandardized_costs', chosen_layouts() | reject('eq', 'usrds') | list | length > 0) %}

with feedback as (

    select * from {{ ref('stg_mips_feedback') }}

),

own_benchmarks as (

    select * from {{ ref('stg_mips_benchmarks') }}

),

published as (

    select * from {{ ref('cost_benchmarks') }}

),

rules as (

    select * from {{ ref('cost_point_rules') }}

),

{% if computes('mips') %}
absent as (

    select
        bool_or(input_name = 'inpatient claims') as has_no_inpatient,
        bool_or(input_name = 'outpatient claims') as has_no_outpatient
    from {{ ref('int_episode_input_gaps') }}
    where not is_withheld

),
{% endif %}

all_scores as (

    select
        year,
        tin,
        npi,
        measure_id,
        episodes,
        score,
        false as is_estimate,
        cast(null as string) as rests_on
    from feedback
    {%- if computes('mips') %}
    union all
    select
        scores.year,
        scores.tin,
        scores.npi,
        scores.measure_id,
        scores.episodes,
        scores.score,
        true as is_estimate,
        concat_ws(
            '; ',
            'the average and risk model of this input, national or not',
            case when scores.uses_example_rules then 'example code lists' end,
            case when {{ 'true' if is_unstandardized else 'false' }} then 'costs that are not standardized' end,
            case when scores.estimated_episodes > 0 then 'estimated costs for lines with no price' end,
            case when absent.has_no_inpatient then 'no inpatient claims' end,
            case when absent.has_no_outpatient then 'no outpatient claims' end
        ) as rests_on
    from {{ ref('mips_cost_scores') }} as scores
    cross join absent
    {%- endif %}

),


scores as (

    select * from all_scores
    qualify row_number() over (partition by year, tin, npi, measure_id order by is_estimate) = 1

),


benchmarks as (

    select
        measure_id,
        year,
        points,
        highest_score,
        max(case_minimum) over (partition by measure_id, year) as case_minimum,
        'user' as source
    from own_benchmarks
    union all
    select
        measure_id,
        year,
        points,
        highest_score,
        null as case_minimum,
        source
    from published
    where
        not exists (
            select 1 from own_benchmarks
            where own_benchmarks.measure_id = published.measure_id and own_benchmarks.year = published.year
        )

),


ranges as (

    select
        *,
        lead(highest_score) over (partition by measure_id, year order by points) as next_score
    from benchmarks

),


-- A score above the first range is counted in it. A range whose ends are equal is empty.
placed as (

    select
        scores.*,
        ranges.points as whole_points,
        ranges.next_score,
        ranges.source,
        rules.largest_part,
        coalesce(ranges.case_minimum, rules.case_minimum) as case_minimum,
        greatest(ranges.highest_score - scores.score, 0) as progress,
        ranges.highest_score - ranges.next_score as width,
        case
            when ranges.points is null then 'no_benchmark'
            when scores.episodes < coalesce(ranges.case_minimum, rules.case_minimum) then 'too_few_episodes'
        end as reason
    from scores
    cross join rules
    left join ranges
        on
            scores.measure_id = ranges.measure_id
            and scores.year = ranges.year
            and (scores.score <= ranges.highest_score or ranges.points = 1)
            and (scores.score > ranges.next_score or ranges.next_score is null)

)


select
    year,
    tin,
    npi,
    measure_id,
    cast(episodes as bigint) as episodes,
    cast(score as decimal(20, 2)) as score,
    cast(case
        when reason is null
            then whole_points + least(coalesce({{ round_half_up('progress', 'width', 1) }}, 0), largest_part)
    end as decimal(3, 1)) as points,
    cast(case
        when reason is null then whole_points + coalesce({{ round_half_up('progress', 'width', 6) }}, 0)
    end as decimal(20, 6)) as unrounded_points,
    cast(case when reason is null then next_score end as decimal(20, 2)) as next_point_score,
    case_minimum,
    source as benchmark_source,
    reason,
    is_estimate,
    rests_on
from placed
