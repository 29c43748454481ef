-- What each program costs each provider, what a small slip would add, and the nearest step that would save money.
-- It gathers the programs' own results: Measures Manual v1.0, 4.3, and the Reference Guide's three methodologies.
{%- set programs = payment_programs() %}

with providers as (

    select * from {{ ref('providers') }}

),

slips as (

    select * from {{ ref('risk_slips') }}

),
{%- if 'qip' in programs %}


qip as (

    select
        'qip' as program,
        totals.payment_year as year,
        totals.ccn,
        totals.total_performance_score as score,
        -totals.payment_reduction_pct as change_pct,
        cast(null as decimal(4, 3)) as cut_probability,
        -{{ round_half_up('steps.payments * totals.payment_reduction_pct', 100, 2) }} as annual_impact,
        slipped.payment_reduction_pct > totals.payment_reduction_pct as is_at_risk,
        {{ round_half_up('steps.payments * (slipped.payment_reduction_pct - totals.payment_reduction_pct)', 100, 2) }}
            as dollars_at_risk,
        steps.points_to_next_band as step_size,
        cast(null as string) as step_measure_id,
        totals.payment_reduction_pct - better.payment_reduction_pct as step_pct,
        steps.dollars_to_next_band as step_dollars,
        -- Paid claims of the year of care stand in for the payment year's.
        steps.payments is not null and given.ccn is null as is_estimate,
        totals.is_provisional,
        totals.uses_carried_rates,
        totals.has_input_gap,
        totals.projected_from,
        totals.reason
    from {{ ref('qip_total_scores') }} as totals
    left join slips on slips.program = 'qip'
    left join {{ ref('qip_next_bands') }} as steps
        on totals.payment_year = steps.payment_year and totals.ccn = steps.ccn
    left join {{ ref('stg_facility_payments') }} as given
        on totals.payment_year = given.payment_year and totals.ccn = given.ccn
    left join {{ ref('qip_payment_bands') }} as slipped
        on
            steps.payment_year = slipped.payment_year
            and greatest(floor(steps.total_performance_score - slips.slip), 0)
            between slipped.lowest_total and slipped.highest_total
    left join {{ ref('qip_payment_bands') }} as better
        on
            steps.payment_year = better.payment_year
            and steps.total_performance_score + steps.points_to_next_band = better.lowest_total

),
{%- endif %}
{%- if computes('forecast') %}


qip_forecast as (

    select
        'qip_forecast' as program,
        payment_year as year,
        ccn,
        expected_score as score,
        -expected_reduction_pct as change_pct,
        reduction_probability as cut_probability,
        expected_impact as annual_impact,
        cast(null as boolean) as is_at_risk,
        null as dollars_at_risk,
        null as step_size,
        cast(null as string) as step_measure_id,
        null as step_pct,
        null as step_dollars,
        true as is_estimate,
        is_provisional,
        false as uses_carried_rates,
        false as has_input_gap,
        cast(null as date) as projected_from,
        reason
    from {{ ref('qip_forecasts') }}

),
{%- endif %}
{%- if 'vbp' in programs %}


vbp as (

    select
        'vbp' as program,
        totals.fiscal_year as year,
        totals.ccn,
        totals.total_performance_score as score,
        100 * (totals.adjustment_factor - 1) as change_pct,
        cast(null as decimal(4, 3)) as cut_probability,
        totals.annual_impact,
        least(slips.slip, even.total_performance_score) > 0 and even.ccn is not null as is_at_risk,
        {{ to_places('even.dollars_per_point * least(slips.slip, even.total_performance_score)', 2) }}
            as dollars_at_risk,
        case when totals.adjustment_factor < 1 then even.points_needed end as step_size,
        cast(null as string) as step_measure_id,
        100 * (1 - totals.adjustment_factor) as step_pct,
        -totals.annual_impact as step_dollars,
        totals.is_impact_estimate
        or coalesce(totals.slope_source = 'estimated' and even.ccn is not null, false) as is_estimate,
        false as is_provisional,
        false as uses_carried_rates,
        false as has_input_gap,
        cast(null as date) as projected_from,
        totals.reason
    from {{ ref('vbp_total_scores') }} as totals
    left join slips on slips.program = 'vbp'
    left join {{ ref('vbp_break_even') }} as even on totals.fiscal_year = even.fiscal_year and totals.ccn = even.ccn

),
{%- endif %}
{%- if 'hrrp' in programs %}


slipped_conditions as (

    select
        conditions.fiscal_year,
        conditions.ccn,
        sum({{ hrrp_excess_share(
            'cast(conditions.excess_ratio + slips.slip as decimal(12, 6))',
            'cast(conditions.comparison_ratio as decimal(12, 7))',
            'cast(conditions.payment_ratio as decimal(14, 10))'
        ) }}) as excess_share
    from {{ ref('hrrp_conditions') }} as conditions
    inner join slips on slips.program = 'hrrp'
    where conditions.reason is null
    group by conditions.fiscal_year, conditions.ccn

),


slipped_factors as (

    select
        excess.fiscal_year,
        excess.ccn,
        excess.base_operating_payments,
        {{ hrrp_factor(
            'cast(slipped.excess_share as decimal(20, 11))', 'adjustments.neutrality_modifier', 'excess.payment_share'
        ) }} as factor
    from {{ ref('int_hrrp_excess') }} as excess
    inner join slipped_conditions as slipped on excess.fiscal_year = slipped.fiscal_year and excess.ccn = slipped.ccn
    inner join {{ ref('hrrp_adjustments') }} as adjustments
        on excess.fiscal_year = adjustments.fiscal_year and excess.ccn = adjustments.ccn
    where excess.reason is null

),


