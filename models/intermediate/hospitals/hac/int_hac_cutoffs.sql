-- Each year's cut-off: the user's; else, with CMS's file, the year's; else the 75th percentile of a national input
-- outside Maryland; else the year's. Reference Guide, HAC Reduction Program.
{{ config(materialized='table') }}

with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),

totals as (

    select * from {{ ref('int_hac_totals') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

constants as (

    select * from {{ ref('stg_hospital_constants') }}

),

published_cutoffs as (

    select * from {{ ref('hac_published_cutoffs') }}

),

withheld as (

    select * from {{ ref('int_hac_withheld_totals') }}

),


ranked as (

    select
        totals.fiscal_year,
        totals.total_hac_score,
        row_number() over (partition by totals.fiscal_year order by totals.total_hac_score) as position,
        count(*) over (partition by totals.fiscal_year) as hospitals
    from hospitals
    inner join totals on hospitals.fiscal_year = totals.fiscal_year and hospitals.ccn = totals.ccn
    left join withheld on hospitals.fiscal_year = withheld.fiscal_year and hospitals.ccn = withheld.ccn
    where
        hospitals.program = 'hac'
        and hospitals.reason is null
        and withheld.ccn is null
        and totals.total_hac_score is not null

),


quartiles as (

    select
        ranked.fiscal_year,
        avg(ranked.total_hac_score) as cutoff
    from ranked
    inner join years on ranked.fiscal_year = years.fiscal_year and years.program = 'hac'
    where
        ranked.hospitals >= years.min_national_hospitals
        and {{ is_at_percentile(75, 'ranked.position', 'ranked.hospitals') }}
    group by ranked.fiscal_year

),


origins as (

    select
        fiscal_year,
        bool_or(is_from_file) as is_from_file
    from hospitals
    where program = 'hac'
    group by fiscal_year

),


chosen as (

    select
        origins.fiscal_year,
        cast(coalesce(
            constants.value,
            case when origins.is_from_file then published_cutoffs.cutoff end,
            quartiles.cutoff,
            published_cutoffs.cutoff
        ) as decimal(20, 9)) as cutoff,
        constants.value is null and published_cutoffs.cutoff is not null
        and (origins.is_from_file or quartiles.cutoff is null) as is_published,
        published_cutoffs.source as published_source,
        case when constants.value is not null then 'user' when quartiles.cutoff is not null then 'derived' end as source
    from origins
    left join quartiles on origins.fiscal_year = quartiles.fiscal_year
    left join published_cutoffs on origins.fiscal_year = published_cutoffs.fiscal_year
    left join constants on origins.fiscal_year = constants.fiscal_year and constants.name = 'hac_cutoff'

)


select
    fiscal_year,
    cutoff,
    -- The years' cut-offs are totals as CMS prints them, to four places.
    cutoff + case when is_published then 0.00005 else 0 end as penalized_above,
    case when is_published then published_source else source end as cutoff_source
from chosen
