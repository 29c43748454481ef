-- The synthetic stone patients' claims, each with one line.
with cases as (

    select * from {{ ref('demo_true_stone_cases') }}

),


menu as (

    select *
    from (
        values
        ('surgeon', 'carrier', 0, 0, null, 'N200', 520, 1.0, 0.0),
        ('assistant', 'carrier', 0, 0, null, 'N200', 90, 0.1, 0.0),
        ('theatre', 'outpatient', 0, 0, null, 'N200', 3300, 1.0, 0.0),
        ('stay', 'inpatient', 0, 3, '669', 'N200', 9000, 1.0, 0.0),
        ('nursing', 'snf', 3, 40, null, 'N200', 9000, 0.1, 0.0),
        ('heart', 'carrier', -60, 0, '99214', 'I509', 110, 1.0, 0.0),
        ('diabetes', 'carrier', -45, 0, '99213', 'E119', 75, 0.3, 0.0),
        ('consult', 'carrier', -12, 0, '99204', 'N200', 170, 0.9, 0.0),
        ('scan', 'outpatient', -9, 0, '74176', 'N200', 320, 0.4, 0.5),
        ('first_stent', 'outpatient', -20, 0, '52332', 'N132', 2400, 0.08, 0.35),
        ('stent_out', 'carrier', 10, 0, '52310', 'N200', 260, 0.4, 0.3),
        ('colic', 'outpatient', 4, 0, '99284', 'N23', 640, 0.07, 0.2),
        ('infection', 'inpatient', 12, 4, '690', 'N390', 5200, 0.02, 0.06),
        ('catheters', 'dme', 6, 0, 'A4351', 'R339', 140, 0.05, 0.0),
        ('cataract', 'carrier', 18, 0, '66984', 'H2511', 650, 0.04, 0.0)
    ) as menu (item, claim_type, day, days, code, diagnosis, price, chance, excess)

)


select
    cases.patient_id,
    concat(cases.patient_id, menu.item) as claim_id,
    menu.claim_type,
    menu.diagnosis,
    cases.tin,
    cases.place_of_service,
    case menu.claim_type
        when 'inpatient' then '010001'
        when 'outpatient' then '010001'
        when 'snf' then '015001'
    end as ccn,
    case menu.claim_type
        when 'inpatient' then '111'
        when 'outpatient' then '131'
        when 'snf' then '211'
    end as bill_type,
    {{ add_days('cases.surgery_date', 'menu.day') }} as from_date,
    {{ add_days('cases.surgery_date', 'menu.day + menu.days') }} as thru_date,
    case when menu.claim_type = 'inpatient' then menu.code end as drg,
    case when menu.days = 0 then coalesce(menu.code, cases.hcpcs_code) end as hcpcs_code,
    case when menu.item = 'colic' then '0450' end as revenue_code,
    case when menu.item = 'assistant' then 'AS' end as modifier,
    case when menu.item = 'assistant' then concat('8', substr(cases.npi, 2)) else cases.npi end as npi,
    case when menu.item = 'assistant' then '97' else '34' end as specialty,
    cast(menu.price * (0.9 + 0.2 * {{ uniform('price', 'cases.n, menu.item') }}) as decimal(9, 2)) as amount
from cases
cross join menu
where
    {{ uniform('stone service', 'cases.n, menu.item') }}
    < menu.chance + menu.excess * (cast(cases.is_expensive as integer) + 0.4 * cast(cases.has_heart_failure as integer))
    and case
        when menu.item in ('stay', 'nursing') then cases.place_of_service = '21'
        when menu.item = 'theatre' then cases.place_of_service != '21'
        else menu.item != 'heart' or cases.has_heart_failure
    end
