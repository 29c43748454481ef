-- Each hospital's total HAC score, and the 1% penalty for one above the 75th percentile outside Maryland. The
-- penalty falls on all payments, after VBP and HRRP. Reference Guide, HAC Reduction Program, note 5.
{%- set at_stake = hac_penalty_dollars('judged.total_payments', 'adjustments.annual_impact', 'judged.payment_share') %}

with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

totals as (

    select * from {{ ref('int_hac_totals') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

cutoffs as (

    select * from {{ ref('int_hac_cutoffs') }}

),

withheld as (

    select * from {{ ref('int_hac_withheld_totals') }}

),


earlier_impacts as (

    select
        fiscal_year,
        ccn,
        0 as annual_impact,
        false as is_impact_estimate
    from hospitals
    {%- for program, model in [('vbp', 'vbp_total_scores'), ('hrrp', 'hrrp_adjustments')] if computes(program) %}
    union all
    select
        fiscal_year,
        ccn,
        annual_impact,
        -- An impact that is not known is taken as zero here.
        is_impact_estimate or (annual_impact is null and (adjustment_factor is distinct from 1)) as is_impact_estimate
    from {{ ref(model) }}
    {%- endfor %}

),


adjustments as (

    select
        fiscal_year,
        ccn,
        sum(annual_impact) as annual_impact,
        bool_or(is_impact_estimate) as is_impact_estimate
    from earlier_impacts
    group by fiscal_year, ccn

),


scored as (

    select
        hospitals.*,
        case when withheld.ccn is null then totals.total_hac_score end as total_hac_score,
        totals.is_incomplete,
        withheld.ccn is not null as is_withheld,
        withheld.penalty,
        years.payment_share,
        cutoffs.cutoff,
        cutoffs.penalized_above,
        cutoffs.cutoff_source,
        hospitals.reason is null and withheld.ccn is null and totals.total_hac_score is not null as is_ranked
    from hospitals
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    left join cutoffs on hospitals.fiscal_year = cutoffs.fiscal_year
    left join totals on hospitals.fiscal_year = totals.fiscal_year and hospitals.ccn = totals.ccn
    left join withheld on hospitals.fiscal_year = withheld.fiscal_year and hospitals.ccn = withheld.ccn
    where hospitals.program = 'hac'

),


judged as (

    select
        *,
        case
            when payment_share = 0 then false
            when is_ranked then total_hac_score > penalized_above
            when is_withheld and reason is null then penalty = 'YES'
            when reason is not null or not coalesce(is_incomplete, false) then false
        end as is_penalized
    from scored

)


select
    judged.fiscal_year,
    judged.ccn,
    judged.total_hac_score,
    judged.cutoff,
    judged.is_penalized,
    cast(-cast(judged.is_penalized as integer) * {{ at_stake }} as decimal(20, 2)) as annual_impact,
    case
        when judged.reason is not null then judged.reason
        when judged.payment_share = 0 then 'year_not_scored'
        when judged.is_withheld then 'withheld_by_cms'
        when judged.is_penalized is null then 'needs_national_figures'
        when judged.total_hac_score is null then 'no_data'
    end as reason,
    cast(case
        when judged.is_ranked and judged.is_penalized then judged.cutoff - judged.total_hac_score
        when judged.is_ranked and not judged.is_penalized then greatest(judged.cutoff - judged.total_hac_score, 0)
    end as decimal(20, 9)) as margin,
    case when judged.reason is null then {{ at_stake }} end as dollars_at_stake,
    judged.total_payments is not null
    and (judged.total_estimate_year is not null or adjustments.is_impact_estimate) as is_impact_estimate,
    coalesce(judged.total_estimate_year, judged.base_estimate_year) as estimate_year,
    case when judged.is_ranked then judged.cutoff_source end as cutoff_source
from judged
inner join adjustments on judged.fiscal_year = adjustments.fiscal_year and judged.ccn = adjustments.ccn
