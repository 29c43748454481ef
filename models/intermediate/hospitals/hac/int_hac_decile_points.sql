-- Each measure's 1 to 10 points in FY2015 to FY2017: one, and one more for each decile's bound that its value is above.
-- A measure that was not submitted takes 10.
with rates as (

    select * from {{ ref('int_hac_rates') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

deciles as (

    select * from {{ ref('hac_deciles') }}

),

bounds as (

    select * from {{ ref('int_hac_decile_bounds') }}

),


decile_rates as (

    select rates.*
    from rates
    inner join years on rates.fiscal_year = years.fiscal_year and years.program = 'hac'
    where years.rules_year in (select deciles.fiscal_year from deciles)

)


select
    decile_rates.fiscal_year,
    decile_rates.ccn,
    decile_rates.measure_id,
    case
        when decile_rates.is_not_submitted then 10
        when decile_rates.rate is not null and count(bounds.points) > 0
            then 1 + count(case when decile_rates.rate > bounds.upper_bound + 1e-12 then 1 end)
    end as points
from decile_rates
left join bounds on decile_rates.fiscal_year = bounds.fiscal_year and decile_rates.measure_id = bounds.measure_id
group by
    decile_rates.fiscal_year,
    decile_rates.ccn,
    decile_rates.measure_id,
    decile_rates.rate,
    decile_rates.is_not_submitted
