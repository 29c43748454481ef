-- The calcium values behind each month at a facility. Measures Manual v1.0, 2.7.11 and 2.7.14.
with months as (

    select * from {{ ref('int_stay_months') }}

),

calcium as (

    select * from {{ ref('int_calcium_months') }}

),

rules as (

    select * from {{ ref('hypercalcemia_rules') }}

),


-- Each value is carried into its own month and the two after it.
carried as (

    select
        calcium.program,
        calcium.ccn,
        calcium.patient_id,
        calcium.calcium,
        calcium.month as value_month,
        {{ add_months('calcium.month', 'lags.n') }} as month
    from calcium
    cross join range(0, 3) as lags (n)

),


three_months as (

    select
        program,
        ccn,
        patient_id,
        month,
        sum(calcium) as calcium_sum,
        count(*) as calcium_values,
        bool_or(value_month = month) as has_value_in_month
    from carried
    group by program, ccn, patient_id, month

),


-- November and December therefore count toward the next year too.
years as (

    select
        program,
        ccn,
        patient_id,
        year(month) as year,
        count(distinct value_month) as months_with_values
    from carried
    where ccn is not null
    group by program, ccn, patient_id, year(month)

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
    three_months.calcium_sum,
    three_months.calcium_values,
    coalesce(three_months.has_value_in_month, false) as has_value_in_month,
    coalesce(years.months_with_values, 0) as months_with_values
from by_program as months
left join three_months
    on
        months.program = three_months.program
        and months.reporting_ccn is not distinct from three_months.ccn
        and months.patient_id = three_months.patient_id
        and months.month = three_months.month
left join years
    on
        months.program = years.program
        and months.ccn = years.ccn
        and months.patient_id = years.patient_id
        and year(months.month) = years.year
