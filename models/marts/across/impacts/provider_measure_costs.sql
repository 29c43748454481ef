-- Each provider's cut, shared among its measures by how much of its shortfall each makes. The weights are those of
-- Measures Manual v1.0, 4.2, and of the Reference Guide's three methodologies.
{%- set programs = payment_programs() %}

with impacts as (

    select * from {{ ref('provider_impacts') }}

),
{%- if 'vbp' in programs %}


-- Consistency has 20 of the survey's 100 points, and the dimensions share the other 80.
vbp_items as (

    select
        fiscal_year,
        ccn,
        domain,
        measure_id,
        case
            when measure_id = 'hcahps_consistency' then 20 - score
            when domain != 'engagement' then 10 - score
            else {{ divide(
                '8 * (10 - score)',
                "count_if(measure_id != 'hcahps_consistency') over (partition by fiscal_year, ccn, domain)"
            ) }}
        end as points_lost
    from {{ ref('int_vbp_items') }}
    where scenario = 'computed'

),
{%- endif %}


shortfalls as (

    {%- for program in programs %}
    {{ 'union all' if not loop.first }}
    {%- if program == 'qip' %}
    select
        'qip' as program,
        payment_year as year,
        ccn,
        measure_id,
        cast(weight * (10 - score) as double) as shortfall
    from {{ ref('qip_measure_scores') }}
    where weight is not null
    {%- elif program == 'vbp' %}
    select
        'vbp' as program,
        domains.fiscal_year as year,
        domains.ccn,
        coalesce(items.measure_id, domains.domain) as measure_id,
        cast(domains.weight * (100 - domains.score) as double) * coalesce({{ divide(
            'items.points_lost',
            steady_sum('items.points_lost', 'over (partition by domains.fiscal_year, domains.ccn, domains.domain)')
        ) }}, 1) as shortfall
    from {{ ref('vbp_domain_scores') }} as domains
    left join vbp_items as items
        on
            domains.fiscal_year = items.fiscal_year
            and domains.ccn = items.ccn
            and domains.domain = items.domain
            and domains.score_basis = 'measures'
    {%- elif program == 'hrrp' %}
    select
        'hrrp' as program,
        fiscal_year as year,
        ccn,
        measure_id,
        cast(excess_share as double) as shortfall
    from {{ ref('hrrp_conditions') }}
    {%- else %}
    select
        'hac' as program,
        fiscal_year as year,
        ccn,
        measure_id,
        -- What a measure adds beyond the nation's mean, or beyond the middle of 1 to 10 points.
        cast(share_of_total as double) * cast(coalesce(z_score, points - 5.5) as double) as shortfall
    from {{ ref('hac_targets') }}
    {%- endif %}
    {%- endfor %}

),


shared as (

    select
        impacts.*,
        shortfalls.measure_id,
        shortfalls.shortfall / {{ steady_sum(
            'shortfalls.shortfall', 'over (partition by impacts.program, impacts.year, impacts.ccn)'
        ) }} as share
    from impacts
    inner join shortfalls
        on impacts.program = shortfalls.program and impacts.year = shortfalls.year and impacts.ccn = shortfalls.ccn
    where impacts.is_cut and shortfalls.shortfall > 1e-12

)


select
    program,
    year,
    ccn,
    organization,
    measure_id,
    {{ to_places('share', 6) }} as share_of_cut,
    {{ to_places('-change_pct * share', 6) }} as pct_lost,
    {{ to_places('-annual_impact * share', 2) }} as dollars_lost,
    cast(
        row_number() over (partition by program, year, ccn order by round(share, 9) desc, measure_id asc) as integer
    ) as cost_rank,
    is_estimate,
    is_provisional,
    uses_carried_rates,
    has_input_gap
from shared
