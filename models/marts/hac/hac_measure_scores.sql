-- Each hospital's winsorized z-score on each HAC measure. A measure that was not submitted takes the highest.
-- A z-score that is given is used, as CMS's files lack the unrounded values and national figures behind theirs.
with rates as (

    select * from {{ ref('int_hac_rates') }}

),

standards as (

    select * from {{ ref('hac_standards') }}

),


scored as (

    select
        rates.*,
        case
            when rates.reason is null and (rates.is_not_submitted or rates.rate is not null)
                then (
                    case
                        when rates.is_not_submitted then standards.upper_bound
                        else least(greatest(rates.rate, standards.lower_bound), standards.upper_bound)
                    end - standards.mean
                ) / nullif(standards.sd, 0)
        end as computed_z_score
    from rates
    left join standards on rates.fiscal_year = standards.fiscal_year and rates.measure_id = standards.measure_id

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
        when given_z_score is not null then 'published'
        when computed_z_score is not null and is_not_submitted then 'not_submitted'
        when computed_z_score is not null then 'computed'
    end as score_basis,
    coalesce(
        reason, case when coalesce(given_z_score, computed_z_score) is null then 'needs_national_figures' end
    ) as reason
from scored
