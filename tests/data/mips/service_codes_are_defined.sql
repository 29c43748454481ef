with rules as (

    select * from {{ ref('stg_service_assignment') }}

),

service_groups as (

    select * from {{ ref('int_service_groups') }}

)


select
    service_code as detail,
    source_file,
    source_row
from rules
where
    {{ unpadded('service_code') }} not in (select {{ unpadded('service_groups.service_code') }} from service_groups)
    and not case
        when category in ('op', 'ed', 'dme') then regexp_replace(service_code, '^[0-9A-Z][0-9]{3}[0-9A-Z]$', '') = ''
        else regexp_replace(service_code, '^([0-9]{1,3}|[0-9A-Z][0-9]{3}[0-9A-Z])$', '') = ''
    end
