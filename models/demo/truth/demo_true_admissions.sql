-- Synthetic hospital stays. After each, the next comes within 30 days with the planted chance of readmission,
-- or else after a wait that gives the patient their planted rate of admissions.
with stays as (

    select * from {{ ref('demo_true_stays') }}

),

patients as (

    select * from {{ ref('demo_true_patients') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


spells as (

    select
        stays.spell_id,
        stays.patient_number,
        stays.patient_id,
        stays.facility_number,
        -- Admissions go on through the next January, to follow up December's discharges.
        {{ add_days('stays.end_date', 'case when stays.end_reason is null then 31 else 0 end') }} as end_date,
        stays.end_reason,
        greatest(stays.start_date, make_date({{ demo_first_claim_year() }}, 1, 1)) as start_date,
        365.25 / (patients.admissions_a_year * exp(facilities.admission_effect)) as cycle_days,
        -1.7 + 0.25 * cast(patients.is_female as integer) + facilities.readmission_effect as readmission_odds,
        0.7 * patients.transfusions_a_year * exp(facilities.transfusion_effect - facilities.admission_effect)
        / patients.admissions_a_year as transfusion_chance
    from stays
    inner join patients on stays.patient_number = patients.patient_number
    inner join facilities on stays.facility_number = facilities.facility_number
    where stays.has_medicare and year(stays.end_date) >= {{ demo_first_claim_year() }}

),


numbered as (

    select
        spells.*,
        numbers.n as position,
        cast(floor(spells.facility_number / 2) as integer)
        + {{ pick('hospital', "spells.spell_id, '-', numbers.n", 4) }} as hospital_number,
        concat(spells.spell_id, '-', numbers.n) as admission_id
    from spells
    inner join range(60) as numbers (n)
        on numbers.n < 8 + 2 * (400 + {{ days_between('spells.start_date', 'spells.end_date') }}) / spells.cycle_days

),


drawn as (

    select
        *,
        1 + {{ pick('length', 'admission_id', 10) }} as length_of_stay,
        0.2 * {{ bell('hospital effect', 'hospital_number') }} as hospital_effect,
        1 / (1 + exp(-readmission_odds - 0.3 * 1.75)) as usual_chance
    from numbered

),


spaced as (

    select
        *,
        length_of_stay + case
            when
                {{ uniform('readmitted', 'admission_id') }}
                < 1
                / (1 + exp(-readmission_odds - 0.3 * ln(1 + length_of_stay) - hospital_effect))
                then 4 + {{ pick('return', 'admission_id', 27) }}
            else 31 + floor(
                greatest(1, (cycle_days - 5 - 17 * usual_chance) / (1 - usual_chance) - 31)
                * {{ waiting_time('return', 'admission_id') }}
            )
        end as days_to_next
    from drawn

),


-- The sequence starts 400 days early, so that it has settled by the time the spell begins.
dated as (

    select
        *,
        {{ add_days(
            'start_date', 'sum(days_to_next) over (partition by spell_id order by position) - days_to_next - 400'
        ) }} as admit_date
    from spaced

),


admissions as (

    select
        *,
        least({{ add_days('admit_date', 'length_of_stay') }}, end_date) as discharge_date,
        {{ uniform('course', 'admission_id') }} as course_draw
    from dated
    where admit_date between start_date and end_date

)


select
    concat('I', admission_id) as claim_id,
    patient_number,
    patient_id,
    admit_date,
    discharge_date,
    {{ demo_ccn('hospital_number', 1) }} as ccn,
    case
        when discharge_date = end_date and end_reason = 'death' then '20'
        when course_draw < 0.015 then '07'
        when course_draw < 0.2 then '03'
        else '01'
    end as discharge_status,
    course_draw > 0.96 and discharge_date > admit_date as starts_elsewhere,
    {{ pick('diagnosis', 'admission_id', 100) }} as diagnosis_draw,
    {{ uniform('transfused', 'admission_id') }} < transfusion_chance as is_transfused
from admissions
