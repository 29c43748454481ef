-- Each condition's ratio from its included discharges: the mean predicted risk over the mean expected risk.
-- The report's own is held to six decimals, so a match is within half of the sixth.
-- CMS, HRRP Hospital-Specific Report, Table 2, notes b to f.
with discharges as (

    select * from {{ ref('hrrp_discharges') }}

),

printed as (

    select * from {{ ref('int_hrrp_report_figures') }}

),


conditions as (

    select
        fiscal_year,
        ccn,
        measure_id,
        count(case when is_included then 1 end) as discharges,
        count(case when not is_included then 1 end) as excluded_discharges,
        count(case when is_included and is_readmitted then 1 end) as readmissions,
        case when count(missing_term) = 0 then {{ steady_mean('predicted_risk') }} end as predicted,
        case when count(missing_term) = 0 then {{ steady_mean('expected_risk') }} end as expected
    from discharges
    group by fiscal_year, ccn, measure_id

)


select
    conditions.fiscal_year,
    conditions.ccn,
    conditions.measure_id,
    conditions.discharges,
    conditions.excluded_discharges,
    conditions.readmissions,
    {{ rounded('100 * ' ~ divide('conditions.readmissions', 'conditions.discharges'), 10) }} as observed_rate,
    {{ rounded('100 * conditions.predicted', 10) }} as predicted_rate,
    {{ rounded('100 * conditions.expected', 10) }} as expected_rate,
    {{ rounded(divide('conditions.predicted', 'conditions.expected'), 12) }} as excess_ratio,
    printed.rate as published_ratio,
    abs({{ divide('conditions.predicted', 'conditions.expected') }} - printed.rate) <= 5.0001e-7 as matches,
    case
        when conditions.discharges = 0 then 'no_data'
        when conditions.expected is null then 'risk_term_missing'
    end as reason
from conditions
left join printed
    on
        conditions.fiscal_year = printed.fiscal_year
        and conditions.ccn = printed.ccn
        and conditions.measure_id = printed.measure_id
