-- Every hospital discharge: the facility it goes to, whether an unplanned readmission follows within 30 days,
-- and why it is not an index discharge. Measures Manual v1.0, 2.12.2.3 to 2.12.2.5.
{{ config(materialized='table') }}

with stays as (

    select * from {{ ref('int_hospital_stays') }}

),

episodes as (

    select * from {{ ref('int_acute_episodes') }}

),

spells as (

    select * from {{ ref('int_treatment_spells') }}

),

deaths as (

    select * from {{ ref('int_deaths') }}

),

patients as (

    select * from {{ ref('stg_patients') }}

),

ratio_years as (

    select * from {{ ref('int_ratio_years') }}

),

cancer_hospitals as (

    select * from {{ ref('cancer_hospitals') }}

),

rules as (

    select * from {{ ref('ratio_rules') }}

),


returns as (

    select
        stays.claim_id,
        min({{ days_between('stays.discharge_date', 'later.admit_date') }}) as days_to_any,
        min(
            case when not later.is_planned then {{ days_between('stays.discharge_date', 'later.admit_date') }} end
        ) as days_to_unplanned
    from stays
    inner join episodes as later on stays.patient_id = later.patient_id and stays.discharge_date < later.admit_date
    where later.opens_episode
    group by stays.claim_id

),


followed as (

    select
        stays.*,
        returns.days_to_any,
        coalesce(returns.days_to_unplanned <= rules.readmission_days, false) as is_readmitted,
        {{ days_between('stays.discharge_date', 'deaths.death_date') }} as days_to_death
    from stays
    cross join rules
    left join returns on stays.claim_id = returns.claim_id
    left join deaths on stays.patient_id = deaths.patient_id

)


select
    followed.claim_id,
    followed.patient_id,
    spells.ccn,
    followed.hospital_ccn,
    cast(year(followed.discharge_date) as integer) as year,
    followed.discharge_date,
    {{ days_between('followed.admit_date', 'followed.discharge_date') }} as days_in_hospital,
    followed.is_high_risk,
    followed.is_readmitted,
    case
        when ratio_years.year is null then 'outside_the_years_measured'
        when not followed.is_acute_care then 'not_an_acute_care_hospital'
        when followed.discharge_status = '20' or followed.days_to_death <= 0 then 'died_in_hospital'
        when followed.discharge_status = '30' then 'not_discharged'
        when spells.ccn is null then 'not_on_dialysis_at_discharge'
        when patients.birth_date is null then 'age_unknown'
        when followed.discharge_status = '07' then 'left_against_advice'
        when followed.discharge_status in ('02', '43', '66', '82', '85', '88', '94') then 'transferred'
        when not episodes.closes_episode and episodes.ends_elsewhere then 'transferred'
        when followed.hospital_ccn in (select {{ clean_ccn('cancer_hospitals.ccn') }} from cancer_hospitals)
            then 'cancer_hospital'
        when episodes.admission_number > rules.max_admissions then 'after_twelfth_admission'
        when followed.excluded_treatment is not null then followed.excluded_treatment
        when not episodes.closes_episode or followed.days_to_any <= rules.early_readmission_days
            then 'readmitted_within_3_days'
        when followed.days_to_death <= rules.readmission_days and not followed.is_readmitted then 'died_within_30_days'
    end as reason
from followed
cross join rules
left join episodes on followed.claim_id = episodes.claim_id
left join patients on followed.patient_id = patients.patient_id
left join spells
    on followed.patient_id = spells.patient_id and followed.discharge_date between spells.start_date and spells.end_date
left join ratio_years
    on
        ratio_years.measure_id = 'srr'
        and followed.discharge_date between ratio_years.start_date and ratio_years.end_date
