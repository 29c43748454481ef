-- CMS's file as measure results. A printed score is taken only where the file lacks what it came from:
-- a reporting measure's counts, a zero for not reporting, or an exclusion for which it gives no ground.
with printed as (

    select * from {{ ref('int_qip_file_measures') }}

),

qip_measures as (

    select * from {{ ref('qip_measures') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


with_rules as (

    select
        printed.*,
        qip_measures.scoring,
        qip_measures.has_unpublished_eligibility,
        measures.unit,
        coalesce(parent.score, printed.score) as deciding_score,
        coalesce(parent.has_too_few_units, printed.has_too_few_units) as is_too_small,
        coalesce(parent.units, printed.units) as deciding_units
    from printed
    inner join qip_measures
        on printed.payment_year = qip_measures.payment_year and printed.measure_id = qip_measures.measure_id
    inner join measures on printed.measure_id = measures.measure_id
    -- A survey's components have no score or count of their own.
    left join printed as parent
        on
            printed.payment_year = parent.payment_year
            and printed.ccn = parent.ccn
            and qip_measures.part_of = parent.measure_id
            and not printed.has_score_column
    where qip_measures.scoring != 'patient_weighted_topic'

)


select
    payment_year,
    ccn,
    measure_id,
    rate,
    baseline_rate,
    deciding_units as units,
    case when rate is null then score end as score,
    case
        when deciding_score is not null and (rate is not null or score is not null) then null
        when is_too_small and deciding_score is null then concat('too_few_', unit)
        when deciding_score is null and (rate is null or has_unpublished_eligibility) then 'not_scored_by_cms'
    end as reason
from with_rules
