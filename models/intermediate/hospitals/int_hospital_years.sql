-- Each program's fiscal years in the input, with the rules of that year or of the nearest that has any.
with results as (

    select * from {{ ref('int_hospital_results') }}

),

years as (

    select * from {{ ref('hospital_years') }}

),


present as (

    select distinct
        program,
        fiscal_year
    from results

)


select
    present.program,
    present.fiscal_year,
    years.fiscal_year as rules_year,
    0.01 * years.payment_pct as payment_share,
    years.min_domains,
    years.peer_groups,
    years.min_national_hospitals
from present
inner join years on present.program = years.program
qualify row_number() over (
    partition by present.program, present.fiscal_year
    order by years.fiscal_year > present.fiscal_year, abs(years.fiscal_year - present.fiscal_year)
) = 1
