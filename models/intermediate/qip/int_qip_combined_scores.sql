-- A topic is its measures' mean, weighted by patients; ICH CAHPS is the plain mean of its six components.
-- Measures Manual v1.0, 4.1.3 and 4.1.4. The second scenario combines the scores that CMS printed.
with scores as (

    select * from {{ ref('int_qip_single_scores') }}

),

printed as (

    select * from {{ ref('int_qip_file_measures') }}

),

qip_measures as (

    select * from {{ ref('int_qip_measure_rules') }}

),


members as (

    select
        'computed' as scenario,
        payment_year,
        ccn,
        measure_id,
        units,
        score
    from scores
    where score_basis is distinct from 'not_reported'
    union all
    select
        'published' as scenario,
        payment_year,
        ccn,
        measure_id,
        units,
        score
    from printed

),


sums as (

    select
        members.scenario,
        members.payment_year,
        members.ccn,
        parent.measure_id,
        parent.scoring,
        count(*) as members,
        count(members.score) as scores,
        sum(members.score) as score_sum,
        sum(members.score * members.units) as weighted_sum,
        sum(case when members.score is not null then members.units end) as units,
        bool_and(members.score is null or members.units is not null) as has_all_units
    from members
    inner join qip_measures
        on members.payment_year = qip_measures.payment_year and members.measure_id = qip_measures.measure_id
    inner join qip_measures as parent
        on members.payment_year = parent.payment_year and qip_measures.part_of = parent.measure_id
    group by all

)


select
    scenario,
    payment_year,
    ccn,
    measure_id,
    case
        when scoring = 'mean_of_components' and scores < members then null
        when scoring = 'patient_weighted_topic' and has_all_units then {{ round_half_up('weighted_sum', 'units') }}
        else {{ round_half_up('score_sum', 'scores') }}
    end as score
from sums
where scores > 0
