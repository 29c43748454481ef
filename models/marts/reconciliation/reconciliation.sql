-- Our figures beside those that CMS published.
{{ config(tags=['qip', 'stars']) }}

with compared as (

    {% if computes('qip') -%}
    select
        'qip' as program,
        payment_year as year,
        ccn,
        concat_ws(':', measure_id, stage, case when basis = 'stage' then basis end) as item,
        stage,
        basis,
        measure_id,
        computed,
        published,
        matches,
        cause
    from {{ ref('int_qip_differences') }}
    {%- endif %}
    {{ 'union all' if computes('qip') and computes('stars') }}
    {% if computes('stars') -%}
    select
        'stars' as program,
        year,
        ccn,
        item,
        'stars' as stage,
        'end_to_end' as basis,
        cast(null as string) as measure_id,
        computed,
        published,
        matches,
        cause
    from {{ ref('int_star_differences') }}
    {%- endif %}

)


select
    program,
    year,
    ccn,
    item,
    stage,
    basis,
    measure_id,
    {{ exact('computed') }} as computed,
    {{ exact('published') }} as published,
    matches,
    cause
from compared
