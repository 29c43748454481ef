-- The steps from each facility's rates to its reduction and dollars, as one text for what-if in its page.
-- A topic's weights are written as shares, so no count of patients is in it. Measures Manual v1.0, 4.1 to 4.3.
{{ config(materialized='table') }}

with measures as (

    select
        *,
        concat(measure_id, '.points') as node
    from {{ ref('int_qip_measure_steps') }}

),

qip_measures as (

    select * from {{ ref('int_qip_measure_rules') }}

),

printed as (

    select * from {{ ref('int_qip_file_measures') }}

),

weights as (

    select * from {{ ref('int_qip_weights') }}

),

totals as (

    {{ latest_qip_totals() }}

),

years as (

    select * from {{ ref('int_qip_years') }}

),

bands as (

    select * from {{ ref('qip_payment_bands') }}

),

payments as (

    select * from {{ ref('qip_next_bands') }}

),

given_payments as (

    select * from {{ ref('stg_facility_payments') }}

),


-- A part that was not reported, or has no score, joins its topic once it is set.
parts as (

    select
        measures.*,
        wholes.scoring as whole_scoring,
        printed.score as printed_score,
        printed_whole.score as printed_whole_score,
        {{ lacks_printed_count('printed') }} as lacks_count,
        {{ weight_in_topic('wholes.scoring', 'measures.units', 'qip_measures.topic_weight') }} as weight,
        (measures.score_basis is distinct from 'not_reported') as is_member,
        measures.unit is not null and (measures.score is null or measures.score_basis = 'not_reported') as can_join
    from measures
    inner join measures as wholes on measures.ccn = wholes.ccn and measures.part_of = wholes.measure_id
    inner join qip_measures
        on measures.payment_year = qip_measures.payment_year and measures.measure_id = qip_measures.measure_id
    left join printed
        on
            measures.payment_year = printed.payment_year
            and measures.ccn = printed.ccn
            and measures.measure_id = printed.measure_id
    left join printed as printed_whole
        on
            wholes.payment_year = printed_whole.payment_year
            and wholes.ccn = printed_whole.ccn
            and wholes.measure_id = printed_whole.measure_id
    where wholes.score is not null and wholes.score_basis != 'supplied'

),


numbered as (

    select
        *,
        power(2, count_if(can_join) over (partition by ccn, part_of order by measure_id) - 1) as place_value,
        power(2, count_if(can_join) over (partition by ccn, part_of)) as choices
    from parts

),


-- One choice for each set of the parts that can join.
choices as (

    select
        numbered.*,
        numbers.n as choice,
        numbered.can_join and floor(numbers.n / numbered.place_value) % 2 = 1 as joins
    from numbered
    inner join range(0, 64) as numbers (n) on numbered.choices > numbers.n

),


members as (

    select
        *,
        joins or score is not null as counts
    from choices
    where is_member or joins

),


shares as (

    select
        *,
        case
            when not counts then null
            when bool_and(not counts or weight is not null) over topic
                then {{ divide('weight', 'sum(case when counts then weight end) over topic') }}
            else {{ divide(1, 'count_if(counts) over topic') }}
        end as share
    from members
    window topic as (partition by ccn, part_of, choice)

),


topics as (

    select
        ccn,
        concat(part_of, '.points') as node,
        2 * count_if(joins) as precedence,
        {{ joined(step_term('share', 'node')) }} as terms,
        {{ joined('case when joins then measure_id end') }} as joiners,
        {{ joined("case when counts then node || ':' || cast(printed_score as integer) end") }} as as_printed,
        case
            when
                whole_scoring = 'patient_weighted_topic'
                and bool_and(counts = (printed_score is not null))
                and bool_or(counts and lacks_count)
                and {{ some_weights_give('printed_whole_score', 'min(printed_score)', 'max(printed_score)') }}
                then cast(printed_whole_score as integer)
        end as published_score
    from shares
    group by ccn, part_of, choice, whole_scoring, printed_whole_score
    having count(share) > 0 and (whole_scoring != 'mean_of_components' or bool_and(counts))

),


