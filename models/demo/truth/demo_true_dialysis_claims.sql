-- Synthetic dialysis claims. Some months are split in two, some claims are replaced or voided, and some
-- patients dialyze for a few days away from home.
with months as (

    select * from {{ ref('demo_true_months') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


drawn as (

    select
        *,
        {{ uniform('billing', 'month_id') }} as billing_draw,
        day(first_day) < 10 and day(final_day) > 25 as is_full_month
    from months
    where has_medicare

),


-- Each month gets the claims whose range of the billing draw it falls in.
kinds as (

    select *
    from (
        values
        ('a', 0.10, 1.00, '721', 1, 31, 10, null, false),
        ('b', 0.00, 0.05, '722', 1, 15, 10, null, false),
        ('c', 0.00, 0.05, '724', 16, 31, 10, null, false),
        ('d', 0.05, 0.09, '721', 1, 31, 10, null, false),
        ('e', 0.05, 0.07, '727', 1, 31, 40, 'd', false),
        ('f', 0.07, 0.085, '727', 1, 31, 40, null, false),
        ('g', 0.085, 0.09, '728', 1, 31, 30, 'd', false),
        ('h', 0.09, 0.10, '721', 1, 24, 10, null, false),
        ('i', 0.09, 0.10, '721', 25, 31, 10, null, true)
    ) as kinds (kind, low, high, bill_type, from_day, thru_day, days_to_process, replaces, is_visit)

),


claims as (

    select
        drawn.patient_number,
        drawn.patient_id,
        drawn.modality,
        drawn.sessions_per_week,
        drawn.lasting_access,
        drawn.access_date,
        drawn.month,
        kinds.kind,
        kinds.bill_type,
        kinds.days_to_process,
        concat('D', drawn.month_id, kinds.kind) as claim_id,
        case when kinds.replaces is not null then concat('D', drawn.month_id, kinds.replaces) end as original_claim_id,
        case
            when kinds.is_visit then drawn.facility_number - drawn.facility_number % 2
            else drawn.facility_number
        end as facility_number,
        greatest(drawn.first_day, {{ add_days('drawn.month', 'kinds.from_day - 1') }}) as from_date,
        least(drawn.final_day, {{ add_days('drawn.month', 'kinds.thru_day - 1') }}) as thru_date
    from drawn
    inner join kinds on drawn.billing_draw >= kinds.low and drawn.billing_draw < kinds.high
    where drawn.is_full_month or not kinds.is_visit

),


billed as (

    select
        claims.*,
        coalesce(case when year(claims.month) < 2015 then facilities.old_ccn end, facilities.ccn) as ccn,
        facilities.lapse_rate,
        {{ uniform('ktv', 'claims.claim_id') }}
        / (facilities.ktv_failure_rate * case when claims.modality = 'pd' then 3 else 1 end)
        / power(1.25, 2016 - year(claims.month)) as ktv_draw,
        {{ uniform('detail', 'claims.claim_id') }} as detail_draw,
        {{ uniform('lapse', 'claims.claim_id') }} as lapse_draw
    from claims
    inner join facilities on claims.facility_number = facilities.facility_number
    where claims.from_date <= claims.thru_date and claims.from_date >= facilities.certified_date

)


select
    claim_id,
    original_claim_id,
    patient_number,
    patient_id,
    ccn,
    bill_type,
    from_date,
    thru_date,
    modality,
    sessions_per_week,
    {{ add_days('thru_date', 'days_to_process') }} as processed_date,
    case
        when modality = 'pd' or lapse_draw > 0.995 then null
        when from_date < access_date then 'V5'
        else lasting_access
    end as access_modifier,
    case when modality != 'pd' and lapse_draw between 0.98 and 0.995 then 'V7' end as second_modifier,
    cast(case
        when sessions_per_week = 5 then 8.88
        when ktv_draw < 0.2 or (kind = 'd' and detail_draw < 0.5) then 9.99
        when ktv_draw < 0.25 then null
        when ktv_draw < 0.3 then 0.3
        when ktv_draw < 0.9 then 0.8 + 0.39 * detail_draw
        when modality = 'pd' then 1.8 + 1.2 * detail_draw
        else 1.2 + 0.8 * detail_draw
    end as decimal(5, 2)) as ktv,
    case
        when ktv_draw between 0.9 and 1 then {{ add_days('from_date', -200) }}
        when modality = 'pd' then {{ add_days('from_date', '-80 * detail_draw') }}
        else from_date
    end as ktv_date,
    cast(case
        when lapse_draw < 0.1 * lapse_rate then null
        when lapse_draw < 0.2 * lapse_rate then 99.99
        else round(9 + 3.4 * detail_draw, 1)
    end as decimal(5, 2)) as hemoglobin
from billed
