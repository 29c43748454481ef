-- Final-action inpatient claims. The last four digits of a CCN give the kind of hospital: 0001 to 0879 is
-- short-term acute care and 1300 to 1399 critical access. Measures Manual v1.0, 2.12.2.5 and 3.2.1.
{{ config(materialized='table') }}

with claims as (

    select * from {{ ref('stg_claims') }}

)


select
    claim_id,
    patient_id,
    ccn,
    from_date,
    discharge_status,
    coalesce(admit_date, from_date) as admit_date,
    greatest(coalesce(discharge_date, thru_date), admit_date) as discharge_date,
    coalesce(
        length(ccn) = 6
        and translate(substr(ccn, 3), '0123456789', '') = ''
        and (substr(ccn, 3) between '0001' and '0879' or substr(ccn, 3) between '1300' and '1399'),
        false
    ) as is_acute_care
from claims
where claim_type = 'inpatient'
