-- What each risk factor adds to a condition's expected rate: that rate, less what it would be if no discharge had the
-- factor. A lone discharge's factors would be its own row, so they are left out.
-- CMS, HRRP Hospital-Specific Report, Tables 3 to 8.
with discharges as (

    select * from {{ ref('hrrp_discharges') }}

),

factors as (

    select * from {{ ref('stg_hrrp_report_factors') }}

),

coefficients as (

    select * from {{ ref('stg_hrrp_report_coefficients') }}

),


included as (

    select * from discharges
    where is_included
    qualify count(missing_term) over (partition by fiscal_year, ccn, measure_id) = 0

),


terms as (

    select
        factors.*,
        included.expected_risk,
        included.expected_log_odds,
        cast(coefficients.coefficient as double) as coefficient,
        cast(coefficients.coefficient as double) * cast(factors.value as double) as log_odds
    from included
    inner join factors
        on
            included.fiscal_year = factors.fiscal_year
            and included.ccn = factors.ccn
            and included.measure_id = factors.measure_id
            and included.report_row = factors.report_row
    inner join coefficients
        on
            factors.fiscal_year = coefficients.fiscal_year
            and factors.ccn = coefficients.ccn
            and factors.measure_id = coefficients.measure_id
            and factors.term = coefficients.term

),


averaged as (

    select
        fiscal_year,
        ccn,
        measure_id,
        term as risk_factor,
        coefficient,
        count(*) as discharges,
        case when bool_and(value in (0, 1)) then count(case when value = 1 then 1 end) end as discharges_with_factor,
        {{ rounded(steady_mean('value'), 10) }} as mean_value,
        {{ rounded(steady_mean('log_odds'), 10) }} as log_odds_contribution,
        {{ rounded('100 * ' ~ steady_mean('expected_risk - 1 / (1 + exp(log_odds - expected_log_odds))'), 10) }}
            as rate_contribution
    from terms
    group by fiscal_year, ccn, measure_id, term, coefficient
    having count(*) > 1

)


select
    fiscal_year,
    ccn,
    measure_id,
    cast(row_number() over (
        partition by fiscal_year, ccn, measure_id order by abs(rate_contribution) desc, risk_factor asc
    ) as integer) as position,
    risk_factor,
    discharges,
    discharges_with_factor,
    {{ rounded('100 * ' ~ divide('discharges_with_factor', 'discharges'), 10) }} as prevalence,
    mean_value,
    coefficient,
    log_odds_contribution,
    rate_contribution
from averaged
