-- The calcium values behind each month at a facility. Measures Manual v1.0, 2.7.11 and 2.7.14.
{{ config(materialized='table') }}

with months as (

    select * from {{ ref('int_stay_months') }}

),

calcium as (

    select * from {{ ref('int_calcium_months') }}

),

rules as (

    select * from {{ ref('hypercalcemia_rules') }}

),


-- November and December count toward the next year too, as their values are carried into it.
years as (

    select
        calcium.program,
        calcium.ccn,
        calcium.patient_id,
        year(calcium.month) + later.years as year,
        count(*) as months_with_values
    from calcium
    cross join (values (0), (1)) as later (years)
    where calcium.ccn is not null and (later.years = 0 or month(calcium.month) >= 11)
    group by all

),


by_program as (

    select
        months.*,
        rules.program,
        case when rules.program = 'qip' then months.ccn end as reporting_ccn
    from months
    cross join rules

)


select
    months.program,
    months.ccn,
    months.patient_id,
    months.month,
    months.latest_start_date,
    months.is_there_on_last_day,
    months.is_there_all_month,
    months.days_in_three_months,
    case
        when coalesce(back_0.calcium, back_1.calcium, back_2.calcium) is not null
            then coalesce(back_0.calcium, 0) + coalesce(back_1.calcium, 0) + coalesce(back_2.calcium, 0)
    end as calcium_sum,
    nullif(
        cast(back_0.calcium is not null as integer)
        + cast(back_1.calcium is not null as integer)
        + cast(back_2.calcium is not null as integer),
        0
    ) as calcium_values,
    back_0.calcium is not null as has_value_in_month,
    coalesce(years.months_with_values, 0) as months_with_values
from by_program as months
{% for back in range(3) %}
left join calcium as back_{{ back }}
    on
        months.program = back_{{ back }}.program
        and months.reporting_ccn is not distinct from back_{{ back }}.ccn
        and months.patient_id = back_{{ back }}.patient_id
        and {{ month_number('months.month') }} - {{ back }} = {{ month_number('back_' ~ back ~ '.month') }}
{% endfor %}
left join years
    on
        months.program = years.program
        and months.ccn = years.ccn
        and months.patient_id = years.patient_id
        and year(months.month) = years.year
