-- Each facility's score in every domain that it has one in. Measures Manual v1.0, 4.2.1 and 4.2.2.
with weights as (

    select * from {{ ref('int_qip_weights') }}

)


select
    payment_year,
    ccn,
    domain,
    count(*) as scored_measures,
    {{ exact('0.1 * sum(share * score)') }} as score,
    {{ exact('sum(weight)') }} as weight
from weights
where scenario = 'computed'
group by payment_year, ccn, domain
