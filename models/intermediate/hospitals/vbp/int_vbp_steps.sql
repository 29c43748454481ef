-- The steps from each hospital's rates to its VBP factor, as one text for what-if in its page. Where CMS's own score
-- stands and no rate moves it, the domain's score can be set. Reference Guide, VBP General Program Methodology.
{{ config(materialized='table') }}

with hospitals as (

    {{ latest_hospital_years() }}

),

points as (

    select * from {{ ref('int_vbp_measure_steps') }}

),

items as (

    select * from {{ ref('int_vbp_item_steps') }}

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


domain_sums as (

    select
        items.fiscal_year,
        items.ccn,
        items.domain,
        {{ joined("case when items.measure_id != 'hcahps_consistency' then items.node end") }} as terms,
        max(case when items.measure_id = 'hcahps_consistency' then 0 end) as consistency,
        count_if(items.measure_id != 'hcahps_consistency') as measures
    from items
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
        fiscal_year,
        ccn,
        steps as line
    from points

    union all

    select
        fiscal_year,
        ccn,
        steps as line
    from items
    where steps is not null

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
