-- Each patient's first year of dialysis, in or out of the SWR with its reason. Time at risk ends with a listing, a
-- transplant or death. A deceased donor's kidney goes only to a listed patient, so a transplant with no listing before
-- it is taken as a living donor's. Guide to the Dialysis Facility Reports for FY 2021, rows 6h to 6j.
{{ config(materialized='table') }}

with forms as (

    select * from {{ ref('int_first_medical_evidence') }}

),

starts as (

    select * from {{ ref('int_esrd_starts') }}

),

patients as (

    select * from {{ ref('stg_patients') }}

),

stays as (

    select * from {{ ref('stg_facility_stays') }}

),

waitlistings as (

    select * from {{ ref('stg_waitlistings') }}

),

transplants as (

    select * from {{ ref('int_transplants') }}

),

deaths as (

    select * from {{ ref('int_deaths') }}

),

homes as (

    select * from {{ ref('stg_nursing_home_stays') }}

),

claims as (

    select * from {{ ref('stg_claims') }}

),

rate_records as (

    select * from {{ ref('int_rate_records') }}

),

rules as (

    select * from {{ ref('adjustment_rules') }}

),


follow_up as (

    select least(last_day(max(last_month)), {{ date_var('data_through') }}) as last_date
    from rate_records
    where measure_id = 'pppw'
    having count(*) > 0

),


-- A form that names no facility takes the one that had the patient that day.
incident as (

    select
        starts.patient_id,
        coalesce(forms.dialysis_start_date, starts.esrd_start_date) as start_date,
        forms.dialysis_start_date is not null as has_form,
        coalesce(forms.ccn, min(stays.ccn)) as ccn
    from starts
    left join forms on starts.patient_id = forms.patient_id
    left join stays
        on
            starts.patient_id = stays.patient_id
            and coalesce(forms.dialysis_start_date, starts.esrd_start_date)
            between stays.admit_date and coalesce(stays.discharge_date, {{ open_end() }})
    where starts.program = 'dfc'
    group by starts.patient_id, starts.esrd_start_date, forms.dialysis_start_date, forms.ccn

),


events as (

    select
        patient_id,
        'listing' as kind,
        listed_date as event_date
    from waitlistings
    union all
    select
        patient_id,
        'transplant' as kind,
        transplant_date as event_date
    from transplants
    union all
    select
        patient_id,
        'nursing_home' as kind,
        start_date as event_date
    from homes
    union all
    select
        claims.patient_id,
        'hospice' as kind,
        claims.from_date as event_date
    from claims
    inner join incident on claims.patient_id = incident.patient_id
    where claims.claim_type = 'hospice' and incident.start_date between claims.from_date and claims.thru_date

),


firsts as (

    select
        patient_id,
        min(case when kind = 'listing' then event_date end) as listed_date,
        min(case when kind = 'transplant' then event_date end) as transplant_date,
        min(case when kind = 'nursing_home' then event_date end) as nursing_home_date,
        bool_or(kind = 'hospice') as is_in_hospice
    from events
    group by patient_id

),


followed as (

    select
        incident.*,
        firsts.listed_date,
        firsts.transplant_date,
        firsts.nursing_home_date,
        firsts.is_in_hospice,
        rules.swr_age_limit,
        cast({{ completed_years('patients.birth_date', 'incident.start_date') }} as integer) as age,
        least(
            firsts.listed_date,
            firsts.transplant_date,
            deaths.death_date,
            {{ add_months('incident.start_date', 'rules.swr_months') }},
            follow_up.last_date
        ) as end_date
    from incident
    cross join rules
    inner join follow_up on incident.start_date <= follow_up.last_date
    left join patients on incident.patient_id = patients.patient_id
    left join firsts on incident.patient_id = firsts.patient_id
    left join deaths on incident.patient_id = deaths.patient_id

),


judged as (

    select
        *,
        case
            when not has_form then 'no_medical_evidence'
            when ccn is null then 'first_facility_unknown'
            when age is null or age < 0 then 'age_unknown'
            when age >= swr_age_limit then 'aged_75_or_over'
            when listed_date < start_date then 'listed_before_dialysis'
            when transplant_date < start_date then 'transplant_before_dialysis'
            when end_date < start_date then 'died_before_dialysis'
            when nursing_home_date <= start_date then 'in_nursing_home'
            when is_in_hospice then 'in_hospice'
        end as reason
    from followed

)


select
    patient_id,
    ccn,
    start_date,
    age,
    case when reason is null then {{ days_between('start_date', 'end_date') }} + 1 end as days_at_risk,
    case
        when reason is null then cast(coalesce(least(listed_date, transplant_date) = end_date, false) as integer)
    end as events,
    reason
from judged
