-- Each hospital's readmissions adjustment factor, no lower than 0.97, and its dollars.
-- Reference Guide, Readmission Reduction Program.
with excess as (

    select * from {{ ref('int_hrrp_excess') }}

),

modifiers as (

    select * from {{ ref('int_hrrp_modifiers') }}

),

printed as (

    select * from {{ ref('int_hospital_file_values') }}

),

constants as (

    select * from {{ ref('stg_hospital_constants') }}

),

figures as (

    select * from {{ ref('hospital_national_figures') }}

),

typical as (

    select * from {{ ref('int_hrrp_typical_figures') }}

),


modified as (

    select
        excess.*,
        cast(case
            when excess.uses_peers
                then coalesce(
                    constants.value,
                    printed.neutrality_modifier,
                    modifiers.modifier,
                    figures.value,
                    case when excess.is_estimate then (select max(typical.modifier) from typical) end
                )
            else 1
        end as decimal(20, 7)) as modifier,
        case
            when not excess.uses_peers or excess.reason is not null then null
            when constants.value is not null then 'user'
            when printed.neutrality_modifier is not null then 'file'
            when modifiers.modifier is not null then 'derived'
            when figures.value is not null then figures.source
            when excess.is_estimate then 'estimated'
        end as modifier_source
    from excess
    left join modifiers on excess.fiscal_year = modifiers.fiscal_year
    left join constants on excess.fiscal_year = constants.fiscal_year and constants.name = 'hrrp_modifier'
    left join figures on excess.fiscal_year = figures.fiscal_year and figures.name = 'hrrp_modifier'
    left join printed
        on
            excess.fiscal_year = printed.fiscal_year
            and excess.ccn = printed.ccn
            and printed.program = 'hrrp'
            and printed.measure_id is null

),


factors as (

    select
        *,
        cast(case
            when reason is not null then 1
            else {{ hrrp_factor('excess_share', 'modifier', 'payment_share') }}
        end as decimal(6, 4)) as adjustment_factor
    from modified

)


select
    fiscal_year,
    ccn,
    peer_group,
    modifier as neutrality_modifier,
    adjustment_factor,
    {{ hrrp_dollars('base_operating_payments', 'adjustment_factor') }} as annual_impact,
    case
        when reason is not null then reason
        when adjustment_factor is not null then case when is_estimate then 'estimated' end
        when lacks_payments or is_estimate then 'input_missing'
        else 'needs_national_figures'
    end as reason,
    coalesce(is_estimate and reason is null and adjustment_factor is not null, false) as is_estimate,
    base_operating_payments is not null and adjustment_factor is not null
    and (base_estimate_year is not null or coalesce(is_estimate and reason is null, false)) as is_impact_estimate,
    base_estimate_year as estimate_year,
    modifier_source
from factors
