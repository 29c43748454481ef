with results as (

    select * from {{ ref('int_qip_chosen_results') }}

)

select
    years.payment_year,
    results.measure_id
from {{ ref('int_qip_years') }} as years
inner join results on years.payment_year = results.payment_year
where years.rules_year in (2012, 2013)
group by years.payment_year, results.measure_id
having
    bool_or(results.year = years.performance_year and results.has_rate)
    and (
        not bool_or(results.year = years.baseline_year)
        or bool_or(results.year = years.baseline_year and results.reason = 'input_missing')
    )
