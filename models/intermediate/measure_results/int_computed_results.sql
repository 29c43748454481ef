-- Every measure computed from the input's patients and reports, in one shape.
-- rate_numerator / rate_denominator is the exact rate: a percent, or a plain ratio.
{{ config(materialized='table') }}

with patient_months as (

    select * from {{ ref('esrd_patient_months') }}

),

monthly_reporting as (

    select * from {{ ref('int_monthly_reporting_results') }}

),

screening as (

    select * from {{ ref('int_screening_results') }}

),

infections as (

    select * from {{ ref('int_infection_results') }}

),

cahps as (

    select * from {{ ref('int_cahps_results') }}

),

vaccination as (

    select * from {{ ref('int_vaccination_results') }}

),

monthly_rules as (

    select * from {{ ref('monthly_reporting_rules') }}

),


-- PY2012's measures count patients, and the others patient-months.
counted as (

    select
        *,
        measure_id in ('hgb_under_10', 'hgb_over_12', 'urr') as counts_patients
    from patient_months

),

clinical as (

    select
        program,
        measure_id,
        ccn,
        year(month) as year,
        case
            when counts_patients then count(distinct case when counts_patients and in_numerator then patient_id end)
            else count_if(in_numerator)
        end as numerator,
        case
            when counts_patients then count(distinct case when in_denominator then patient_id end)
            else count_if(in_denominator)
        end as denominator,
        count(distinct case when in_denominator then patient_id end) as patients
    from counted
    where measure_id not in (select monthly_rules.measure_id from monthly_rules)
    group by program, measure_id, counts_patients, ccn, year(month)

)


select
    program,
    measure_id,
    ccn,
    year,
    numerator,
    denominator,
    patients as units,
    100 * numerator as rate_numerator,
    denominator as rate_denominator,
    false as failed_to_report,
    cast(null as string) as reason
from clinical
union all
select
    'qip' as program,
    measure_id,
    ccn,
    year,
    numerator,
    denominator,
    patients as units,
    100 * numerator as rate_numerator,
    denominator as rate_denominator,
    false as failed_to_report,
    reason
from monthly_reporting
union all
select
    'qip' as program,
    measure_id,
    ccn,
    year,
    numerator,
    denominator,
    patients as units,
    100 * share_numerator as rate_numerator,
    share_denominator as rate_denominator,
    false as failed_to_report,
    null as reason
from screening
union all
select
    'qip' as program,
    measure_id,
    ccn,
    year,
    observed as numerator,
    predicted as denominator,
    patients as units,
    coalesce(ratio, observed) as rate_numerator,
    case when ratio is null then predicted else 1 end as rate_denominator,
    failed_to_report,
    reason
from infections
union all
select
    'qip' as program,
    measure_id,
    ccn,
    year,
    null as numerator,
    null as denominator,
    completed_surveys as units,
    rate as rate_numerator,
    1 as rate_denominator,
    failed_to_report,
    reason
from cahps
union all
select
    'qip' as program,
    measure_id,
    ccn,
    year,
    null as numerator,
    null as denominator,
    null as units,
    case when is_on_time then 100 else 0 end as rate_numerator,
    1 as rate_denominator,
    false as failed_to_report,
    null as reason
from vaccination
