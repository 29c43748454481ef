-- Each synthetic patient's one or two spells of treatment.
with patients as (

    select * from {{ ref('demo_true_patients') }}

),

courses as (

    select * from {{ ref('demo_true_courses') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


spells as (

    select
        courses.patient_number,
        1 as spell,
        courses.first_facility as facility_number,
        courses.starts_on_pd as is_pd,
        patients.esrd_start_date as start_date,
        least({{ add_days('courses.move_date', -1) }}, courses.exit_date) as end_date,
        case
            when courses.exit_date < courses.move_date then courses.exit_reason
            when courses.changes_modality then 'other'
            else 'transfer'
        end as end_reason
    from courses
    inner join patients on courses.patient_number = patients.patient_number

    union all

    select
        patient_number,
        2 as spell,
        second_facility as facility_number,
        changes_modality and not starts_on_pd as is_pd,
        move_date as start_date,
        exit_date as end_date,
        exit_reason as end_reason
    from courses
    where move_date <= least(exit_date, {{ demo_end() }})

),


drawn as (

    select
        *,
        concat(patient_number, '-', spell) as spell_id,
        {{ uniform('schedule', 'patient_number') }} as schedule_draw,
        {{ uniform('access', 'patient_number') }} as access_draw
    from spells

)


select
    drawn.spell_id,
    drawn.spell,
    drawn.patient_number,
    patients.patient_id,
    patients.has_medicare,
    drawn.facility_number,
    facilities.ccn,
    drawn.start_date,
    least(drawn.end_date, {{ demo_end() }}) as end_date,
    case when drawn.end_date <= {{ demo_end() }} then drawn.end_reason end as end_reason,
    case when drawn.is_pd then 'pd' when drawn.schedule_draw < 0.02 then 'home_hd' else 'in_center_hd' end as modality,
    case
        when drawn.is_pd then 7
        when drawn.schedule_draw between 0.01 and 0.025 then 5
        when drawn.schedule_draw > 0.99 then 2
        else 3
    end as sessions_per_week,
    case
        when drawn.access_draw < facilities.catheter_share then 'V5'
        when drawn.access_draw < facilities.catheter_share + 0.92 * facilities.fistula_share then 'V7'
        else 'V6'
    end as lasting_access,
    {{ add_days(
        'patients.esrd_start_date', pick('catheter days', 'drawn.patient_number', 300) ~ ' - 60'
    ) }} as access_date
from drawn
inner join patients on drawn.patient_number = patients.patient_number
inner join facilities on drawn.facility_number = facilities.facility_number
