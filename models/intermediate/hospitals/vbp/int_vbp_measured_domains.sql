-- A domain's score is its points over those possible, given enough measures. The survey's 100 include 20 for
-- consistency, and its dimensions are scaled to the other 80 in whole points. Reference Guide, VBP General
-- Program Methodology.
with items as (

    select * from {{ ref('int_vbp_items') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

domains as (

    select * from {{ ref('vbp_domains') }}

),


sums as (

    select
        scenario,
        fiscal_year,
        ccn,
        domain,
        count_if(measure_id != 'hcahps_consistency') as measures,
        sum(case when measure_id != 'hcahps_consistency' then score end) as points,
        max(case when measure_id = 'hcahps_consistency' then score end) as consistency
    from items
    group by scenario, fiscal_year, ccn, domain

)


select
    sums.scenario,
    sums.fiscal_year,
    sums.ccn,
    sums.domain,
    sums.measures,
    domains.weight,
    cast({{ vbp_domain_score('sums.points', 'sums.measures', 'sums.consistency') }} as decimal(20, 10)) as score
from sums
inner join years on sums.fiscal_year = years.fiscal_year and years.program = 'vbp'
inner join domains on years.rules_year = domains.fiscal_year and sums.domain = domains.domain
where sums.measures >= domains.min_measures
