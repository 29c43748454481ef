-- Each scored measure's or topic's percent of its domain, once the weight of the unscored is shared out.
-- Measures Manual v1.0, 4.2.1 to 4.2.3. The second scenario weighs the scores that CMS printed.
{{ config(materialized='table') }}

with scores as (

    select * from {{ ref('int_qip_scores') }}

),

printed as (

    select * from {{ ref('int_qip_file_measures') }}

),

qip_measures as (

    select * from {{ ref('qip_measures') }}

),

domains as (

    select * from {{ ref('qip_domains') }}

),


scenarios as (

    select
        'computed' as scenario,
        payment_year,
        ccn,
        measure_id,
        score
    from scores
    union all
    select
        'published' as scenario,
        payment_year,
        ccn,
        measure_id,
        cast(score as integer) as score
    from printed

),


items as (

    select
        scenarios.*,
        qip_measures.domain,
        qip_measures.subdomain,
        domains.redistribution,
        domains.rounds_weights,
        {{ exact('qip_measures.weight') }} as base_weight,
        sum(case when scenarios.score is not null then {{ exact('qip_measures.weight') }} else 0 end) over (
            partition by scenarios.scenario, scenarios.payment_year, scenarios.ccn, qip_measures.subdomain
        ) as subdomain_scored_weight,
        row_number() over (
            partition by scenarios.scenario, scenarios.payment_year, scenarios.ccn, qip_measures.subdomain
            order by scenarios.measure_id
        ) = 1 as opens_subdomain
    from scenarios
    inner join qip_measures
        on scenarios.payment_year = qip_measures.payment_year and scenarios.measure_id = qip_measures.measure_id
    inner join domains on qip_measures.payment_year = domains.payment_year and qip_measures.domain = domains.domain
    where qip_measures.weight is not null and domains.rules = {{ chosen_rules() }}

),


totals as (

    select
        *,
        count(score) over in_domain as scored_items,
        count_if(opens_subdomain and subdomain_scored_weight > 0) over in_domain as scored_subdomains,
        sum(case when score is null then base_weight else 0 end) over in_domain as unscored_weight,
        sum(
            case when redistribution = 'subdomain' and subdomain_scored_weight = 0 then base_weight else 0 end
        ) over in_domain as empty_subdomain_weight
    from items
    window in_domain as (partition by scenario, payment_year, ccn, domain)

),


-- An empty subdomain's weight goes equally to the other subdomains, and within each in proportion.
-- Any other unscored weight goes equally to the scored. Both shares are put over one denominator.
fractions as (

    select
        *,
        (scored_items * base_weight + unscored_weight - empty_subdomain_weight)
        * scored_subdomains * subdomain_scored_weight
        + scored_items * empty_subdomain_weight * base_weight as weight_numerator,
        scored_items * scored_subdomains * subdomain_scored_weight as weight_denominator
    from totals
    where score is not null

)


select
    scenario,
    payment_year,
    ccn,
    domain,
    measure_id,
    score,
    cast(case
        when rounds_weights then {{ round_half_up('weight_numerator', 'weight_denominator', 2) }}
        else {{ round_half_up('weight_numerator', 'weight_denominator', 12) }}
    end as decimal(20, 12)) as weight
from fractions
