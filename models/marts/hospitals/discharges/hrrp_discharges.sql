-- Each discharge in a hospital's report, and its risk of readmission at this hospital and at the average one.
-- CMS, HRRP Hospital-Specific Report, Tables 3 to 8, and Table 2, notes d and e.
with discharges as (

    select * from {{ ref('stg_hrrp_report_discharges') }}

),

factors as (

    select * from {{ ref('stg_hrrp_report_factors') }}

),

coefficients as (

    select * from {{ ref('stg_hrrp_report_coefficients') }}

),


summed as (

    select
        discharges.fiscal_year,
        discharges.ccn,
        discharges.measure_id,
        discharges.report_row,
        {{ steady_sum('cast(coefficients.coefficient as double) * cast(factors.value as double)') }} as from_factors,
        max(case when coefficients.term = 'HOSP_EFFECT' then cast(coefficients.coefficient as double) end) as hospital,
        max(case when coefficients.term = 'AVG_EFFECT' then cast(coefficients.coefficient as double) end) as average,
        min(case
            when factors.value is null and coefficients.term not in ('HOSP_EFFECT', 'AVG_EFFECT') then coefficients.term
        end) as missing_factor
    from discharges
    left join coefficients
        on
            discharges.fiscal_year = coefficients.fiscal_year
            and discharges.ccn = coefficients.ccn
            and discharges.measure_id = coefficients.measure_id
    left join factors
        on
            discharges.fiscal_year = factors.fiscal_year
            and discharges.ccn = factors.ccn
            and discharges.measure_id = factors.measure_id
            and discharges.report_row = factors.report_row
            and coefficients.term = factors.term
    where discharges.inclusion_indicator in ('0', '00')
    group by discharges.fiscal_year, discharges.ccn, discharges.measure_id, discharges.report_row

),


checked as (

    select
        *,
        case
            when average is null then 'AVG_EFFECT'
            when hospital is null then 'HOSP_EFFECT'
            when from_factors is null then coalesce(missing_factor, 'every risk factor')
            else missing_factor
        end as missing_term
    from summed

),


scored as (

    select
        discharges.*,
        checked.missing_term,
        checked.report_row is not null as is_included,
        case when checked.missing_term is null then checked.from_factors + checked.hospital end as predicted_log_odds,
        case when checked.missing_term is null then checked.from_factors + checked.average end as expected_log_odds
    from discharges
    left join checked
        on
            discharges.fiscal_year = checked.fiscal_year
            and discharges.ccn = checked.ccn
            and discharges.measure_id = checked.measure_id
            and discharges.report_row = checked.report_row

)


select
    fiscal_year,
    ccn,
    measure_id,
    report_row,
    id_number,
    is_included,
    inclusion_indicator,
    coalesce(is_readmitted, false) as is_readmitted,
    is_planned_readmission,
    1 / (1 + exp(-predicted_log_odds)) as predicted_risk,
    1 / (1 + exp(-expected_log_odds)) as expected_risk,
    expected_log_odds,
    diagnosis,
    discharge_destination,
    cast({{ days_between('discharge_date', 'readmission_date') }} as integer) as days_to_readmission,
    readmission_diagnosis,
    is_same_hospital,
    readmitting_ccn,
    case
        when not is_included then 'excluded_by_cms'
        when missing_term is not null then 'risk_term_missing'
    end as reason,
    missing_term,
    source_file,
    source_row
from scored
