-- Our figures beside those that CMS published.
{{ config(tags=['qip']) }}

with qip as (

    select * from {{ ref('int_qip_differences') }}

)


select
    'qip' as program,
    payment_year as year,
    ccn,
    concat_ws(':', measure_id, stage, case when basis = 'stage' then basis end) as item,
    stage,
    basis,
    measure_id,
    {{ exact('computed') }} as computed,
    {{ exact('published') }} as published,
    matches,
    cause
from qip
