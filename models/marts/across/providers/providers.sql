-- The name, place and organisation of each facility and hospital: from the user's tables, or else CMS's files.
-- A chain is that of the latest release to list the facility. Spellings of one organisation become the user's, or
-- else the latest, and of those the commonest.

with facilities as (

    select * from {{ ref('stg_facilities') }}

),

hospitals as (

    select * from {{ ref('stg_hospitals') }}

),

cells as (

    select * from {{ ref('stg_published_values') }}

),

placeholders as (

    select * from {{ ref('placeholder_chains') }}

),


candidates as (

    select
        ccn,
        name,
        address,
        city,
        state,
        1 as preference
    from facilities
    union all
    select
        ccn,
        name,
        null as address,
        null as city,
        state,
        2 as preference
    from hospitals
    union all
    select
        ccn,
        {%- for field in ['name', 'address', 'city', 'state'] %}
        max(case when field = '{{ field }}' then text_value end) as {{ field }},
        {%- endfor %}
        3 as preference
    from cells
    where ccn is not null
    group by ccn

),


described as (

    select * from candidates
    qualify row_number() over (partition by ccn order by name is null, preference) = 1

),


chains as (

    select
        ccn,
        period,
        {{ clean_text('text_value') }} as organization
    from cells
    where field = 'organization'
    qualify row_number() over (partition by ccn order by period desc, text_value asc nulls last) = 1

),


claimed as (

    {%- for own in ['facilities', 'hospitals'] %}
    select
        ccn,
        organization,
        {{ loop.index }} as preference,
        cast(null as string) as period
    from {{ own }}
    where organization is not null
    union all
    {%- endfor %}
    select
        chains.ccn,
        chains.organization,
        3 as preference,
        chains.period
    from chains
    left join placeholders on {{ comparable('chains.organization') }} = {{ comparable('placeholders.chain') }}
    where chains.organization is not null and placeholders.chain is null

),


owners as (

    select
        *,
        {{ organization_key('organization') }} as organization_key,
        count(*) over (partition by organization, period) as uses
    from claimed
    qualify row_number() over (partition by ccn order by preference, organization) = 1

),


spelled as (

    select
        ccn,
        first_value(organization) over (
            partition by organization_key order by period desc nulls first, uses desc, organization asc
        ) as organization
    from owners

)


select
    described.ccn,
    described.name,
    described.address,
    described.city,
    described.state,
    spelled.organization
from described
left join spelled on described.ccn = spelled.ccn
