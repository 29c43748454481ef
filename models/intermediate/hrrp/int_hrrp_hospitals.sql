-- Each hospital's peer group: given, or its quintile of dual-eligible stays in a national input.
-- Reference Guide, Readmission Reduction Program, note 6.
with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),


ranked as (

    select
        hospitals.*,
        years.peer_groups,
        years.min_national_hospitals,
        years.payment_share,
        rank() over (
            partition by hospitals.fiscal_year, hospitals.reason order by hospitals.dual_proportion asc nulls last
        ) as position,
        count(hospitals.dual_proportion) over (partition by hospitals.fiscal_year, hospitals.reason) as hospitals
    from hospitals
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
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
    end as peer_group
from ranked
