-- The one Kt/V that stands for each claim: the highest in range, else the last that is not 9.99, else 9.99.
-- Measures Manual v1.0, 2.3.11 and 2.3.14, and their counterparts in 2.4 to 2.6.
with claims as (

    select * from {{ ref('int_ktv_claims') }}

),

claim_values as (

    select * from {{ ref('stg_claim_values') }}

),

occurrences as (

    select * from {{ ref('stg_claim_occurrences') }}

),

rules as (

    select * from {{ ref('determination_rules') }}

),


readings as (

    select
        claims.*,
        claim_values.amount as ktv,
        claim_values.sequence,
        claims.frequent_sessions is not null
        and coalesce(claim_values.amount = rules.frequent_ktv_code, false) as is_frequent_code,
        case
            when claim_values.amount is null then 'missing'
            when claim_values.amount between claims.min_ktv and claims.max_ktv then 'in_range'
            when claim_values.amount = rules.unmeasured_ktv_code then 'unmeasured'
            else 'out_of_range'
        end as ktv_kind
    from claims
    cross join rules
    left join claim_values on claims.claim_id = claim_values.claim_id and claim_values.value_code = 'D5'

),


chosen as (

    select
        *,
        bool_or(is_frequent_code) over (partition by program, claim_id) as has_frequent_code
    from readings
    qualify row_number() over (
        partition by program, claim_id
        order by
            case ktv_kind when 'in_range' then 1 when 'out_of_range' then 2 when 'unmeasured' then 3 else 4 end,
            case when ktv_kind = 'out_of_range' then sequence end desc nulls last,
            ktv desc
    ) = 1

),


-- Of several dates on a claim, the latest that is not after its end.
dated as (

    select
        chosen.*,
        occurrences.occurrence_date as ktv_date
    from chosen
    left join occurrences on chosen.claim_id = occurrences.claim_id and occurrences.occurrence_code = '51'
    qualify row_number() over (
        partition by chosen.program, chosen.claim_id
        order by occurrences.occurrence_date <= chosen.thru_date desc nulls last, occurrences.occurrence_date desc
    ) = 1

)


select
    program,
    ccn,
    patient_id,
    month,
    claim_id,
    recency,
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
    has_frequent_code,
    case
        when ktv_date is null then true
        when valid_months is null then ktv_date not between month and thru_date
        else ktv_date < {{ add_months('thru_date', '-valid_months') }}
    end as is_expired,
    case
        when has_frequent_sessions or has_frequent_code then 'frequent_dialysis'
        when is_infrequent then 'infrequent_dialysis'
        when has_other_modality then 'claim_of_other_modality'
    end as set_aside_reason
from dated
