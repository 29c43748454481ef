-- What can be assigned to an episode: a line, or as line 0 a whole inpatient, SNF or home health claim.
-- A claim that Medicare refused, or that a plan paid, has no cost.
-- A rehabilitation hospital's number ends in 3025 to 3099, and a unit's has T or R third.
-- Measure Information Form, A.3.
{{ config(materialized='table') }}

with claims as (

    select * from {{ ref('int_episode_claims') }}

),

all_lines as (

    select * from {{ ref('stg_claim_lines') }}

),

unpriced as (

    select * from {{ ref('int_unpriced_lines') }}

),

diagnoses as (

    select * from {{ ref('stg_claim_diagnoses') }}

),

surgical_drgs as (

    select * from {{ ref('surgical_drgs') }}

),


-- Revenue center 0001 is the total of the other lines.
lines as (

    select
        all_lines.*,
        coalesce(unpriced.amount, all_lines.standardized_amount) as amount,
        unpriced.claim_id is not null as is_estimated
    from all_lines
    left join unpriced on all_lines.claim_id = unpriced.claim_id and all_lines.line_number = unpriced.line_number
    where all_lines.claim_id in (select claims.claim_id from claims)
    qualify
        (all_lines.revenue_code is distinct from '0001')
        or not bool_or(
            (all_lines.revenue_code is distinct from '0001')
            and coalesce(unpriced.amount, all_lines.standardized_amount) is not null
        ) over (partition by all_lines.claim_id)

),


line_sums as (

    select
        claim_id,
        sum(amount) as amount,
        bool_or(revenue_code like '045%' or revenue_code = '0981') as is_emergency
    from lines
    group by claim_id

),


principal as (

    select
        claim_id,
        code
    from diagnoses
    where claim_id in (select claims.claim_id from claims)
    qualify row_number() over (partition by claim_id order by sequence asc nulls last, code asc) = 1

)


select
    claims.patient_id,
    claims.claim_id,
    lines.line_number,
    claims.claim_type,
    claims.ccn,
    case
        when claims.claim_type = 'dme' then 'dme'
        when line_sums.is_emergency or lines.place_of_service = '23' then 'ed'
        else 'op'
    end as category,
    coalesce(lines.service_date, claims.from_date) as service_date,
    coalesce(lines.service_date, claims.from_date) as last_date,
    lines.hcpcs_code as code,
    coalesce(lines.diagnosis_code, principal.code) as diagnosis,
    case when claims.is_unpaid then 0 else lines.amount end as amount,
    lines.is_estimated
from claims
inner join lines on claims.claim_id = lines.claim_id
inner join line_sums on claims.claim_id = line_sums.claim_id
left join principal on claims.claim_id = principal.claim_id
where claims.claim_type in ('carrier', 'outpatient', 'dme')

union all

select
    claims.patient_id,
    claims.claim_id,
    0 as line_number,
    claims.claim_type,
    claims.ccn,
    case
        when claims.claim_type = 'snf' then 'snf'
        when claims.claim_type = 'home_health' then 'hh'
        when {{ ccn_between('claims.ccn', '3025', '3099') }} or substr(claims.ccn, 3, 1) in ('T', 'R') then 'irf'
        when surgical_drgs.first_drg is not null then 'ip_surgical'
        else 'ip_medical'
    end as category,
    claims.claim_date as service_date,
    claims.thru_date as last_date,
    claims.drg as code,
    principal.code as diagnosis,
    case when claims.is_unpaid then 0 else coalesce(claims.standardized_amount, line_sums.amount) end as amount,
    false as is_estimated
from claims
left join line_sums on claims.claim_id = line_sums.claim_id
left join principal on claims.claim_id = principal.claim_id
left join surgical_drgs on claims.drg between surgical_drgs.first_drg and surgical_drgs.last_drg
where claims.claim_type in ('inpatient', 'snf', 'home_health')
