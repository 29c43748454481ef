-- The steps from each hospital's values to its HAC penalty, as one text for what-if in its page.
-- Reference Guide, Hospital Acquired Condition Reduction Program.
{{ config(materialized='table') }}

with hospitals as (

    {{ latest_hospital_years() }}

),

scores as (

    select * from {{ ref('int_hac_measure_steps') }}

),

totals as (

    select * from {{ ref('hac_total_scores') }}

),

cutoffs as (

    select * from {{ ref('int_hac_cutoffs') }}

),


weighted as (

    select
        *,
        {{ divide('domain_weight', 'count(*) over (partition by fiscal_year, ccn, domain)') }} as weight
    from scores
    where score is not null

),


shares as (

    select
        *,
        weight / {{ steady_sum('weight', 'over (partition by fiscal_year, ccn)') }} as share
    from weighted

),


sums as (

    select
        fiscal_year,
        ccn,
        {{ joined(step_term('share', 'node')) }} as terms
    from shares
    group by fiscal_year, ccn

),


lines as (

    select
        fiscal_year,
        ccn,
        steps as line
    from scores

    union all

    select
        totals.fiscal_year,
        totals.ccn,
        concat_ws(
            ';',
            {{ step_line(
                'node', "'hac.total'", stored='totals.total_hac_score', round=step_rounding(8, 3), why='totals.reason',
                add='case when totals.total_hac_score is not null then sums.terms end'
            ) }},
            {{ step_line(
                'node', "'hac.penalized'", stored='cast(totals.is_penalized as integer)', start=0, rise=1,
                add="case when totals.margin is not null then 'hac.total' end",
                knots='cutoffs.penalized_above + 0.0000000001'
            ) }}
        ) as line
    from totals
    inner join hospitals
        on totals.fiscal_year = hospitals.fiscal_year and totals.ccn = hospitals.ccn and hospitals.program = 'hac'
    left join sums on totals.fiscal_year = sums.fiscal_year and totals.ccn = sums.ccn
    left join cutoffs on totals.fiscal_year = cutoffs.fiscal_year

)


select
    fiscal_year as year,
    ccn,
    {{ joined('line', ';') }} as steps
from lines
group by fiscal_year, ccn
