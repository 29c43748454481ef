-- Whether the fitted seeds belong to this input. Everything that rests on a fit comes after this model.
{{ config(materialized='table') }}

with cohort as (

    select * from {{ ref('int_cohort_fingerprint') }}

),

totals as (

    select * from {{ ref('int_ratio_totals') }}

),

intervals as (

    select * from {{ ref('fitted_intervals') }}

),


fit_fingerprints as (

    {%- for seed in [
        'fitted_models', 'fitted_coefficients', 'fitted_baselines', 'fitted_imputations', 'fitted_state_rates',
        'fitted_provider_effects', 'fitted_nulls',
    ] %}
    select distinct fingerprint from {{ ref(seed) }}
    {{ 'union distinct' if not loop.last }}
    {%- endfor %}

),


fit as (

    select
        count(*) as fits,
        min(fingerprint) as fingerprint
    from fit_fingerprints

),


outdated as (

    select count(*) as intervals
    from totals
    cross join cohort
    left join intervals
        on totals.measure_id = intervals.measure_id and totals.year = intervals.year and totals.ccn = intervals.ccn
    where
        totals.expected > 0
        and not coalesce(
            intervals.fingerprint = cohort.fingerprint and abs(intervals.expected / totals.expected - 1) < 1e-6, false
        )

)


select
    cohort.fingerprint as cohort_fingerprint,
    fit.fingerprint as fit_fingerprint,
    {{ uses_reference_fit() }} as is_reference_fit,
    fit.fits = 1 and (fit.fingerprint = cohort.fingerprint or {{ uses_reference_fit() }}) as is_fit_current,
    outdated.intervals = 0 as are_intervals_current
from cohort
cross join fit
cross join outdated
