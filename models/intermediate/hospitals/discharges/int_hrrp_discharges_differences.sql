-- Each figure in a report's summary beside the one that its own rows give.
-- CMS, HRRP Hospital-Specific Report, Tables 1 and 2.
with printed as (

    select * from {{ ref('int_hrrp_report_figures') }}

),

ratios as (

    select * from {{ ref('hrrp_recomputed_ratios') }}

),

shares as (

    select * from {{ ref('hrrp_dual_shares') }}

),


-- A report that was given with none of its discharges has nothing to compare.
conditions as (

    select
        printed.*,
        ratios.excess_ratio,
        ratios.discharges,
        ratios.readmissions as counted_readmissions,
        ratios.matches,
        case when ratios.ccn is null then 'discharges_missing' else ratios.reason end as reason
    from printed
    left join ratios
        on
            printed.fiscal_year = ratios.fiscal_year
            and printed.ccn = ratios.ccn
            and printed.measure_id = ratios.measure_id
    where printed.measure_id is not null
    qualify count(ratios.ccn) over (partition by printed.fiscal_year, printed.ccn) > 0

),


compared as (

    select
        fiscal_year,
        ccn,
        measure_id,
        'excess_ratio' as stage,
        excess_ratio as computed,
        rate as published,
        matches,
        case
            when reason is not null then reason
            when rate % 0.0001 = 0 and abs(excess_ratio - rate) <= 0.00005 then 'rounded_rates'
        end as reason,
        source_file,
        source_row
    from conditions
    where coalesce(excess_ratio, rate) is not null
    {%- for stage, ours, theirs in [
        ('discharges', 'discharges', 'cases'), ('readmissions', 'counted_readmissions', 'readmissions')
    ] %}
    union all
    select
        fiscal_year,
        ccn,
        measure_id,
        '{{ stage }}' as stage,
        {{ ours }} as computed,
        {{ theirs }} as published,
        {{ ours }} = {{ theirs }} as matches,
        null as reason,
        source_file,
        source_row
    from conditions
    where {{ ours }} + {{ theirs }} is not null
    {%- endfor %}
    union all
    select
        printed.fiscal_year,
        printed.ccn,
        printed.measure_id,
        'dual_stays' as stage,
        shares.listed_stays as computed,
        printed.dual_stays as published,
        shares.listed_stays = printed.dual_stays as matches,
        null as reason,
        printed.source_file,
        printed.source_row
    from printed
    inner join shares on printed.fiscal_year = shares.fiscal_year and printed.ccn = shares.ccn
    where shares.listed_stays + printed.dual_stays is not null

)


select
    fiscal_year,
    ccn,
    measure_id,
    stage,
    'end_to_end' as basis,
    computed,
    published,
    coalesce(matches, false) as matches,
    coalesce(reason, 'differs_from_rows') as likely_cause,
    concat_ws(' ', measure_id, stage) as detail,
    source_file,
    source_row
from compared
