-- The hospitals in each program and year, their payments, and why any is outside the program.
-- A CCN starts with 21 or 80 in Maryland and 40 or 84 in Puerto Rico, and ends in 1300 to 1399 for critical access.
-- The other ranges are long-term care, rehabilitation, children's and psychiatric hospitals.
-- A payment that the user does not give is the estimate of the nearest year, or of the later of two as near.
{{ config(materialized='table') }}

with results as (

    select * from {{ ref('int_hospital_results') }}

),

printed as (

    select * from {{ ref('int_hospital_file_values') }}

),

hospitals as (

    select * from {{ ref('stg_hospitals') }}

),

payments as (

    select * from {{ ref('stg_hospital_payments') }}

),

estimates as (

    select * from {{ ref('hospital_payment_estimates') }}

),

cancer_hospitals as (

    select * from {{ ref('cancer_hospitals') }}

),

exclusions as (

    select * from {{ ref('hospital_exclusions') }}

),


listed as (

    select
        program,
        fiscal_year,
        ccn,
        origin
    from results
    union all
    select
        program,
        fiscal_year,
        ccn,
        'cms_file' as origin
    from printed
    where program != 'hai'

),


participants as (

    select
        program,
        fiscal_year,
        ccn,
        bool_or(bool_or(origin = 'cms_file')) over (partition by program, fiscal_year) as is_from_file
    from listed
    group by program, fiscal_year, ccn

),


nearest_estimates as (

    select
        participants.program,
        participants.fiscal_year,
        participants.ccn,
        estimates.fiscal_year as estimate_year,
        estimates.base_operating_payments,
        estimates.total_payments
    from participants
    inner join estimates on participants.ccn = estimates.ccn and estimates.base_operating_payments is not null
    qualify row_number() over (
        partition by participants.program, participants.fiscal_year, participants.ccn
        order by abs(estimates.fiscal_year - participants.fiscal_year) asc, estimates.fiscal_year desc
    ) = 1

),


described as (

    select
        participants.*,
        coalesce(payments.base_operating_payments, nearest_estimates.base_operating_payments)
            as base_operating_payments,
        case
            when payments.total_payments is not null or nearest_estimates.ccn is null then payments.total_payments
            else greatest(nearest_estimates.total_payments, payments.base_operating_payments)
        end as total_payments,
        case when payments.base_operating_payments is null then nearest_estimates.estimate_year end
            as base_estimate_year,
        case when payments.total_payments is null then nearest_estimates.estimate_year end as total_estimate_year,
        payments.period_base_payments,
        coalesce(payments.dual_proportion, printed.dual_proportion) as dual_proportion,
        cast(coalesce(payments.peer_group, printed.peer_group) as integer) as peer_group,
        case
            when substr(participants.ccn, 3, 2) = '13' then 'critical_access'
            when
                cancer_hospitals.ccn is not null
                or {{ ccn_between('participants.ccn', '2000', '2299') }}
                or {{ ccn_between('participants.ccn', '3025', '3099') }}
                or {{ ccn_between('participants.ccn', '3300', '3399') }}
                or {{ ccn_between('participants.ccn', '4000', '4499') }}
                then 'not_ipps'
            else {{ excluded_place('participants.ccn', 'coalesce(hospitals.state, printed.state)') }}
        end as kind
    from participants
    left join cancer_hospitals on participants.ccn = cancer_hospitals.ccn
    left join hospitals on participants.ccn = hospitals.ccn
    left join payments on participants.ccn = payments.ccn and participants.fiscal_year = payments.fiscal_year
    left join nearest_estimates
        on
            participants.program = nearest_estimates.program
            and participants.fiscal_year = nearest_estimates.fiscal_year
            and participants.ccn = nearest_estimates.ccn
    left join printed
        on
            participants.program = printed.program
            and participants.fiscal_year = printed.fiscal_year
            and participants.ccn = printed.ccn
            and printed.measure_id is null

)


select
    described.program,
    described.fiscal_year,
    described.ccn,
    described.is_from_file,
    described.base_operating_payments,
    described.total_payments,
    described.period_base_payments,
    described.dual_proportion,
    described.peer_group,
    exclusions.reason,
    described.base_estimate_year,
    described.total_estimate_year
from described
left join exclusions on described.program = exclusions.program and described.kind = exclusions.reason
