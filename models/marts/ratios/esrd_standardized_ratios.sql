-- The standardized ratios. A facility is flagged when its 95% interval lies wholly on one side of 1. As a rate, a ratio
-- is multiplied by the event rate of its norm: the one given for the fit's year, or else the fit's own.
-- Measures Manual v1.0, 2.12.5, 2.13.8, 2.14.7 and 2.15.4.5. For the SWR, where higher is better, the
-- Guide to the Dialysis Facility Reports for FY 2021, rows 6l to 6n.
with counted as (

    select * from {{ ref('int_ratio_totals') }}

),

waitlists as (

    select * from {{ ref('int_waitlist_totals') }}

),

national_rates as (

    select * from {{ ref('stg_national_rates') }}

),

coefficients as (

    select * from {{ ref('fitted_coefficients') }}

),

gaps as (

    select * from {{ ref('int_ratio_result_gaps') }}

),

intervals as (

    select * from {{ ref('fitted_intervals') }}

),

fit_status as (

    select
        *,
        {{ fit_is_usable('is_fit_current and are_intervals_current', 'is_reference_fit') }} as is_usable
    from {{ ref('int_fit_status') }}

),

measures as (

    select * from {{ ref('esrd_measures') }}

),


-- A withheld ratio has a row even where no time at risk is left.
totals as (

    select
        counted.units,
        counted.observed,
        case when fit_status.is_usable then counted.expected end as expected,
        counted.is_large_enough,
        coalesce(counted.measure_id, gaps.measure_id) as measure_id,
        coalesce(counted.year, gaps.year) as year,
        coalesce(counted.ccn, gaps.ccn) as ccn,
        coalesce(counted.fit_year, gaps.year) as fit_year,
        gaps.is_withheld,
        cast(null as integer) as first_start_year,
        cast(null as string) as reason
    from counted
    full join gaps on counted.measure_id = gaps.measure_id and counted.year = gaps.year and counted.ccn = gaps.ccn
    cross join fit_status
    where counted.ccn is not null or gaps.is_withheld
    union all
    select
        waitlists.units,
        waitlists.observed,
        case when fit_status.is_usable then waitlists.expected end as expected,
        waitlists.reason is null as is_large_enough,
        waitlists.measure_id,
        waitlists.year,
        waitlists.ccn,
        coalesce(waitlists.fit_year, waitlists.year) as fit_year,
        null as is_withheld,
        waitlists.first_start_year,
        waitlists.reason
    from waitlists
    cross join fit_status

),


norms as (

    select
        measure_id,
        year,
        rate as event_rate,
        1 as preference
    from national_rates
    where rate > 0
    union all
    select
        model as measure_id,
        year,
        coefficient as event_rate,
        2 as preference
    from coefficients
    where covariate = 'event_rate'

),


norm_rates as (

    select * from norms
    where measure_id in ('shr', 'strr', 'srr')
    qualify row_number() over (partition by measure_id, year order by preference asc, event_rate asc) = 1

),


recalled_lists as (

    {%- for measure_id, seed in [
        ('strr', 'transfusion_codes'), ('strr', 'transfusion_exclusion_codes'), ('srr', 'readmission_codes'),
        ('srr', 'comorbidity_groups'), ('srr', 'cancer_hospitals'),
    ] %}
    select '{{ measure_id }}' as measure_id from {{ ref(seed) }}
    where source = 'recalled'
    {{ 'union distinct' if not loop.last }}
    {%- endfor %}

)


select
    totals.year,
    totals.ccn,
    totals.measure_id,
    totals.units,
    totals.observed,
    round(totals.expected, 8) as expected,
    round(totals.observed / nullif(totals.expected, 0), 8) as ratio,
    intervals.lower_limit,
    intervals.upper_limit,
    intervals.p_value,
    case
        when not totals.is_large_enough or intervals.p_value is null then null
        when intervals.lower_limit > 1 and measures.direction = 1 then 'better_than_expected'
        when intervals.upper_limit < 1 and measures.direction = 1 then 'worse_than_expected'
        when intervals.lower_limit > 1 then 'worse_than_expected'
        when intervals.upper_limit < 1 then 'better_than_expected'
        else 'as_expected'
    end as category,
    case
        when totals.is_withheld then 'input_missing'
        when totals.reason is not null then totals.reason
        when coalesce(totals.expected, 0) = 0 then 'no_fit'
        when not totals.is_large_enough then concat('too_few_', measures.unit)
    end as reason,
    intervals.is_null_fallback,
    totals.measure_id in (select recalled_lists.measure_id from recalled_lists) as uses_recalled_codes,
    fit_status.is_reference_fit,
    totals.fit_year,
    fit_status.fit_fingerprint,
    totals.is_withheld is not null as has_input_gap,
    round(norm_rates.event_rate * totals.observed / nullif(totals.expected, 0), 8) as event_rate,
    round(norm_rates.event_rate, 8) as norm_event_rate,
    totals.first_start_year
from totals
cross join fit_status
inner join measures on totals.measure_id = measures.measure_id
left join norm_rates
    on fit_status.is_usable and totals.measure_id = norm_rates.measure_id and totals.fit_year = norm_rates.year
left join intervals
    on
        fit_status.is_usable
        and totals.measure_id = intervals.measure_id
        and totals.year = intervals.year
        and totals.ccn = intervals.ccn
