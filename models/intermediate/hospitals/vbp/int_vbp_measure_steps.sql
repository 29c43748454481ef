-- For each VBP measure of a hospital's latest year: whether what-if can set it, and the steps from its rate to its
-- points. Reference Guide, VBP General Program Methodology.
{{ config(materialized='table') }}
{%- set knot = 'case when direction < 0 then 1 else 0 end + direction * ' ~ step_knot('direction * ' ~ next_point_rate(
    'numbers.n', 'achievement_threshold', 'benchmark', 'baseline_rate', 'direction'
)) %}

with hospitals as (

    {{ latest_hospital_years() }}

),

all_points as (

    select * from {{ ref('int_vbp_points') }}

),

domains as (

    select * from {{ ref('int_vbp_domain_scores') }}
    where scenario = 'computed'

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


points as (

    select
        all_points.*,
        measures.is_percent,
        concat(all_points.measure_id, '.points') as node,
        -- CMS's own score stands for as long as its own rate does.
        case
            when all_points.origin = 'cms_file'
                then all_points.measure_id || ':' || cast(cast(all_points.rate as double) as string)
        end as as_printed,
        case
            when all_points.score is null then all_points.reason
            when domains.score_basis = 'published' or all_points.achievement_score is null then 'rests_on_cms'
        end as why
    from all_points
    inner join hospitals
        on
            all_points.fiscal_year = hospitals.fiscal_year
            and all_points.ccn = hospitals.ccn
            and hospitals.program = 'vbp'
    inner join measures on all_points.measure_id = measures.measure_id
    left join domains
        on
            all_points.fiscal_year = domains.fiscal_year
            and all_points.ccn = domains.ccn
            and all_points.domain = domains.domain

),


-- Where lower is better, the point is lost just past its rate.
knots as (

    select
        points.fiscal_year,
        points.ccn,
        points.measure_id,
        {{ joined(knot) }} as knots
    from points
    cross join range(0, 10) as numbers (n)
    where points.why is null
    group by points.fiscal_year, points.ccn, points.measure_id

)


select
    points.*,
    concat_ws(
        ';',
        case
            when points.why is not null then {{ step_line('field', 'points.measure_id', why='points.why') }}
            else {{ hospital_rate_field(
                'points', 'cast(points.rate as double)', shows='points.node',
                under="concat_ws('/', points.domain, points.part_of)",
                notes=step_notes(published='points.is_published')
            ) }}
        end,
        case
            when points.why is null
                then {{ step_line(
                    'node', 'points.node', stored='points.score', add="'1e6*' || points.measure_id",
                    knots='knots.knots', start='5 - 5 * points.direction', rise='points.direction',
                    unless='case when points.is_published then points.as_printed end'
                ) }}
            when points.score is not null then {{ step_line('node', 'points.node', stored='points.score') }}
        end,
        case
            when points.consistency_score is not null
                then {{ step_line(
                    'node', "points.measure_id || '.consistency'", stored='points.consistency_score',
                    add='case when points.why is null then points.measure_id end',
                    pieces=vbp_consistency_pieces('points.floor_rate', 'points.achievement_threshold'),
                    round="'1:1e-11:1e-11'"
                ) }}
        end
        {%- for end in ('lowest', 'highest') %},
        case
            when points.{{ end }}_consistency != coalesce(points.consistency_score, -1)
                then {{ step_line(
                    'node', "points.measure_id || '." ~ end ~ "'", stored='points.' ~ end ~ '_consistency',
                    add="points.measure_id || '.consistency'", unless='points.as_printed'
                ) }}
        end
        {%- endfor %}
    ) as steps
from points
left join knots
    on points.fiscal_year = knots.fiscal_year and points.ccn = knots.ccn and points.measure_id = knots.measure_id
