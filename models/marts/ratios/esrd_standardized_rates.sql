-- The fistula rate and PPPW, crude and standardized. A facility is flagged when its p-value is under 0.05.
-- Guide to the Dialysis Facility Reports for FY 2021, rows 6e to 6g and 11d to 11f.
with fits as (

    select * from {{ ref('int_adjustment_fits') }}

),

coefficients as (

    select * from {{ ref('fitted_coefficients') }}

),

fit_status as (

    select
        *,
        {{ fit_is_usable('is_fit_current and are_intervals_current', 'is_reference_fit') }} as is_usable
    from {{ ref('int_fit_status') }}

),


rates as (

    {% if computes('measures') -%}
    select
        crude.year,
        crude.ccn,
        crude.measure_id,
        crude.units,
        crude.reason,
        {{ round_half_up('100 * crude.numerator', 'crude.denominator', 6) }} as crude_rate,
        {{ round_half_up('adjusted.rate_numerator', 'crude.denominator', 6) }} as rate,
        adjusted.is_adjusted,
        adjusted.lower_limit,
        adjusted.upper_limit,
        adjusted.p_value
    from {{ ref('int_crude_rates') }} as crude
    cross join fit_status
    left join {{ ref('int_adjusted_rates') }} as adjusted
        on
            fit_status.is_usable
            and crude.measure_id = adjusted.measure_id
            and crude.year = adjusted.year
            and crude.ccn = adjusted.ccn
    {%- else -%}
    select
        year,
        ccn,
        measure_id,
        0 as units,
        reason,
        {{ exact(0) }} as crude_rate,
        {{ exact(0) }} as rate,
        false as is_adjusted,
        0e0 as lower_limit,
        0e0 as upper_limit,
        0e0 as p_value
    from fits
    where false
    {%- endif %}

)


select
    rates.year,
    rates.ccn,
    rates.measure_id,
    cast(rates.units as integer) as patients,
    case when rates.reason is null then rates.crude_rate end as crude_rate,
    case when rates.reason is null and rates.is_adjusted then rates.rate end as standardized_rate,
    case when rates.reason is null then rates.lower_limit end as lower_limit,
    case when rates.reason is null then rates.upper_limit end as upper_limit,
    case when rates.reason is null then rates.p_value end as p_value,
    case
        when rates.reason is not null or rates.p_value is null then null
        when rates.lower_limit > 100 * norms.coefficient then 'better_than_expected'
        when rates.upper_limit < 100 * norms.coefficient then 'worse_than_expected'
        else 'as_expected'
    end as category,
    coalesce(rates.reason, fits.reason, case when not fit_status.is_usable then 'no_fit' end) as reason,
    fit_status.is_reference_fit,
    fits.fit_year,
    fits.norm_facilities
from rates
cross join fit_status
left join fits on rates.measure_id = fits.measure_id and rates.year = fits.year and rates.ccn = fits.ccn
left join coefficients as norms
    on rates.measure_id = norms.model and fits.fit_year = norms.year and norms.covariate = 'norm_rate'
