-- The steps from each hospital's ratios to its readmissions factor, as one text for what-if in its page. Each excess
-- share is a line from the ratio that it is compared with. Reference Guide, Readmission Reduction Program.
{{ config(materialized='table') }}

with hospitals as (

    {{ latest_hospital_years() }}

),

all_conditions as (

    select * from {{ ref('hrrp_conditions') }}

),

adjustments as (

    select * from {{ ref('hrrp_adjustments') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


conditions as (

    select
        all_conditions.*,
        measures.direction,
        measures.is_percent,
        hospitals.reason as exclusion,
        concat(all_conditions.measure_id, '.share') as node,
        {{ hrrp_excess_share('1', '0', 'all_conditions.payment_ratio') }} as slope
    from all_conditions
    inner join hospitals on all_conditions.fiscal_year = hospitals.fiscal_year and all_conditions.ccn = hospitals.ccn
    inner join measures on all_conditions.measure_id = measures.measure_id
    where hospitals.program = 'hrrp'

),


sums as (

    select
        conditions.fiscal_year,
        conditions.ccn,
        conditions.exclusion,
        bool_and(is_estimate) as is_estimate,
        {{ joined('case when reason is null then node end') }} as terms,
        {{ joined(
            "case when reason is not null then " ~ step_line('field', 'measure_id', why='reason')
            ~ " else concat_ws(';', "
            ~ hospital_rate_field(
                'conditions', 'cast(excess_ratio as double)', shows='node',
                ends='cast(comparison_ratio as double)', notes=step_notes(estimated='is_estimate')
            ) ~ ', '
            ~ step_line(
                'node', 'node', stored='excess_share', add='measure_id', plus='-coalesce(comparison_ratio, 0)',
                pieces=step_pieces(
                    ('null', 'case when comparison_ratio is not null then 0 end', 0),
                    ("'1e-9'", 'case when comparison_ratio is not null then slope end', 0)
                ),
                round=step_rounding(11, 'cast')
            ) ~ ') end',
            ';'
        ) }} as steps
    from conditions
    group by conditions.fiscal_year, conditions.ccn, conditions.exclusion

),


-- An excluded hospital keeps its factor of 1, and one that lacks some of its rows in the public file has none.
judged as (

    select
        adjustments.*,
        sums.steps,
        years.payment_share,
        case
            when sums.exclusion is null and not (sums.is_estimate and adjustments.adjustment_factor is null)
                then sums.terms
        end as terms
    from adjustments
    inner join sums on adjustments.fiscal_year = sums.fiscal_year and adjustments.ccn = sums.ccn
    inner join years on adjustments.fiscal_year = years.fiscal_year and years.program = 'hrrp'

)


select
    fiscal_year as year,
    ccn,
    concat_ws(
        ';',
        steps,
        {{ step_line('node', "'hrrp.share'", add='terms') }},
        {{ step_line(
            'node', "'hrrp.factor'", given="'hrrp.share:0'", plus=hrrp_factor(0, 1, 'payment_share'), rank=1
        ) }},
        {{ step_line(
            'node', "'hrrp.factor'", stored='adjustment_factor', round=step_rounding(4),
            add=step_term('coalesce(neutrality_modifier, 1)', "'hrrp.share'"),
            pieces='case when neutrality_modifier is null then ' ~ step_pieces(('null', 'null', 'null')) ~ ' else '
            ~ step_pieces(('null', -1, 1), ('payment_share', 0, hrrp_factor(1, 1, 'payment_share'))) ~ ' end',
            why="nullif(reason, 'estimated')", notes=step_notes(estimated='is_estimate')
        ) }}
    ) as steps
from judged
