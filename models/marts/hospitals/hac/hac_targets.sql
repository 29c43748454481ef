-- The value of each measure that, alone, takes a hospital's total across the cut-off: the highest that ends its
-- penalty, or the lowest that brings one. The nation's figures stay as they are, and a score cannot pass its
-- winsorizing limit. Reference Guide, HAC Reduction Program.
with scores as (

    select * from {{ ref('hac_measure_scores') }}

),

totals as (

    select * from {{ ref('hac_total_scores') }}

),

cutoffs as (

    select * from {{ ref('int_hac_cutoffs') }}

),

standards as (

    select * from {{ ref('hac_standards') }}

),

bounds as (

    select * from {{ ref('int_hac_decile_bounds') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),


counted as (

    select
        *,
        cast(coalesce(z_score, points) as double) as score,
        {{ divide('domain_weight', 'count(*) over (partition by fiscal_year, ccn, domain)') }} as weight,
        count(z_score) over measure as hospitals,
        min(z_score) over measure as lowest_seen,
        max(z_score) over measure as highest_seen
    from scores
    where coalesce(z_score, points) is not null
    window measure as (partition by fiscal_year, measure_id)

),


weighted as (

    select
        *,
        weight / {{ steady_sum('weight', 'over hospital') }} as share,
        {{ steady_sum('weight * score', 'over hospital') }} / {{ steady_sum('weight', 'over hospital') }} as total
    from counted
    window hospital as (partition by fiscal_year, ccn)

),


-- A score under `edge` leaves no penalty. The total is rounded to eight places before it is compared.
edges as (

    select
        weighted.*,
        totals.is_penalized,
        totals.margin,
        totals.dollars_at_stake,
        totals.is_impact_estimate,
        totals.estimate_year,
        standards.lower_bound,
        standards.upper_bound,
        standards.mean,
        standards.sd,
        weighted.score
        + ((floor(cutoffs.penalized_above * 100000000) + 5e-1) / 1e8 - weighted.total) / weighted.share as edge,
        {%- for end, bound, points in [('lowest', 'lower_bound', 1), ('highest', 'upper_bound', 10)] %}
        cast(case
            when weighted.z_score is null then {{ points }}
            when weighted.hospitals >= years.min_national_hospitals and (standards.source is distinct from 'user')
                then weighted.{{ end }}_seen
            else {{ hac_z_score('standards.' ~ bound, 'standards') }}
        end as decimal(20, 6)) as {{ end }}_score,
        {%- endfor %}
        case when totals.is_penalized then 0 else 1 end as steps_over
    from weighted
    inner join totals on weighted.fiscal_year = totals.fiscal_year and weighted.ccn = totals.ccn
    inner join cutoffs on weighted.fiscal_year = cutoffs.fiscal_year
    inner join years on weighted.fiscal_year = years.fiscal_year and years.program = 'hac'
    left join standards on weighted.fiscal_year = standards.fiscal_year and weighted.measure_id = standards.measure_id
    where totals.margin is not null

),


stepped as (

    select
        *,
        coalesce(case when is_penalized then lowest_score < edge else highest_score >= edge end, true) as suffices,
        case when z_score is null then {{ last_step_under('edge', 0) }} end as safe_points,
        -- A z-score is rounded to six places.
        mean + sd * ({{ last_step_under('edge', 6) }} + 5e-7) as rate_edge
    from edges

),


valued as (

    select
        stepped.*,
        {{ to_places('1e-4 * stepped.steps_over + ' ~ last_step_under('stepped.edge', 4), 4) }} as crossing_z_score,
        {{ to_places(
            '1e-4 * stepped.steps_over + case'
            ~ ' when stepped.z_score is null'
            ~ ' then ' ~ last_step_under('bounds.upper_bound + 1e-9', 4)
            ~ ' when stepped.rate_edge > stepped.lower_bound and stepped.rate_edge <= stepped.upper_bound'
            ~ ' then ' ~ last_step_under('stepped.rate_edge', 4) ~ ' end',
            4
        ) }} as crossing_rate
    from stepped
    left join bounds
        on
            stepped.fiscal_year = bounds.fiscal_year
            and stepped.measure_id = bounds.measure_id
            and stepped.safe_points = bounds.points

)


select
    fiscal_year,
    ccn,
    measure_id,
    is_penalized,
    margin,
    rate,
    -- A printed z-score and one from derived standards differ a little, which can put the value on the wrong side.
    case
        when suffices and coalesce(is_penalized = (crossing_rate < rate) and crossing_rate != rate, true)
            then crossing_rate
    end as target_rate,
    z_score,
    case when suffices and z_score is not null then crossing_z_score end as target_z_score,
    points,
    case when suffices then {{ whole('safe_points + steps_over') }} end as target_points,
    {{ to_places('share', 10) }} as share_of_total,
    lowest_score,
    highest_score,
    dollars_at_stake,
    is_impact_estimate,
    estimate_year,
    case when not suffices then 'no_value_suffices' when lowest_score is null then 'limits_unknown' end as reason
from valued
