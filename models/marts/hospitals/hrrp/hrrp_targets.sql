-- For each condition that adds to a hospital's penalty: the ratio at which it adds nothing, and what that alone is
-- worth under the cap. Reference Guide, Readmission Reduction Program.
-- Readmissions move the ratio only through the hospital's effect, which CMS's model shrinks until
-- observed = predicted + effect / variance. The effect is taken as the log odds ratio of predicted to expected.
with conditions as (

    select * from {{ ref('hrrp_conditions') }}

),

adjustments as (

    select * from {{ ref('hrrp_adjustments') }}

),

excess as (

    select * from {{ ref('int_hrrp_excess') }}

),

results as (

    select * from {{ ref('int_hospital_results') }}

),

variances as (

    select * from {{ ref('hrrp_effect_variances') }}

),


gathered as (

    select
        conditions.fiscal_year,
        conditions.ccn,
        conditions.measure_id,
        conditions.discharges,
        conditions.excess_ratio,
        cast(floor(conditions.comparison_ratio * 10000) * 0.0001 as decimal(20, 4)) as target_ratio,
        cast(excess.excess_share - conditions.excess_share as decimal(20, 11)) as other_excess,
        excess.payment_share,
        excess.base_operating_payments,
        adjustments.neutrality_modifier,
        adjustments.adjustment_factor,
        adjustments.annual_impact,
        conditions.is_estimate,
        adjustments.is_impact_estimate,
        adjustments.estimate_year,
        variances.effect_variance,
        variances.expected_rate as typical_rate,
        -- No condition's rate is as low as 1%, so a number over 1 is a percent.
        case
            when results.expected > 1 and results.expected < 100 then {{ divide('results.expected', 100) }}
            when results.expected > 0 and results.expected < 1 then cast(results.expected as double)
        end as own_rate
    from conditions
    inner join excess on conditions.fiscal_year = excess.fiscal_year and conditions.ccn = excess.ccn
    inner join adjustments on conditions.fiscal_year = adjustments.fiscal_year and conditions.ccn = adjustments.ccn
    left join results
        on
            conditions.fiscal_year = results.fiscal_year
            and conditions.ccn = results.ccn
            and conditions.measure_id = results.measure_id
            and results.program = 'hrrp'
    left join variances on conditions.measure_id = variances.measure_id
    where excess.reason is null and conditions.reason is null and conditions.excess_ratio > conditions.comparison_ratio
    qualify row_number() over (
        partition by conditions.fiscal_year, conditions.ccn, conditions.measure_id
        order by abs(variances.fiscal_year - conditions.fiscal_year) asc, variances.fiscal_year desc
    ) = 1

),


moved as (

    select
        *,
        {{ hrrp_factor('other_excess', 'neutrality_modifier', 'payment_share') }} as target_factor,
        coalesce(own_rate, cast(typical_rate as double)) * excess_ratio as rate_now,
        coalesce(own_rate, cast(typical_rate as double)) * target_ratio as rate_then
    from gathered

),


counted as (

    select
        *,
        discharges * (rate_now - rate_then) as fewer_predicted,
        case
            when rate_now < 1 and rate_then > 0 then ln(rate_now * (1 - rate_then) / (rate_then * (1 - rate_now)))
        end as effect_change
    from moved

)


select
    fiscal_year,
    ccn,
    measure_id,
    excess_ratio,
    target_ratio,
    discharges,
    cast(ceil(fewer_predicted + effect_change / effect_variance) as integer) as fewer_readmissions,
    {{ to_places('fewer_predicted', 2) }} as fewer_predicted_readmissions,
    own_rate is null as uses_typical_rate,
    adjustment_factor,
    target_factor,
    cast({{ hrrp_dollars('base_operating_payments', 'target_factor') }} - annual_impact as decimal(20, 2))
        as dollars_saved,
    is_estimate,
    is_impact_estimate,
    estimate_year
from counted
