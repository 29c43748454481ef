-- The steps from each hospital's rates to its VBP factor, as one text for what-if in its page. Where CMS's own score
-- stands and no rate moves it, the domain's score can be set. Reference Guide, VBP General Program Methodology.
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

all_items as (

    select * from {{ ref('int_vbp_items') }}

),

domain_scores as (

    select * from {{ ref('int_vbp_domain_scores') }}

),

totals as (

    select * from {{ ref('vbp_total_scores') }}

),

slopes as (

    select * from {{ ref('int_vbp_slopes') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

printed as (

    select * from {{ ref('int_hospital_file_values') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


wanted as (

    select
        fiscal_year,
        ccn
    from hospitals
    where program = 'vbp'

),


domains as (

    select domain_scores.*
    from domain_scores
    inner join wanted on domain_scores.fiscal_year = wanted.fiscal_year and domain_scores.ccn = wanted.ccn
    where domain_scores.scenario = 'computed'

),


items as (

    select
        all_items.*,
        concat(all_items.measure_id, '.points') as node,
        cast(printed.score as integer) as printed_score,
        coalesce(domains.score_basis = 'published', false) as is_in_published_domain
    from all_items
    inner join wanted on all_items.fiscal_year = wanted.fiscal_year and all_items.ccn = wanted.ccn
    left join domains
        on
            all_items.fiscal_year = domains.fiscal_year
            and all_items.ccn = domains.ccn
            and all_items.domain = domains.domain
    left join printed
        on
            all_items.fiscal_year = printed.fiscal_year
            and all_items.ccn = printed.ccn
            and all_items.measure_id = printed.measure_id
            and printed.program = 'vbp'
    where all_items.scenario = 'computed'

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
    inner join wanted on all_points.fiscal_year = wanted.fiscal_year and all_points.ccn = wanted.ccn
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

),


strata as (

    select
        *,
        count(predicted) over pool = count(*) over pool and sum(predicted) over pool > 0 as has_weights,
        {{ divide('predicted', 'sum(predicted) over pool') }} as share,
        {{ divide(1, 'count(*) over pool') }} as equal_share,
        case when row_number() over (partition by fiscal_year, ccn order by measure_id) = 1 then 1 else -1 end as side
    from points
    where part_of = 'ssi' and score is not null
    window pool as (partition by fiscal_year, ccn)

),


pools as (

    select
        fiscal_year,
        ccn,
        {{ joined(step_term('case when has_weights then share else equal_share end', 'node')) }} as terms,
        case
            when count(*) > 1 and not bool_or(has_weights) then {{ joined(step_term('side', 'node')) }}
        end as difference
    from strata
    group by fiscal_year, ccn

),


-- The digits that CMS does not print allow a dimension more than one number of consistency points.
weakest as (

    select
        fiscal_year,
        ccn,
        {%- for end in ('lowest', 'highest') %}
        {{ joined(
            "concat(measure_id, case when " ~ end ~ "_consistency = consistency_score then '.consistency' else '."
            ~ end ~ "' end)"
        ) }} as {{ end }},
        {%- endfor %}
        {{ joined("concat(measure_id, '.consistency')") }} as dimensions
    from points
    where highest_consistency is not null and score is not null
    group by fiscal_year, ccn

),


domain_sums as (

    select
        items.fiscal_year,
        items.ccn,
        items.domain,
        {{ joined("case when items.measure_id != 'hcahps_consistency' then items.node end") }} as terms,
        max(case when items.measure_id = 'hcahps_consistency' then 0 end) as consistency,
        count_if(items.measure_id != 'hcahps_consistency') as measures
    from items
    where not items.is_in_published_domain
    group by items.fiscal_year, items.ccn, items.domain

),


hindered as (

    select distinct
        fiscal_year,
        ccn,
        domain
    from points
    where why = 'rests_on_cms'

),


weighted as (

    select
        *,
        {{ divide('weight', 'sum(weight) over (partition by fiscal_year, ccn)') }} as share
    from domains

),


total_sums as (

    select
        fiscal_year,
        ccn,
        {{ joined(step_term('share', 'domain')) }} as terms
    from weighted
    group by fiscal_year, ccn

),


lines as (

    select
        points.fiscal_year,
        points.ccn,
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
        ) as line
    from points
    left join knots
        on points.fiscal_year = knots.fiscal_year and points.ccn = knots.ccn and points.measure_id = knots.measure_id

    union all

    -- Without weights, CMS's pooled score stands wherever the two surgeries' points differ.
    select
        items.fiscal_year,
        items.ccn,
        concat_ws(
            ';',
            {{ step_line(
                'field', "'ssi'", shows='items.node', under='items.domain',
                notes=step_notes(unweighted='pools.difference is not null and items.printed_score is not null')
            ) }},
            {{ step_line(
                'node', 'items.node', stored='items.score', add='pools.terms', round=step_rounding(0, 'of_shares'),
                rank=1, given="case when pools.difference is not null and items.printed_score is not null"
                ~ " then 'ssi.difference:0' end"
            ) }},
            case
                when pools.difference is not null and items.printed_score is not null
                    then concat_ws(
                        ';',
                        {{ step_line('node', "'ssi.difference'", add='pools.difference') }},
                        {{ step_line('node', 'items.node', add="'0*ssi.difference'", plus='items.printed_score') }}
                    )
            end
        ) as line
    from items
    inner join pools on items.fiscal_year = pools.fiscal_year and items.ccn = pools.ccn
    where items.measure_id = 'ssi' and not items.is_in_published_domain

    union all

    select
        items.fiscal_year,
        items.ccn,
        concat_ws(
            ';',
            {{ step_line('field', 'items.measure_id', shows='items.node', under='items.domain') }},
            {{ step_line('node', 'items.node', stored='items.score', least='weakest.dimensions') }},
            case
                when
                    items.printed_score is not null
                    and (weakest.lowest != weakest.dimensions or weakest.highest != weakest.dimensions)
                    then concat_ws(
                        ';',
                        {{ step_line(
                            'node', "'consistency.reaches'", least='weakest.highest',
                            knots='items.printed_score', start=0, rise=1
                        ) }},
                        {{ step_line(
                            'node', "'consistency.passes'", least='weakest.lowest',
                            knots='items.printed_score + 1', start=0, rise=1
                        ) }},
                        {{ step_line(
                            'node', 'items.node', plus='items.printed_score', rank=1,
                            given="'consistency.reaches:1,consistency.passes:0'"
                        ) }}
                    )
            end
        ) as line
    from items
    inner join weakest on items.fiscal_year = weakest.fiscal_year and items.ccn = weakest.ccn
    where items.measure_id = 'hcahps_consistency' and not items.is_in_published_domain

    union all

    select
        domains.fiscal_year,
        domains.ccn,
        concat_ws(
            ';',
            case
                when domains.score_basis = 'published' or hindered.ccn is not null
                    then {{ step_line(
                        'field', 'domains.domain', unit="'score'", now=exact('domains.score'), min=0, max=100,
                        notes=step_notes(overrides="domains.score_basis != 'published'")
                    ) }}
                else {{ step_line('field', 'domains.domain', shows='domains.domain') }}
            end,
            {{ step_line('node', "domains.domain || '.sum'", add='domain_sums.terms') }},
            {{ step_line(
                'node', 'domains.domain', stored='domains.score',
                add=step_term(
                    divide(vbp_domain_score('1', '1', 'domain_sums.consistency'), 'domain_sums.measures'),
                    "domains.domain || '.sum'"
                ) ~ " || case when domain_sums.consistency is null then '' else ',hcahps_consistency.points' end",
                round='case when domain_sums.consistency is null then ' ~ step_rounding(10)
                ~ ' else ' ~ step_rounding(0, 'of_shares') ~ ' end'
            ) }}
        ) as line
    from domains
    left join domain_sums
        on
            domains.fiscal_year = domain_sums.fiscal_year
            and domains.ccn = domain_sums.ccn
            and domains.domain = domain_sums.domain
    left join hindered
        on
            domains.fiscal_year = hindered.fiscal_year
            and domains.ccn = hindered.ccn
            and domains.domain = hindered.domain

    union all

    select
        totals.fiscal_year,
        totals.ccn,
        concat_ws(
            ';',
            {{ step_line('node', "'vbp.unrounded'", add='total_sums.terms') }},
            {{ step_line(
                'node', "'vbp.total'", stored='totals.total_performance_score', add="'vbp.unrounded'",
                round=step_rounding(10, 3), why='case when total_sums.ccn is null then totals.reason end'
            ) }},
            {%- set lowest = vbp_factor('0e0', 'slopes.slope', 'years.payment_share') %}
            {%- set highest = vbp_factor('1e2', 'slopes.slope', 'years.payment_share') %}
            {{ step_line(
                'node', "'vbp.unrounded_factor'", add="'vbp.unrounded'",
                pieces=step_pieces(('null', '(' ~ highest ~ ' - ' ~ lowest ~ ') / 100', lowest))
            ) }},
            {{ step_line(
                'node', "'vbp.factor'", stored='totals.adjustment_factor', add="'vbp.unrounded_factor'",
                round=step_rounding(10, 3), notes=step_notes(
                    estimated="total_sums.ccn is not null and totals.slope_source = 'estimated'",
                    unofficial_slope="total_sums.ccn is not null and totals.slope_source in ('recalled', 'inferred')"
                )
            ) }}
        ) as line
    from totals
    inner join wanted on totals.fiscal_year = wanted.fiscal_year and totals.ccn = wanted.ccn
    inner join years on totals.fiscal_year = years.fiscal_year and years.program = 'vbp'
    left join slopes on totals.fiscal_year = slopes.fiscal_year
    left join total_sums
        on
            totals.fiscal_year = total_sums.fiscal_year
            and totals.ccn = total_sums.ccn
            and totals.total_performance_score is not null

)


select
    fiscal_year as year,
    ccn,
    {{ joined('line', ';') }} as steps
from lines
group by fiscal_year, ccn
