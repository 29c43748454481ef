-- Each domain's score from 0 to 100, unrounded. Measures Manual v1.0, 4.2.1 and 4.2.2.
with weights as (

    select * from {{ ref('int_qip_weights') }}

),

domains as (

    select * from {{ ref('qip_domains') }}

)


select
    weights.scenario,
    weights.payment_year,
    weights.ccn,
    weights.domain,
    domains.domain_weight,
    count(*) as scored_measures,
    cast(0.1 * sum(weights.weight * weights.score) as decimal(20, 13)) as score
from weights
inner join domains on weights.payment_year = domains.payment_year and weights.domain = domains.domain
where domains.rules = {{ chosen_rules() }}
group by all
