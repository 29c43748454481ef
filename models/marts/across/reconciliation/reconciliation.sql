-- Our figures beside those that CMS published.

with compared as (

    {%- if computes('qip') %}
    select
        'qip' as program,
        payment_year as year,
        ccn,
        cast(null as string) as item,
        stage,
        basis,
        measure_id,
        computed,
        published,
        matches,
        cause
    from {{ ref('int_qip_differences') }}
    union all
    {%- endif %}
    {%- if computes('stars') %}
    select
        'stars' as program,
        year,
        ccn,
        item,
        'stars' as stage,
        'end_to_end' as basis,
        null as measure_id,
        computed,
        published,
        matches,
        cause
    from {{ ref('int_star_differences') }}
    union all
    {%- endif %}
    {%- for program in ['vbp', 'hrrp', 'hrrp_discharges', 'hac'] if computes(program) %}
    select
        '{{ program.split("_")[0] }}' as program,
        fiscal_year as year,
        ccn,
        null as item,
        stage,
        basis,
        measure_id,
        computed,
        published,
        matches,
        case when not matches then coalesce(likely_cause, 'unexplained') end as cause
    from {{ ref('int_' ~ program ~ '_differences') }}
    union all
    {%- endfor %}
    select
        '' as program,
        0 as year,
        '' as ccn,
        '' as item,
        '' as stage,
        '' as basis,
        '' as measure_id,
        0 as computed,
        0 as published,
        false as matches,
        '' as cause
    where false

)


select
    program,
    year,
    ccn,
    coalesce(item, concat_ws(':', measure_id, stage, case when basis = 'stage' then basis end)) as item,
    stage,
    basis,
    measure_id,
    {{ exact('computed') }} as computed,
    {{ exact('published') }} as published,
    matches,
    cause
from compared
