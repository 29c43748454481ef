-- The highest value that earns each number of points in FY2015 to FY2017: the year's, or else that of a national input.
-- Reference Guide, HAC Reduction Program.
with rates as (

    select * from {{ ref('int_hac_rates') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

deciles as (

    select * from {{ ref('hac_deciles') }}

),


ranked as (

    select
        rates.fiscal_year,
        rates.measure_id,
        rates.rate,
        years.min_national_hospitals,
        row_number() over (partition by rates.fiscal_year, rates.measure_id order by rates.rate) as position,
        count(*) over (partition by rates.fiscal_year, rates.measure_id) as hospitals
    from rates
    inner join years on rates.fiscal_year = years.fiscal_year and years.program = 'hac'
    where
        years.rules_year in (select deciles.fiscal_year from deciles)
        and rates.reason is null
        and rates.rate is not null
        and not rates.is_not_submitted

),


candidates as (

    select
        fiscal_year,
        measure_id,
        points,
        cast(upper_bound as double) as upper_bound,
        1 as preference
    from deciles
    union all
    select
        ranked.fiscal_year,
        ranked.measure_id,
        tenths.n as points,
        avg(ranked.rate) as upper_bound,
        2 as preference
    from ranked
    cross join range(1, 10) as tenths (n)
    where
        ranked.hospitals >= ranked.min_national_hospitals
        and {{ is_at_percentile('(10 * tenths.n)', 'ranked.position', 'ranked.hospitals') }}
    group by ranked.fiscal_year, ranked.measure_id, tenths.n

)


select
    fiscal_year,
    measure_id,
    points,
    upper_bound
from candidates
qualify row_number() over (partition by fiscal_year, measure_id, points order by preference) = 1
