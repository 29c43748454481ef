-- A topic is its measures' mean, weighted by patients; ICH CAHPS is the plain mean of its six components.
-- Measures Manual v1.0, 4.1.3 and 4.1.4. The NHSN topic has fixed weights. The second scenario combines the scores
-- that CMS printed.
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


weighted as (

    select
        members.*,
        parent.measure_id as topic_id,
        parent.scoring,
        {{ weight_in_topic('parent.scoring', 'members.units', 'qip_measures.topic_weight') }} as weight,
        printed.score as printed_score,
        {{ lacks_printed_count('printed') }} as lacks_count
    from members
    inner join qip_measures
        on members.payment_year = qip_measures.payment_year and members.measure_id = qip_measures.measure_id
    inner join qip_measures as parent
        on members.payment_year = parent.payment_year and qip_measures.part_of = parent.measure_id
    left join printed
        on
            members.payment_year = printed.payment_year
            and members.ccn = printed.ccn
            and members.measure_id = printed.measure_id

),


sums as (

    select
        scenario,
        payment_year,
        ccn,
        topic_id as measure_id,
        scoring,
        min(score) as lowest,
        max(score) as highest,
        case
            when scoring = 'mean_of_components' and count(score) < count(*) then null
            else {{ topic_score('score', 'weight') }}
        end as score,
        bool_and(score is null or weight is not null) as has_weights,
        bool_and(score is not distinct from printed_score) and bool_or(score is not null and lacks_count)
            as is_printed_without_counts
    from weighted
    group by scenario, payment_year, ccn, topic_id, scoring
    having count(score) > 0

),


-- Where CMS's file lacks the counts that weight a topic, its score is taken, if some weights could give it.
judged as (

    select
        sums.*,
        printed.score as printed_score,
        coalesce(
            sums.scoring = 'patient_weighted_topic'
            and sums.is_printed_without_counts
            and {{ some_weights_give('printed.score', 'sums.lowest', 'sums.highest') }}
            and (not sums.has_weights or printed.score != sums.score),
            false
        ) as is_published
    from sums
    left join printed
        on sums.payment_year = printed.payment_year and sums.ccn = printed.ccn and sums.measure_id = printed.measure_id

)


select
    scenario,
    payment_year,
    ccn,
    measure_id,
    case when is_published and scenario = 'computed' then cast(printed_score as bigint) else score end as score,
    is_published,
    has_weights
from judged
