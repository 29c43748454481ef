-- The steps from each hospital's two factors and its penalty to its dollars, as one text for what-if in its page.
-- Where a payment is not known, a program's dollars are known only while it changes nothing.
-- Reference Guide, HAC Reduction Program, note 5.
{{ config(materialized='table') }}
{%- set programs = [('vbp', 'vbp_total_scores'), ('hrrp', 'hrrp_adjustments'), ('hac', 'hac_total_scores')] %}

with hospitals as (

    {{ latest_hospital_years() }}

),

impacts as (

    select * from {{ ref('hospital_impacts') }}

),

years as (

    select * from {{ ref('int_hospital_years') }}

),


marks as (

    {%- for program, model in programs if computes(program) %}
    {{ 'union all' if not loop.first }}
    select
        '{{ program }}' as program,
        fiscal_year,
        ccn,
        is_impact_estimate
    from {{ ref(model) }}
    {%- endfor %}

),


gathered as (

    select
        hospitals.program,
        hospitals.fiscal_year,
        hospitals.ccn,
        hospitals.base_operating_payments as base,
        hospitals.total_payments as total,
        years.payment_share,
        impacts.combined_impact,
        impacts.known_impact,
        concat(hospitals.program, '.dollars') as node,
        -- HAC takes the others' unknown dollars as zero.
        marks.is_impact_estimate or (
            hospitals.program = 'hac'
            and hospitals.base_operating_payments is null
            and count(*) over (partition by hospitals.fiscal_year, hospitals.ccn) > 1
        ) as is_estimate,
        case hospitals.program
            {%- for program, _ in programs %}
            when '{{ program }}' then impacts.{{ program }}_impact
            {%- endfor %}
        end as impact,
        concat(hospitals.program, case when hospitals.program = 'hac' then '.penalized' else '.factor' end) as cause,
        case when hospitals.program = 'hac' then ':0' else ':1' end as unchanged
    from hospitals
    inner join impacts on hospitals.fiscal_year = impacts.fiscal_year and hospitals.ccn = impacts.ccn
    inner join years on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    left join marks
        on hospitals.program = marks.program and hospitals.fiscal_year = marks.fiscal_year and hospitals.ccn = marks.ccn
    where coalesce(hospitals.base_operating_payments, hospitals.total_payments) is not null

),


lines as (

    select
        *,
        concat_ws(
            ';',
            {{ step_line(
                'node', 'node', stored='impact', add='cause', pieces=step_pieces(('null', 'null', 'null')),
                notes=step_notes(estimated='is_estimate')
            ) }},
            {{ step_line('node', 'node', given='cause || unchanged', plus=0, rank=1) }},
            case
                when program = 'vbp' and base is not null
                    then {{ step_line(
                        'node', 'node', add=step_term('base', "'vbp.unrounded_factor'"), plus='-base',
                        round=step_rounding(2, 3), rank=2
                    ) }}
                when program = 'hrrp' and base is not null
                    then {{ step_line(
                        'node', 'node', add=step_term('base', 'cause'), plus='-base', round=step_rounding(2, 'cast'),
                        rank=2
                    ) }}
                when program = 'hac' and total is not null
                    then {{ step_line(
                        'node', 'node', given="'hac.penalized:1'", plus='-payment_share * total',
                        known="concat_ws(',', " ~ step_term('-payment_share', "'vbp.dollars'") ~ ', '
                        ~ step_term('-payment_share', "'hrrp.dollars'") ~ ')',
                        round=step_rounding(2, 'cast'), rank=2
                    ) }}
            end
        ) as line
    from gathered

)


select
    fiscal_year as year,
    ccn,
    concat_ws(
        ';',
        {{ joined('line', ';') }},
        {{ step_line(
            'node', "'all.dollars'", stored='combined_impact', add=joined('node'),
            notes=step_notes(estimated='bool_or(is_estimate)')
        ) }},
        {{ step_line(
            'node', "'all.known'", stored='known_impact', known=joined('node'),
            notes=step_notes(estimated='bool_or(is_estimate)')
        ) }}
    ) as steps
from lines
group by fiscal_year, ccn, combined_impact, known_impact
