-- The readmissions that count, in four ways: when, whether to this hospital, to which, and with what diagnosis.
-- A code of the wrong shape is not known: it may be an identifier in the wrong column, and this table is shared.
-- CMS, HRRP Hospital-Specific Report, Tables 3 to 8.
with discharges as (

    select * from {{ ref('hrrp_discharges') }}

),

bands as (

    select * from {{ ref('hrrp_readmission_bands') }}

),


described as (

    select
        discharges.fiscal_year,
        discharges.ccn,
        discharges.measure_id,
        bands.first_day,
        cast(bands.first_day as string) || ' to ' || cast(bands.last_day as string) as days,
        case
            when discharges.is_same_hospital then 'same_hospital'
            when not discharges.is_same_hospital then 'other_hospital'
            when discharges.readmitting_ccn = discharges.ccn then 'same_hospital'
            when discharges.readmitting_ccn is not null and discharges.ccn != 'REPORT' then 'other_hospital'
        end as place,
        case
            when regexp_replace(discharges.readmitting_ccn, '^[0-9A-Z][0-9][0-9A-Z][0-9]{2}[0-9A-Z]$', '') = ''
                then discharges.readmitting_ccn
        end as hospital,
        case
            when regexp_replace(discharges.readmission_diagnosis, '^([A-Z][0-9][0-9A-Z]{1,5}|[0-9]{3,5})$', '') = ''
                then discharges.readmission_diagnosis
        end as diagnosis
    from discharges
    left join bands on discharges.days_to_readmission between bands.first_day and bands.last_day
    where discharges.is_included and discharges.is_readmitted

),


counted as (

    {%- for breakdown in ['days', 'place', 'hospital', 'diagnosis'] %}
    select
        fiscal_year,
        ccn,
        measure_id,
        '{{ breakdown }}' as breakdown,
        {{ breakdown }} as category,
        {{ 'min(first_day)' if breakdown == 'days' else '-count(*)' }} as sort_key,
        count(*) as readmissions
    from described
    group by fiscal_year, ccn, measure_id, {{ breakdown }}
    {%- if not loop.last %}
    union all
    {%- endif %}
    {%- endfor %}

)


select
    fiscal_year,
    ccn,
    measure_id,
    breakdown,
    cast(row_number() over (
        partition by fiscal_year, ccn, measure_id, breakdown order by category is null, sort_key, category
    ) as integer) as position,
    coalesce(category, 'not_known') as category,
    readmissions,
    {{ round_half_up(
        '100 * readmissions', 'sum(readmissions) over (partition by fiscal_year, ccn, measure_id, breakdown)', 1
    ) }} as share
from counted
