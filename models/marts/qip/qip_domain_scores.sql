-- Each facility's score in every domain that it has one in. Measures Manual v1.0, 4.2.1 and 4.2.2.
with domain_scores as (

    select * from {{ ref('int_qip_domain_scores') }}

)


select
    payment_year,
    ccn,
    domain,
    scored_measures,
    {{ exact('score') }} as score,
    {{ exact('domain_weight') }} as weight
from domain_scores
where scenario = 'computed'