reductions as (

    select
        payment_year,
        {{ joined("concat(cast(lowest_total as string), ':0:', cast(payment_reduction_pct as string))") }} as pieces
    from bands
    group by payment_year

),


sums as (

    select
        weights.ccn,
        {{ joined(step_term('cast(weights.weight as double)', "weights.measure_id || '.points'")) }} as terms
    from weights
    inner join totals on weights.payment_year = totals.payment_year and weights.ccn = totals.ccn
    where weights.scenario = 'computed' and totals.total_performance_score is not null
    group by weights.ccn

),


lines as (

    select
        ccn,
        concat_ws(
            ';',
            case
                when unit = 'points'
                    then {{ step_line(
                        'field', 'measure_id', unit='unit', now='score', min=0, max=10, sets='node', under='part_of',
                        notes='notes'
                    ) }}
                when unit is not null
                    then {{ step_line(
                        'field', 'measure_id', unit='unit', now='cast(rate as double)', shows='node', under='part_of',
                        by="concat('1e', cast(-places as string))", better='direction', gap='least_rate', notes='notes'
                    ) }}
                when score is not null and part_of is null
                    then {{ step_line('field', 'measure_id', shows='node', notes='notes') }}
                else {{ step_line('field', 'measure_id', why="coalesce(reason, 'no_whole')") }}
            end,
            case
                when knots is not null
                    then {{ step_line(
                        'node', 'node', stored='score', add="'1e6*' || measure_id", knots='knots',
                        start='5 - 5 * direction', rise='direction'
                    ) }}
                when score is not null then {{ step_line('node', 'node', stored='score') }}
            end
        ) as line
    from measures

    union all

    select
        ccn,
        concat_ws(
            ';',
            {{ step_line(
                'node', 'node', add='terms', given='joiners', rank='precedence', round=step_rounding(0, 'of_shares')
            ) }},
            case
                when published_score is not null
                    then {{ step_line(
                        'node', 'node', plus='published_score', given="concat_ws(',', joiners, as_printed)",
                        rank='precedence + 1'
                    ) }}
            end
        ) as line
    from topics

    union all

    select
        totals.ccn,
        concat_ws(
            ';',
            {{ step_line(
                'node', "'qip.unrounded'", add='sums.terms', round=step_rounding(9),
                pieces=step_pieces(('null', unrounded_total(exact('years.total_points')), 0))
            ) }},
            {{ step_line(
                'node', "'qip.total'", stored='totals.total_performance_score', round=step_rounding(0),
                add="case when sums.ccn is not null then 'qip.unrounded' end", why='totals.reason',
                notes=step_notes(
                    provisional='totals.is_provisional', projected='totals.projected_from is not null',
                    carried='totals.uses_carried_rates'
                )
            ) }},
            {{ step_line(
                'node', "'qip.reduction'", stored='totals.payment_reduction_pct', add="'qip.total'",
                pieces='reductions.pieces'
            ) }},
            {{ step_line(
                'node', "'qip.dollars'", add=step_term('-0.01 * payments.payments', "'qip.reduction'"),
                round=step_rounding(2, 'cast'),
                notes=step_notes(estimated='payments.payments is not null and given_payments.ccn is null')
            ) }}
        ) as line
    from totals
    inner join years on totals.payment_year = years.payment_year
    left join sums on totals.ccn = sums.ccn
    left join reductions on totals.payment_year = reductions.payment_year
    left join payments on totals.payment_year = payments.payment_year and totals.ccn = payments.ccn
    left join given_payments on totals.payment_year = given_payments.payment_year and totals.ccn = given_payments.ccn

)


select
    totals.payment_year as year,
    lines.ccn,
    {{ joined('lines.line', ';') }} as steps
from lines
inner join totals on lines.ccn = totals.ccn
group by totals.payment_year, lines.ccn
