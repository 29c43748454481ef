-- What each program costs each organisation: the sums of its providers' results, and how many of them lack dollars.
-- Measures Manual v1.0, 4.3, and the Reference Guide's three methodologies.
{%- do payment_programs() %}

with impacts as (

    select * from {{ ref('provider_impacts') }}

)


select
    program,
    year,
    organization,
    {{ summed_impacts() }}
from impacts
where organization is not null
group by program, year, organization
