-- Each synthetic spell, month by month, in the years that have claims.
with stays as (

    select * from {{ ref('demo_true_stays') }}

),


months as (

    select
        {{ add_months(demo_registry_start(), 'n') }} as month
    from range(12 * ({{ demo_first_claim_year() }} - 2013), 48) as numbers (n)

)


select
    stays.*,
    months.month,
    concat(stays.spell_id, '-', year(months.month), '-', month(months.month)) as month_id,
    greatest(stays.start_date, months.month) as first_day,
    least(stays.end_date, last_day(months.month)) as final_day
from stays
inner join months on stays.start_date <= last_day(months.month) and stays.end_date >= months.month
