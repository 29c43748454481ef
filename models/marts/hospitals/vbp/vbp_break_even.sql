-- The total at which a hospital earns back what VBP withholds, with the slope as it is.
-- Reference Guide, VBP General Program Methodology.
with totals as (

    select * from {{ ref('vbp_total_scores') }}

),

slopes as (

    select * from {{ ref('int_vbp_slopes') }}

),

hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),


gathered as (

    select
        totals.*,
        {{ to_places(round_toward_better('100 / slopes.slope', 4, 1), 4) }} as break_even_total,
        slopes.slope / 100 * years.payment_share * hospitals.base_operating_payments as per_point
    from totals
    inner join slopes on totals.fiscal_year = slopes.fiscal_year
    inner join years on totals.fiscal_year = years.fiscal_year and years.program = 'vbp'
    inner join hospitals
        on totals.fiscal_year = hospitals.fiscal_year and totals.ccn = hospitals.ccn and hospitals.program = 'vbp'
    where totals.total_performance_score is not null and slopes.slope >= 1

)


select
    fiscal_year,
    ccn,
    total_performance_score,
    break_even_total,
    {{ to_places('break_even_total - total_performance_score', 4) }} as points_needed,
    {{ to_places('per_point', 2) }} as dollars_per_point,
    slope_source,
    is_impact_estimate,
    estimate_year
from gathered
