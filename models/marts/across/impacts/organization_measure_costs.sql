-- The measures that cost each organisation most: by dollars if every cut's are known, and otherwise by percent.
-- Measures Manual v1.0, 4.2, and the Reference Guide's three methodologies.
{%- do payment_programs() %}

with costs as (

    select * from {{ ref('provider_measure_costs') }}

),


-- The rows without an organisation are of the whole input.
scopes as (

    select
        *,
        organization as scope
    from costs
    where organization is not null
    union all
    select
        *,
        null as scope
    from costs

),


sums as (

    select
        program,
        year,
        scope,
        measure_id,
        count(*) as providers,
        count(*) - count(dollars_lost) as providers_unknown,
        sum(dollars_lost) as dollars_lost,
        sum(pct_lost) as pct_lost,
        bool_or(is_estimate) as is_estimate,
        bool_or(is_provisional) as is_provisional,
        bool_or(uses_carried_rates) as uses_carried_rates,
        bool_or(has_input_gap) as has_input_gap
    from scopes
    group by program, year, scope, measure_id

),


weighed as (

    select
        *,
        case
            when sum(providers_unknown) over whole = 0 and sum(dollars_lost) over whole > 0
                then {{ divide('dollars_lost', 'sum(dollars_lost) over whole') }}
            else {{ divide('pct_lost', 'sum(pct_lost) over whole') }}
        end as share
    from sums
    window whole as (partition by program, year, scope)

)


select
    program,
    year,
    scope as organization,
    measure_id,
    cast(providers as integer) as providers,
    cast(providers_unknown as integer) as providers_unknown,
    cast(dollars_lost as decimal(20, 2)) as dollars_lost,
    {{ to_places('share', 6) }} as share_of_cuts,
    cast(
        row_number() over (partition by program, year, scope order by share desc, measure_id asc) as integer
    ) as cost_rank,
    is_estimate,
    is_provisional,
    uses_carried_rates,
    has_input_gap
from weighed
