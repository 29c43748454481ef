-- When Medicare's claims should show all of a patient's care: a month with $900 of paid dialysis claims or a paid
-- inpatient claim, and the two months after it. Measures Manual v1.0, 2.14.2.7.
{{ config(materialized='table') }}

with dialysis_claims as (

    select * from {{ ref('int_dialysis_claims') }}

),

inpatient_claims as (

    select * from {{ ref('int_inpatient_claims') }}

),

rules as (

    select * from {{ ref('ratio_rules') }}

),


qualifying_months as (

    select
        dialysis_claims.patient_id,
        dialysis_claims.month
    from dialysis_claims
    cross join rules
    group by dialysis_claims.patient_id, dialysis_claims.month, rules.eligible_dollars
    having sum(dialysis_claims.paid_amount) >= rules.eligible_dollars

    union all

    select
        patient_id,
        {{ month_start('from_date') }} as month
    from inpatient_claims
    where coalesce(paid_amount > 0, true)

),


covered as (

    select
        months.patient_id,
        months.month as start_date,
        last_day({{ add_months('months.month', 'rules.eligible_extra_months') }}) as end_date
    from qualifying_months as months
    cross join rules

)


{{ merge_intervals('covered', ['patient_id']) }}
