-- The scores that what-if adds up in each VBP domain, with the steps of the two that several measures make: the pooled
-- surgical infections and consistency. Reference Guide, VBP General Program Methodology.
with hospitals as (

    {{ latest_hospital_years() }}

),

all_items as (

    select * from {{ ref('int_vbp_items') }}

),

points as (

    select * from {{ ref('int_vbp_measure_steps') }}

),

domains as (

    select * from {{ ref('int_vbp_domain_scores') }}
    where scenario = 'computed'

),

printed as (

    select * from {{ ref('int_hospital_file_values') }}

),


items as (

    select
        all_items.*,
        concat(all_items.measure_id, '.points') as node,
        cast(printed.score as integer) as printed_score
    from all_items
    inner join hospitals
        on all_items.fiscal_year = hospitals.fiscal_year and all_items.ccn = hospitals.ccn and hospitals.program = 'vbp'
    left join domains
        on
            all_items.fiscal_year = domains.fiscal_year
            and all_items.ccn = domains.ccn
            and all_items.domain = domains.domain
    left join printed
        on
            all_items.fiscal_year = printed.fiscal_year
            and all_items.ccn = printed.ccn
            and all_items.measure_id = printed.measure_id
            and printed.program = 'vbp'
    where all_items.scenario = 'computed' and (domains.score_basis is distinct from 'published')

),


strata as (

    select
        *,
        count(predicted) over pool = count(*) over pool and sum(predicted) over pool > 0 as has_weights,
        {{ divide('predicted', 'sum(predicted) over pool') }} as share,
        {{ divide(1, 'count(*) over pool') }} as equal_share,
        case when row_number() over (partition by fiscal_year, ccn order by measure_id) = 1 then 1 else -1 end as side
    from points
    where part_of = 'ssi' and score is not null
    window pool as (partition by fiscal_year, ccn)

),


pools as (

    select
        fiscal_year,
        ccn,
        {{ joined(step_term('case when has_weights then share else equal_share end', 'node')) }} as terms,
        case
            when count(*) > 1 and not bool_or(has_weights) then {{ joined(step_term('side', 'node')) }}
        end as difference
    from strata
    group by fiscal_year, ccn

),


-- The digits that CMS does not print allow a dimension more than one number of consistency points.
weakest as (

    select
        fiscal_year,
        ccn,
        {%- for end in ('lowest', 'highest') %}
        {{ joined(
            "concat(measure_id, case when " ~ end ~ "_consistency = consistency_score then '.consistency' else '."
            ~ end ~ "' end)"
        ) }} as {{ end }},
        {%- endfor %}
        {{ joined("concat(measure_id, '.consistency')") }} as dimensions
    from points
    where highest_consistency is not null and score is not null
    group by fiscal_year, ccn

),


lines as (

    -- Without weights, CMS's pooled score stands wherever the two surgeries' points differ.
    select
        items.fiscal_year,
        items.ccn,
        items.measure_id,
        concat_ws(
            ';',
            {{ step_line(
                'field', "'ssi'", shows='items.node', under='items.domain',
                notes=step_notes(unweighted='pools.difference is not null and items.printed_score is not null')
            ) }},
            {{ step_line(
                'node', 'items.node', stored='items.score', add='pools.terms', round=step_rounding(0, 'of_shares'),
                rank=1, given="case when pools.difference is not null and items.printed_score is not null"
                ~ " then 'ssi.difference:0' end"
            ) }},
            case
                when pools.difference is not null and items.printed_score is not null
                    then concat_ws(
                        ';',
                        {{ step_line('node', "'ssi.difference'", add='pools.difference') }},
                        {{ step_line('node', 'items.node', add="'0*ssi.difference'", plus='items.printed_score') }}
                    )
            end
        ) as steps
    from items
    inner join pools on items.fiscal_year = pools.fiscal_year and items.ccn = pools.ccn
    where items.measure_id = 'ssi'

    union all

    select
        items.fiscal_year,
        items.ccn,
        items.measure_id,
        concat_ws(
            ';',
            {{ step_line('field', 'items.measure_id', shows='items.node', under='items.domain') }},
            {{ step_line('node', 'items.node', stored='items.score', least='weakest.dimensions') }},
            case
                when
                    items.printed_score is not null
                    and (weakest.lowest != weakest.dimensions or weakest.highest != weakest.dimensions)
                    then concat_ws(
                        ';',
                        {{ step_line(
                            'node', "'consistency.reaches'", least='weakest.highest',
                            knots='items.printed_score', start=0, rise=1
                        ) }},
                        {{ step_line(
                            'node', "'consistency.passes'", least='weakest.lowest',
                            knots='items.printed_score + 1', start=0, rise=1
                        ) }},
                        {{ step_line(
                            'node', 'items.node', plus='items.printed_score', rank=1,
                            given="'consistency.reaches:1,consistency.passes:0'"
                        ) }}
                    )
            end
        ) as steps
    from items
    inner join weakest on items.fiscal_year = weakest.fiscal_year and items.ccn = weakest.ccn
    where items.measure_id = 'hcahps_consistency'

)


select
    items.fiscal_year,
    items.ccn,
    items.domain,
    items.measure_id,
    items.node,
    lines.steps
from items
left join lines
    on items.fiscal_year = lines.fiscal_year and items.ccn = lines.ccn and items.measure_id = lines.measure_id
