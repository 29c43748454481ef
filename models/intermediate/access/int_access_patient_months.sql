-- The fistula and catheter measures, month by month. Measures Manual v1.0, 2.1 and 2.2.
{{ config(materialized='table') }}

with months as (

    select * from {{ ref('int_access_months') }}

),

access_rules as (

    select * from {{ ref('access_rules') }}

),

rules as (

    select * from {{ ref('determination_rules') }}

),


numbered as (

    select
        *,
        {{ month_number('month') }} as month_number,
        {{ month_number('month') }} - row_number() over by_eligibility as eligible_run
    from months
    window by_eligibility as (partition by program, ccn, patient_id, reason is null order by month)

),


histories as (

    select
        *,
        row_number() over (
            partition by program, ccn, patient_id, reason is null, eligible_run order by month
        ) as consecutive_months,
        month_number - max(case when has_fistula_or_graft then month_number end) over (
            partition by program, ccn, patient_id order by month
        ) as months_since_other_access
    from numbered

),


by_measure as (

    select
        histories.*,
        access_rules.measure_id,
        access_rules.min_months_in_year,
        access_rules.catheter_months,
        case
            when histories.birth_date is null then 'age_unknown'
            when
                {{ completed_years(
                    'histories.birth_date', add_days('histories.from_date', '-access_rules.adult_days')
                ) }} < rules.adult_age
                then 'too_young'
            when histories.reason is not null then histories.reason
            when histories.consecutive_months < access_rules.min_consecutive_months then 'too_few_consecutive_months'
        end as month_reason
    from histories
    inner join access_rules on histories.program = access_rules.program
    cross join rules

),


judged as (

    select
        *,
        case
            when month_reason is not null then month_reason
            when
                count_if(month_reason is null) over (partition by program, measure_id, ccn, patient_id, year(month))
                < min_months_in_year
                then 'too_few_months_in_year'
        end as final_reason,
        case
            when measure_id = 'fistula' or access_type != 'catheter' then access_type
            when consecutive_months < catheter_months or months_since_other_access < catheter_months
                then 'short_term_catheter'
            else 'long_term_catheter'
        end as outcome
    from by_measure

)


select
    program,
    measure_id,
    ccn,
    patient_id,
    month,
    claim_id,
    access_type,
    final_reason as reason,
    case when final_reason is null then outcome end as outcome,
    final_reason is null
    and outcome = case measure_id when 'fistula' then 'fistula' else 'long_term_catheter' end as in_numerator
from judged
