-- The first claim whose next 60 days average more than 0.2 sessions a day, over all the patient's claims.
-- Measures Manual v1.0, 3.1.3, ESRD QIP.
with claims as (

    select * from {{ ref('int_dialysis_claims') }}

),

sessions as (

    select * from {{ ref('int_modality_sessions') }}

),

rules as (

    select * from {{ ref('determination_rules') }}

),


claim_starts as (

    select distinct
        patient_id,
        from_date
    from claims

),


-- Sessions are counted in sevenths, as a peritoneal day is 3/7 of one. Each claim adds a mark on its
-- first day and one on the day after its window, so that one running total gives every window's sum.
timeline as (

    select
        claims.patient_id,
        coalesce(sessions.service_date, claims.from_date) as event_date,
        sessions.sessions * case when sessions.modality in ('pd', 'other_pd') then 3 else 7 end as sevenths,
        cast(null as date) as from_date
    from sessions
    inner join claims on sessions.scope_claim_id = claims.claim_id
    where sessions.scope = 'claim'

    union all

    select
        patient_id,
        from_date as event_date,
        0 as sevenths,
        from_date
    from claim_starts

    union all

    select
        claim_starts.patient_id,
        {{ add_days('claim_starts.from_date', 'rules.chronic_window_days') }} as event_date,
        0 as sevenths,
        claim_starts.from_date
    from claim_starts
    cross join rules

),


marks as (

    select
        patient_id,
        from_date,
        sum(sevenths) over (partition by patient_id order by event_date, sevenths) as sevenths_before
    from timeline
    qualify from_date is not null

),


windows as (

    select
        patient_id,
        from_date,
        max(sevenths_before) - min(sevenths_before) as sevenths
    from marks
    group by patient_id, from_date

)


select
    windows.patient_id,
    min(windows.from_date) as chronic_claim_date
from windows
cross join rules
where windows.sevenths > 7 * rules.chronic_window_days * rules.chronic_sessions_per_day
group by windows.patient_id
