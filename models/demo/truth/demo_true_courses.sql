-- Where each synthetic patient starts, where they may move, and how their dialysis ends.
with patients as (

    select * from {{ ref('demo_true_patients') }}

),

facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


drawn as (

    select
        *,
        case
            when entry_age < 18 then least({{ demo_facility_count() - 1 }}, 5)
            else {{ pick_facility('first facility', 'patient_number') }}
        end as first_pick,
        {{ pick_facility('second facility', 'patient_number') }} as second_pick,
        {{ uniform('change', 'patient_number') }} < 0.25 as changes_modality,
        1 + floor(2400 * {{ waiting_time('move', 'patient_number') }}) as days_to_move,
        1 + floor(8000 * {{ waiting_time('exit', 'patient_number') }}) as days_to_exit,
        {{ uniform('exit reason', 'patient_number') }} as exit_draw,
        365.25 * {{ waiting_time('death', 'patient_number') }} / deaths_a_year as days_of_life
    from patients

),


-- A facility that has not opened yet sends its patients to its neighbour.
placed as (

    select
        drawn.*,
        drawn.first_pick - cast(one.certified_date > drawn.entry_date as integer) as first_facility,
        drawn.second_pick
        - cast(two.certified_date > {{ add_days('drawn.entry_date', 'drawn.days_to_move') }} as integer) as move_pick
    from drawn
    inner join facilities as one on drawn.first_pick = one.facility_number
    inner join facilities as two on drawn.second_pick = two.facility_number

),


timed as (

    select
        placed.*,
        two.facility_number as second_facility,
        {{ uniform('modality', 'placed.patient_number') }}
        < case when placed.entry_age < 18 then 0.5 else one.pd_share end as starts_on_pd,
        floor(case
            when placed.days_of_life < placed.days_to_move * exp(one.mortality_effect)
                then placed.days_of_life / exp(one.mortality_effect)
            else
                placed.days_to_move
                + (placed.days_of_life - placed.days_to_move * exp(one.mortality_effect)) / exp(two.mortality_effect)
        end) as days_to_death
    from placed
    inner join facilities as one on placed.first_facility = one.facility_number
    inner join facilities as two
        on two.facility_number = case when placed.changes_modality then placed.first_facility else placed.move_pick end

)


select
    patient_number,
    first_facility,
    second_facility,
    starts_on_pd,
    changes_modality,
    {{ add_days('entry_date', 'days_to_move') }} as move_date,
    least({{ add_days('entry_date', 'least(days_to_death, days_to_exit)') }}, {{ open_end() }}) as exit_date,
    case
        when days_to_death <= days_to_exit then 'death'
        when exit_draw < 0.75 then 'transplant'
        when exit_draw < 0.9 then 'recovery'
        else 'lost_to_follow_up'
    end as exit_reason
from timed
