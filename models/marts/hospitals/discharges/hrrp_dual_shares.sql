-- A report's dual-eligible share against the limits of its peer group. A group's limit is its highest share: the
-- year's if it is on record, or else that in a national input. CMS, HRRP Hospital-Specific Report, Tables 1 and 9.
with printed as (

    select * from {{ ref('int_hrrp_report_figures') }}

),

stays as (

    select * from {{ ref('stg_hrrp_report_dual_stays') }}

),

shares as (

    select * from {{ ref('int_program_hospitals') }}

),

grouped as (

    select * from {{ ref('int_hrrp_hospitals') }}

),

figures as (

    select * from {{ ref('hospital_national_figures') }}

),


hospitals as (

    select
        grouped.fiscal_year,
        grouped.ccn,
        grouped.min_national_hospitals,
        coalesce(grouped.peer_group, shares.peer_group) as peer_group,
        shares.dual_proportion,
        max(grouped.peer_group) over (partition by grouped.fiscal_year) as top_group,
        count(shares.dual_proportion) over (partition by grouped.fiscal_year) as in_input
    from grouped
    inner join shares
        on grouped.fiscal_year = shares.fiscal_year and grouped.ccn = shares.ccn and shares.program = 'hrrp'

),


candidates as (

    select
        fiscal_year,
        peer_group,
        {{ exact('value') }} as highest,
        source
    from figures
    where name = 'hrrp_max_dual_proportion'
    union all
    select
        fiscal_year,
        peer_group,
        max(dual_proportion) as highest,
        'input' as source
    from hospitals
    where in_input >= min_national_hospitals and peer_group < top_group and dual_proportion is not null
    group by fiscal_year, peer_group

),


limits as (

    select * from candidates
    qualify row_number() over (partition by fiscal_year, peer_group order by source = 'input') = 1

),


listed as (

    select
        fiscal_year,
        ccn,
        count(*) as listed_stays,
        count(case when claim_type = 'managed_care' then 1 end) as managed_care_stays
    from stays
    group by fiscal_year, ccn

),


totals as (

    select * from printed
    where measure_id is null

),


reports as (

    select
        coalesce(totals.fiscal_year, listed.fiscal_year) as fiscal_year,
        coalesce(totals.ccn, listed.ccn) as ccn,
        cast(totals.stays as bigint) as stays,
        coalesce(cast(totals.dual_stays as bigint), listed.listed_stays) as dual_stays,
        listed.listed_stays,
        listed.managed_care_stays
    from totals
    full join listed on totals.fiscal_year = listed.fiscal_year and totals.ccn = listed.ccn

)


select
    reports.fiscal_year,
    reports.ccn,
    reports.stays,
    reports.dual_stays,
    reports.listed_stays,
    reports.managed_care_stays,
    hospitals.dual_proportion,
    hospitals.peer_group,
    below.highest as lower_limit,
    own.highest as upper_limit,
    {{ exact('hospitals.dual_proportion - below.highest') }} as above_lower_limit,
    {{ exact('own.highest - hospitals.dual_proportion') }} as below_upper_limit,
    cast(reports.dual_stays - floor(below.highest * reports.stays) as bigint) as stays_to_lower_group,
    cast(floor(own.highest * reports.stays) + 1 - reports.dual_stays as bigint) as stays_to_higher_group,
    coalesce(own.source, below.source) as limits_source,
    case
        when hospitals.dual_proportion is null or hospitals.peer_group is null then 'no_data'
        when coalesce(own.highest, below.highest) is null then 'peer_limits_unknown'
    end as reason
from reports
left join hospitals on reports.fiscal_year = hospitals.fiscal_year and reports.ccn = hospitals.ccn
left join limits as own on hospitals.fiscal_year = own.fiscal_year and hospitals.peer_group = own.peer_group
left join limits as below on hospitals.fiscal_year = below.fiscal_year and hospitals.peer_group - 1 = below.peer_group
