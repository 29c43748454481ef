-- The steps from each HAC measure's value to its score, in a hospital's latest year. A z-score is a line between its
-- winsorizing limits. Without national figures, the z-score or points can be set in place of the value.
-- Reference Guide, Hospital Acquired Condition Reduction Program.
{{ config(materialized='table') }}
{%- set predicted = "sum(case when (results.status is distinct from 'waived') and results.infections is not null"
    ~ ' then results.predicted end) over pool' %}

with hospitals as (

    {{ latest_hospital_years() }}

),

all_scores as (

    select * from {{ ref('hac_measure_scores') }}

),

rates as (

    select * from {{ ref('int_hac_rates') }}

),

results as (

    select
        *,
        coalesce(observed, rate * predicted) as infections
    from {{ ref('int_hospital_results') }}
    where program = 'hac'

),

standards as (

    select * from {{ ref('hac_standards') }}

),

bounds as (

    select * from {{ ref('int_hac_decile_bounds') }}

),

targets as (

    select * from {{ ref('hac_targets') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

weights as (

    select
        *,
        {{ divide('weight', 'sum(weight) over (partition by fiscal_year)') }} as share
    from {{ ref('psi_weights') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


deciles as (

    select
        fiscal_year,
        measure_id,
        {{ joined('upper_bound + 1e-12') }} as knots
    from bounds
    group by fiscal_year, measure_id

),


ends as (

    select
        *,
        {{ hac_z_score('lower_bound', 'standards') }} as lowest,
        {{ hac_z_score('upper_bound', 'standards') }} as highest
    from standards
    where standards.sd != 0

),


lines_between as (

    select
        *,
        coalesce((highest - lowest) / nullif(upper_bound - lower_bound, 0), 0) as slope
    from ends

),


scores as (

    select
        all_scores.*,
        measures.direction,
        measures.is_percent,
        rates.rate as unrounded_rate,
        targets.lowest_score,
        targets.highest_score,
        coalesce(all_scores.z_score, all_scores.points) as score,
        concat(all_scores.measure_id, case when all_scores.points is null then '_z' else '_points' end) as node,
        coalesce(results.rate, results.z_score, results.points) is null and results.status is null
        and all_scores.score_basis = 'computed' as is_pooled,
        case
            when all_scores.reason is not null or results.has_too_few_cases then null
            when all_scores.points is not null then 'start=1 rise=1 knots=' || deciles.knots
            when lines_between.measure_id is not null
                then concat('round=', {{ step_rounding(6, 6) }}, ' pieces=', {{ step_pieces(
                    ('null', 0, 'lines_between.lowest'),
                    (
                        'lines_between.lower_bound', 'lines_between.slope',
                        'lines_between.lowest - lines_between.slope * lines_between.lower_bound'
                    ),
                    ('lines_between.upper_bound', 0, 'lines_between.highest')
                ) }})
        end as lookup
    from all_scores
    inner join hospitals
        on
            all_scores.fiscal_year = hospitals.fiscal_year
            and all_scores.ccn = hospitals.ccn
            and hospitals.program = 'hac'
    inner join measures on all_scores.measure_id = measures.measure_id
    inner join rates
        on
            all_scores.fiscal_year = rates.fiscal_year
            and all_scores.ccn = rates.ccn
            and all_scores.measure_id = rates.measure_id
    left join results
        on
            all_scores.fiscal_year = results.fiscal_year
            and all_scores.ccn = results.ccn
            and all_scores.measure_id = results.measure_id
    left join targets
        on
            all_scores.fiscal_year = targets.fiscal_year
            and all_scores.ccn = targets.ccn
            and all_scores.measure_id = targets.measure_id
    left join deciles on all_scores.fiscal_year = deciles.fiscal_year and all_scores.measure_id = deciles.measure_id
    left join lines_between
        on all_scores.fiscal_year = lines_between.fiscal_year and all_scores.measure_id = lines_between.measure_id

),


-- What each part adds to a pooled value, as shares, so that no count of infections is in the text.
parts as (

    select
        results.fiscal_year,
        results.ccn,
        results.measure_id,
        results.rate,
        measures.part_of,
        measures.direction,
        measures.is_percent,
        results.status is null and results.rate is not null
        and (measures.part_of = 'ssi' or not results.has_too_few_cases) as counts,
        coalesce(weights.share, {{ divide('results.predicted', predicted) }}) as share,
        coalesce(weights.share * results.rate, {{ divide('results.infections', predicted) }}) as addition
    from results
    inner join measures on results.measure_id = measures.measure_id
    inner join scores
        on
            results.fiscal_year = scores.fiscal_year
            and results.ccn = scores.ccn
            and measures.part_of = scores.measure_id
    inner join years on results.fiscal_year = years.fiscal_year and years.program = 'hac'
    left join weights on years.rules_year = weights.fiscal_year and results.measure_id = weights.measure_id
    where scores.is_pooled and (measures.part_of = 'ssi' or weights.share is not null)
    window pool as (partition by results.fiscal_year, results.ccn, measures.part_of)

),


pools as (

    select
        parts.fiscal_year,
        parts.ccn,
        parts.part_of,
        {{ joined("concat(measure_id, '.change')") }} as terms,
        {{ joined(
            "concat_ws(';', "
            ~ hospital_rate_field('parts', 'cast(rate as double)', under='part_of', crosses="'hac.penalized'") ~ ', '
            ~ step_line(
                'node', "measure_id || '.change'", stored=0, add=step_term('share', 'measure_id'), plus='-addition'
            ) ~ ')',
            ';'
        ) }} as steps
    from parts
    where parts.counts and parts.share is not null
    group by parts.fiscal_year, parts.ccn, parts.part_of

)


select
    scores.fiscal_year,
    scores.ccn,
    scores.measure_id,
    scores.domain,
    scores.domain_weight,
    scores.score,
    scores.node,
    case
        when scores.score is null then {{ step_line('field', 'scores.measure_id', why='scores.reason') }}
        when scores.lookup is not null
            then concat_ws(
                ';',
                {{ hospital_rate_field(
                    'scores', 'cast(scores.rate as double)', shows='scores.node', crosses="'hac.penalized'",
                    notes=step_notes(
                        given_score="scores.score_basis = 'published'", pooled='pools.terms is not null',
                        not_submitted="scores.score_basis = 'not_submitted'"
                    )
                ) }},
                concat_ws(' ', {{ step_line(
                    'node', 'scores.node', stored='scores.score', add='scores.measure_id', rank=1
                ) }}, scores.lookup),
                pools.steps,
                case
                    when pools.terms is not null
                        then concat_ws(' ', {{ step_line(
                            'node', 'scores.node', add='pools.terms', plus='scores.unrounded_rate'
                        ) }}, scores.lookup)
                end
            )
        else concat_ws(
            ';',
            {{ step_line(
                'field', 'scores.node', of='scores.measure_id', now='cast(scores.score as double)', better=-1,
                unit="case when scores.points is null then 'z' else 'points' end", crosses="'hac.penalized'",
                by="case when scores.points is null then '1e-4' else '1' end",
                min='case when scores.points is null then scores.lowest_score - 0.0001 else 1 end',
                max='case when scores.points is null then scores.highest_score + 0.0001 else 10 end',
                notes=step_notes(
                    no_standards='true', no_limits='scores.points is null and scores.lowest_score is null'
                )
            ) }},
            {{ step_line('node', 'scores.node', stored='scores.score') }}
        )
    end as steps
from scores
left join pools
    on scores.fiscal_year = pools.fiscal_year and scores.ccn = pools.ccn and scores.measure_id = pools.part_of
