-- Which measure costs each facility the most points of its total?
{{ config(enabled=computes('qip')) }}

select
    payment_year,
    ccn,
    measure_id,
    score,
    weight * (10 - score) / 10 as points_lost
from {{ ref('qip_measure_scores') }}
where weight > 0 and score < 10
qualify row_number() over (partition by payment_year, ccn order by weight * (10 - score) desc, measure_id asc) = 1
order by payment_year, ccn
