-- The claim whose Kt/V stands for each patient-month. Measures Manual v1.0, 2.3.11 to 2.6.14.
with claims as (

    select * from {{ ref('int_ktv_claim_values') }}

),


with_months as (

    select
        *,
        bool_or(ktv_kind = 'unmeasured' and set_aside_reason is null) over patient_month as month_has_unmeasured,
        bool_or(has_frequent_code and recency = 1) over patient_month as last_claim_has_frequent_code,
        bool_or(set_aside_reason is not distinct from 'frequent_dialysis') over patient_month as month_has_frequent,
        bool_or(set_aside_reason is not distinct from 'infrequent_dialysis') over patient_month as month_has_infrequent
    from claims
    window patient_month as (partition by program, ccn, patient_id, month)

),


ranked as (

    select
        *,
        case
            when set_aside_reason is not null then 9
            when program = 'dfc' and ktv_kind = 'in_range' and not is_expired then 1
            when program = 'dfc' and ktv_kind = 'in_range' then 2
            when program = 'dfc' then 3
            -- For the QIP, 9.99 on another claim outranks a value in range only if that value has no date.
            when ktv_kind = 'in_range' and (ktv_date is not null or not month_has_unmeasured) then 1
            when
                ktv_kind = 'unmeasured'
                and bool_or(ktv_kind = 'in_range' and set_aside_reason is null) over patient_month
                then 2
            when ktv_kind = 'out_of_range' then 3
            when ktv_kind = 'unmeasured' then 4
            else 5
        end as preference
    from with_months
    window patient_month as (partition by program, ccn, patient_id, month)

)


select
    program,
    ccn,
    patient_id,
    month,
    claim_id,
    month_modality,
    month_sessions,
    is_adult,
    esrd_days,
    measure_id,
    target_ktv,
    frequent_sessions,
    min_sessions,
    ktv,
    ktv_kind,
    ktv_date,
    is_expired,
    case
        when program = 'qip' and last_claim_has_frequent_code then 'frequent_dialysis'
        when program = 'dfc' and month_has_frequent then 'frequent_dialysis'
        when program = 'dfc' and month_has_infrequent then 'infrequent_dialysis'
        else set_aside_reason
    end as claims_reason
from ranked
qualify row_number() over (partition by program, ccn, patient_id, month order by preference, recency) = 1
