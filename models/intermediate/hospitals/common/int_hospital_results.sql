-- Each hospital's result on each measure: its own, else CMS's. A file prints no case counts for VBP, so a rate
-- there counts only if it has points. An infection release lends its predicted counts only where it has the same
-- ratio, since another period or baseline gives other weights.
{{ config(materialized='table') }}

with own as (

    select * from {{ ref('stg_hospital_results') }}

),

printed as (

    select * from {{ ref('int_hospital_file_values') }}

),

measures as (

    select * from {{ ref('hospital_measures') }}

),


results as (

    select
        'supplied' as origin,
        program,
        fiscal_year,
        ccn,
        measure_id,
        {{ exact(
            "coalesce(rate, case when program = 'hrrp' then predicted / nullif(expected, 0)"
            ~ " else observed / nullif(predicted, 0) end)"
        ) }} as rate,
        cases,
        observed,
        predicted,
        baseline_rate,
        baseline_cases,
        payments,
        payment_ratio,
        z_score,
        status,
        points,
        false as is_from_public_ratios,
        coalesce(expected, case when program = 'hrrp' then {{ exact(divide('predicted', 'rate')) }} end) as expected
    from own
    where coalesce(fiscal_year = {{ year_var('payment_year') }}, true)

    union all

    select
        'cms_file' as origin,
        printed.program,
        printed.fiscal_year,
        printed.ccn,
        printed.measure_id,
        case when printed.program != 'vbp' or printed.score is not null then printed.rate end as rate,
        printed.cases,
        null as observed,
        infections.predicted,
        case when printed.improvement_points is not null then printed.baseline_rate end as baseline_rate,
        null as baseline_cases,
        null as payments,
        printed.payment_ratio,
        printed.z_score,
        case when printed.is_not_submitted then 'not_submitted' end as status,
        printed.points,
        printed.program = 'hrrp' and not printed.has_payment_ratio_column as is_from_public_ratios,
        printed.expected
    from printed
    left join printed as infections
        on
            printed.fiscal_year = infections.fiscal_year
            and printed.ccn = infections.ccn
            and printed.measure_id = infections.measure_id
            and printed.program = 'vbp'
            and infections.program = 'hai'
            and abs(infections.observed - printed.rate * infections.predicted) <= 0.002 * infections.predicted
    where printed.program != 'hai'

)


select
    results.*,
    results.origin = 'supplied' and coalesce(
        case measures.counted_by when 'predicted' then results.predicted else results.cases end < measures.min_count,
        false
    ) as has_too_few_cases,
    coalesce(results.baseline_cases < measures.min_count, false) as has_too_few_baseline_cases
from results
inner join measures on results.measure_id = measures.measure_id
qualify row_number() over (
    partition by results.program, results.fiscal_year, results.ccn, results.measure_id order by results.origin desc
) = 1
