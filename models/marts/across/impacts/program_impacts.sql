-- What each program costs the whole input, whether or not its providers have an organisation.
-- Measures Manual v1.0, 4.3, and the Reference Guide's three methodologies.
{%- do payment_programs() %}

with impacts as (

    select * from {{ ref('provider_impacts') }}

)


select
    program,
    year,
    {{ summed_impacts() }}
from impacts
group by program, year
