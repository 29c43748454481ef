-- Each facility's crude rate on each of today's measures, in the shape of the 2016 definitions' results.
-- rate_numerator / rate_denominator is the exact percent.
-- Guide to the Dialysis Facility Reports for FY 2021, 6e and 11d.
{{ config(materialized='table') }}

with patient_months as (

    select * from {{ ref('int_registry_patient_months') }}

),

years as (

    select * from {{ ref('int_registry_years') }}

),

gaps as (

    select * from {{ ref('int_registry_gaps') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


counted as (

    select
        measure_id,
        ccn,
        year(month) as year,
        count_if(in_numerator) as numerator,
        count_if(reason is null) as denominator,
        count(distinct case when reason is null then patient_id end) as patients
    from patient_months
    group by all

),


touched as (

    select
        measure_id,
        ccn,
        year(month) as year,
        bool_or(is_withheld) as is_withheld,
        bool_or(gap = 'estimated') as is_estimate
    from gaps
    group by all

)


select
    'registry' as program,
    counted.measure_id,
    counted.ccn,
    years.year,
    {{ exact('counted.numerator') }} as numerator,
    {{ exact('counted.denominator') }} as denominator,
    {{ exact('counted.patients') }} as units,
    {{ exact('100 * counted.numerator') }} as rate_numerator,
    {{ exact('nullif(counted.denominator, 0)') }} as rate_denominator,
    false as failed_to_report,
    case
        when years.is_look_back then 'look_back_only'
        when touched.is_withheld then 'input_missing'
        when counted.patients < measures.min_units then 'too_few_patients'
    end as reason,
    touched.year is not null as has_input_gap,
    case when years.last_date < make_date(years.year, 12, 31) then years.last_date end as projected_from,
    coalesce(touched.is_estimate, false) as is_estimate
from counted
inner join years on counted.year = years.year
inner join measures on counted.measure_id = measures.measure_id
left join touched
    on counted.measure_id = touched.measure_id and counted.ccn = touched.ccn and counted.year = touched.year
