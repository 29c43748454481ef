-- Each hospital's winsorized z-score on each HAC measure. A measure that was not submitted takes the highest.
-- A z-score that is given is used, as CMS's files lack the unrounded values and national figures behind theirs.
-- Before FY2018 a measure has points by decile instead.
with rates as (

    select * from {{ ref('int_hac_rates') }}

),

standards as (

    select * from {{ ref('hac_standards') }}

),

deciles as (

    select * from {{ ref('int_hac_decile_points') }}

),


scored as (

    select
        rates.*,
        case when deciles.ccn is not null then coalesce(rates.given_points, deciles.points) end as points,
        case
            when rates.reason is null and deciles.ccn is null and (rates.is_not_submitted or rates.rate is not null)
                then {{ to_places(hac_z_score(
                    'case when rates.is_not_submitted then standards.upper_bound else rates.rate end', 'standards'
                ), 6, guard=6) }}
        end as computed_z_score
    from rates
    left join standards on rates.fiscal_year = standards.fiscal_year and rates.measure_id = standards.measure_id
    left join deciles
        on
            rates.fiscal_year = deciles.fiscal_year
            and rates.ccn = deciles.ccn
            and rates.measure_id = deciles.measure_id

)


select
    fiscal_year,
    ccn,
    measure_id,
    domain,
    {{ exact('domain_weight') }} as domain_weight,
    {{ exact('rate') }} as rate,
    case when reason is null then {{ exact('coalesce(given_z_score, computed_z_score)') }} end as z_score,
    {{ exact('computed_z_score') }} as computed_z_score,
    case
        when reason is not null then null
        when coalesce(given_z_score, given_points) is not null then 'published'
        when coalesce(computed_z_score, points) is not null and is_not_submitted then 'not_submitted'
        when coalesce(computed_z_score, points) is not null then 'computed'
    end as score_basis,
    coalesce(
        reason, case when coalesce(given_z_score, computed_z_score, points) is null then 'needs_national_figures' end
    ) as reason,
    case when reason is null then {{ exact('points') }} end as points
from scored
