-- Where several numbers are one facility, the row of its main number stands for it. The facility directory
-- fills in any facility that has no row, or whose row gives only its organisation.
{%- set details = ['name', 'address', 'city', 'state', 'certified_date', 'closed_date'] %}
with source as (

    {{ input_table('facilities') }}

),


listed as (

    select
        {{ facility_of(clean_ccn('ccn')) }} as ccn,
        {{ clean_ccn('ccn') }} as reported_ccn,
        {{ clean_text('name') }} as name,
        {{ clean_text('address') }} as address,
        {{ clean_text('city') }} as city,
        {{ clean_code('state') }} as state,
        certified_date,
        closed_date,
        offers_in_center_hd,
        source_file,
        source_row,
        {{ clean_text('organization') }} as organization
    from source

    {% if computes('facility_list') -%}
    union all

    select
        ccn,
        null as reported_ccn,
        name,
        address,
        city,
        state,
        certified_date,
        closed_date,
        null as offers_in_center_hd,
        source_file,
        source_row,
        null as organization
    from {{ ref('int_listed_facilities') }}
    {%- endif %}

)


select
    ccn,
    reported_ccn,
    {%- for detail in details %}
    case
        when organization is null or coalesce(name, address, city, state) is not null then {{ detail }}
        else coalesce({{ detail }}, max(case when reported_ccn is null then {{ detail }} end) over (partition by ccn))
    end as {{ detail }},
    {%- endfor %}
    offers_in_center_hd,
    source_file,
    source_row,
    organization
from listed
qualify rank() over (partition by ccn order by reported_ccn = ccn desc nulls last, reported_ccn asc) = 1
