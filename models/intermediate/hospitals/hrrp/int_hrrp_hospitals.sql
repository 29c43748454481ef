-- Each hospital's peer group: given, or its quintile of dual-eligible stays in a national input, or by the year's
-- known limits. Reference Guide, Readmission Reduction Program, note 6.
with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

figures as (

    select * from {{ ref('hospital_national_figures') }}

),


by_limits as (

    select
        hospitals.fiscal_year,
        hospitals.ccn,
        1 + count(case when hospitals.dual_proportion > figures.value then 1 end) as peer_group
    from hospitals
    inner join figures on hospitals.fiscal_year = figures.fiscal_year and figures.name = 'hrrp_max_dual_proportion'
    where hospitals.program = 'hrrp' and hospitals.dual_proportion is not null
    group by hospitals.fiscal_year, hospitals.ccn

),


ranked as (

    select
        hospitals.*,
        by_limits.peer_group as group_by_limits,
        years.peer_groups,
        years.min_national_hospitals,
        years.payment_share,
        rank() over (
            partition by hospitals.fiscal_year, hospitals.reason order by hospitals.dual_proportion asc nulls last
        ) as position,
        count(hospitals.dual_proportion) over (partition by hospitals.fiscal_year, hospitals.reason) as hospitals
    from hospitals
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    left join by_limits on hospitals.fiscal_year = by_limits.fiscal_year and hospitals.ccn = by_limits.ccn
    where hospitals.program = 'hrrp'

)


select
    fiscal_year,
    ccn,
    reason,
    base_operating_payments,
    period_base_payments,
    payment_share,
    min_national_hospitals,
    peer_groups is not null as uses_peers,
    case
        when peer_groups is null or reason is not null then null
        when peer_group is not null then peer_group
        when dual_proportion is not null and hospitals >= min_national_hospitals
            then cast(1 + floor(peer_groups * (position - 1) / hospitals) as integer)
        else cast(group_by_limits as integer)
    end as peer_group,
    base_estimate_year
from ranked