-- The condition that saves most for each readmission.
best_conditions as (

    select * from {{ ref('hrrp_targets') }}
    where target_factor > adjustment_factor
    qualify row_number() over (
        partition by fiscal_year, ccn
        order by {{ divide('target_factor - adjustment_factor', 'fewer_readmissions') }} desc nulls last, measure_id asc
    ) = 1

),


hrrp as (

    select
        'hrrp' as program,
        adjustments.fiscal_year as year,
        adjustments.ccn,
        adjustments.adjustment_factor as score,
        100 * (adjustments.adjustment_factor - 1) as change_pct,
        cast(null as decimal(4, 3)) as cut_probability,
        adjustments.annual_impact,
        slipped.factor < adjustments.adjustment_factor as is_at_risk,
        adjustments.annual_impact - {{ hrrp_dollars('slipped.base_operating_payments', 'slipped.factor') }}
            as dollars_at_risk,
        best.fewer_readmissions as step_size,
        best.measure_id as step_measure_id,
        100 * (best.target_factor - best.adjustment_factor) as step_pct,
        best.dollars_saved as step_dollars,
        adjustments.is_estimate or adjustments.is_impact_estimate as is_estimate,
        false as is_provisional,
        false as uses_carried_rates,
        false as has_input_gap,
        cast(null as date) as projected_from,
        adjustments.reason
    from {{ ref('hrrp_adjustments') }} as adjustments
    left join slipped_factors as slipped
        on adjustments.fiscal_year = slipped.fiscal_year and adjustments.ccn = slipped.ccn
    left join best_conditions as best on adjustments.fiscal_year = best.fiscal_year and adjustments.ccn = best.ccn

),
{%- endif %}
{%- if 'hac' in programs %}


hac as (

    select
        'hac' as program,
        totals.fiscal_year as year,
        totals.ccn,
        totals.total_hac_score as score,
        -100 * years.payment_share * cast(totals.is_penalized as integer) as change_pct,
        cast(null as decimal(4, 3)) as cut_probability,
        totals.annual_impact,
        not totals.is_penalized and totals.margin < slips.slip as is_at_risk,
        case
            when not totals.is_penalized and totals.margin < slips.slip then totals.dollars_at_stake
            when totals.margin is not null and totals.dollars_at_stake is not null then 0
        end as dollars_at_risk,
        case when totals.is_penalized then -totals.margin end as step_size,
        cast(null as string) as step_measure_id,
        100 * years.payment_share as step_pct,
        totals.dollars_at_stake as step_dollars,
        totals.is_impact_estimate as is_estimate,
        false as is_provisional,
        false as uses_carried_rates,
        false as has_input_gap,
        cast(null as date) as projected_from,
        totals.reason
    from {{ ref('hac_total_scores') }} as totals
    inner join {{ ref('int_hospital_years') }} as years
        on totals.fiscal_year = years.fiscal_year and years.program = 'hac'
    left join slips on slips.program = 'hac'

),
{%- endif %}


gathered as (

    {%- for program in programs + (['qip_forecast'] if computes('forecast') else []) %}
    {{ 'union all' if not loop.first }}
    select
        program,
        cast(year as integer) as year,
        ccn,
        {{ exact('score') }} as score,
        {{ exact('change_pct') }} as change_pct,
        cut_probability,
        cast(annual_impact as decimal(20, 2)) as annual_impact,
        coalesce(is_at_risk, false) as is_at_risk,
        cast(dollars_at_risk as decimal(20, 2)) as dollars_at_risk,
        {{ exact('step_size') }} as step_size,
        case when step_size is not null then step_measure_id end as step_measure_id,
        {{ exact('case when step_size is not null then step_pct end') }} as step_pct,
        cast(case when step_size is not null then step_dollars end as decimal(20, 2)) as step_dollars,
        coalesce(is_estimate, false) as is_estimate,
        is_provisional,
        uses_carried_rates,
        has_input_gap,
        projected_from,
        reason
    from {{ program }}
    {%- endfor %}

)


select
    gathered.program,
    gathered.year,
    gathered.ccn,
    providers.organization,
    gathered.score,
    gathered.change_pct,
    coalesce(gathered.cut_probability >= 0.5, gathered.change_pct < 0) as is_cut,
    gathered.cut_probability,
    gathered.annual_impact,
    gathered.annual_impact is null and (gathered.change_pct is distinct from 0) as is_impact_unknown,
    gathered.is_at_risk,
    gathered.dollars_at_risk,
    gathered.step_size,
    gathered.step_measure_id,
    gathered.step_pct,
    gathered.step_dollars,
    cast(case
        when gathered.step_size is not null
            then row_number() over (
                partition by gathered.program, gathered.year
                order by
                    gathered.step_size is null asc,
                    {{ divide('gathered.step_dollars', 'greatest(gathered.step_size, 0.000001)') }} desc nulls last,
                    -- A VBP point is worth the same percent to every hospital.
                    case
                        when gathered.program != 'vbp'
                            then {{ divide('gathered.step_pct', 'greatest(gathered.step_size, 0.000001)') }}
                    end desc,
                    gathered.change_pct asc,
                    gathered.ccn asc
            )
    end as integer) as priority,
    gathered.is_estimate,
    gathered.is_provisional,
    gathered.uses_carried_rates,
    gathered.has_input_gap,
    gathered.projected_from,
    gathered.reason
from gathered
left join providers on gathered.ccn = providers.ccn
