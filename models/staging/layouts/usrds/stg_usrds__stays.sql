-- A stay for each period of dialysis at a facility. The period that begins the next day says why it ended.
-- USRDS has sessions a week only on the Medical Evidence form, so the latest form's stand in for in-center stays.
-- USRDS Researcher's Guide 2024, Appendix B, RXHIST and MEDEVID.
with periods as (

    select * from {{ ref('stg_usrds__periods') }}

),

forms as (

    select * from {{ ref('base_usrds_forms') }}

),

sequels as (

    select
        patient_id,
        start_date,
        max(stop_reason) as stop_reason,
        max(case when is_dialysis then ccn end) as ccn
    from periods
    group by patient_id, start_date

),

prescriptions as (

    select
        patient_id,
        sessions_per_week,
        row_number() over (
            partition by patient_id
            order by coalesce(form_date, dialysis_start_date) desc nulls last, sessions_per_week desc
        ) as recency
    from forms
    where sessions_per_week > 0

)

select
    periods.patient_id,
    periods.ccn,
    periods.start_date as admit_date,
    -- A discharge for a transplant or a death is read as that event's date.
    case when sequels.stop_reason = 'transplant' then sequels.start_date else periods.end_date end as discharge_date,
    case when periods.start_day = 1 then 'new_patient' end as admit_reason,
    case
        when periods.death = '1' then 'death'
        when sequels.stop_reason != 'death' then sequels.stop_reason
        when sequels.ccn != periods.ccn then 'transfer'
    end as discharge_reason,
    periods.modality,
    case when periods.modality = 'in_center_hd' then prescriptions.sessions_per_week end as sessions_per_week,
    coalesce(periods.modality = 'in_center_hd' and prescriptions.recency = 1, false) as sessions_are_estimated,
    periods.source_file,
    periods.source_row
from periods
left join sequels
    on periods.patient_id = sequels.patient_id and sequels.start_date = {{ add_days('periods.end_date', 1) }}
left join prescriptions on periods.patient_id = prescriptions.patient_id and prescriptions.recency = 1
where periods.is_dialysis and periods.ccn is not null
