-- A separate, small group of synthetic patients in 2007 and 2010, the two years of PY2012.
with facilities as (

    select * from {{ ref('demo_true_facilities') }}

),


patients as (

    select
        numbers.n as patient_number,
        facilities.ccn,
        facilities.ktv_failure_rate,
        concat('SYNE', lpad(cast(numbers.n as string), 6, '0')) as patient_id,
        cast(2007 + 3 * (numbers.n % 2) as integer) as year,
        11.4 + 0.3 * facilities.experience + 0.7 * {{ bell('usual hemoglobin', 'numbers.n') }} as usual_hemoglobin
    from range({{ [demo_patient_count() // 12, 600] | min }}) as numbers (n)
    inner join facilities on cast(floor(numbers.n / 60) as integer) = facilities.facility_number

),


months as (

    select
        patients.*,
        concat('E', patients.patient_number, '-', numbers.n) as claim_id,
        make_date(patients.year, cast(numbers.n as integer), 1) as from_date
    from patients
    cross join range(7, 13) as numbers (n)

)


select
    claim_id,
    patient_number,
    patient_id,
    ccn,
    from_date,
    last_day(from_date) as thru_date,
    cast(usual_hemoglobin + 0.5 * {{ bell('early hemoglobin', 'claim_id') }} as decimal(4, 1)) as hemoglobin,
    case when {{ uniform('urr', 'patient_number') }} < 3 * ktv_failure_rate then 'G2' else 'G4' end as urr_modifier
from months
