-- Each hospital's three adjustments together. VBP and HRRP each act on base operating payments, and HAC then acts
-- on all payments as they left them. Reference Guide, HAC Reduction Program, note 5.
-- A program whose dollars are not known leaves no combined impact, and is named beside the sum of the others.
{%- set programs = [
    ('vbp', 'vbp_total_scores', 'adjustment_factor = 1'),
    ('hrrp', 'hrrp_adjustments', 'adjustment_factor = 1'),
    ('hac', 'hac_total_scores', 'not is_penalized'),
] %}

with hospitals as (

    select * from {{ ref('int_program_hospitals') }}

),


adjustments as (

    {%- for program, model, is_unchanged in programs if computes(program) %}
    {{ 'union all' if not loop.first }}
    select
        '{{ program }}' as program,
        fiscal_year,
        ccn,
        annual_impact,
        is_impact_estimate,
        coalesce({{ is_unchanged }}, false) as is_unchanged
    from {{ ref(model) }}
    {%- endfor %}

),


impacts as (

    select
        hospitals.*,
        coalesce(
            adjustments.annual_impact,
            case
                when not adjustments.is_unchanged or adjustments.ccn is null then null
                when hospitals.base_operating_payments is not null or hospitals.total_payments is not null then 0
            end
        ) as impact,
        coalesce(adjustments.is_impact_estimate and adjustments.annual_impact is not null, false) as is_estimate,
        adjustments.annual_impact is null and not coalesce(adjustments.is_unchanged, false) as is_unknown
    from hospitals
    left join adjustments
        on
            hospitals.program = adjustments.program
            and hospitals.fiscal_year = adjustments.fiscal_year
            and hospitals.ccn = adjustments.ccn

)


select
    fiscal_year,
    ccn,
    cast(base_operating_payments as decimal(20, 2)) as base_operating_payments,
    cast(total_payments as decimal(20, 2)) as total_payments,
    {%- for program, _, _ in programs %}
    cast(max(case when program = '{{ program }}' then impact end) as decimal(20, 2)) as {{ program }}_impact,
    {%- endfor %}
    cast(case when not bool_or(is_unknown) then sum(impact) end as decimal(20, 2)) as combined_impact,
    bool_or(is_estimate) as is_estimate,
    cast(sum(impact) as decimal(20, 2)) as known_impact,
    nullif(concat_ws(
        ' '
        {%- for program, _, _ in programs %},
        max(case when program = '{{ program }}' and is_unknown then program end)
        {%- endfor %}
    ), '') as unknown_programs,
    base_estimate_year is not null as is_base_estimate,
    total_estimate_year is not null as is_total_estimate,
    coalesce(base_estimate_year, total_estimate_year) as estimate_year
from impacts
group by fiscal_year, ccn, base_operating_payments, total_payments, base_estimate_year, total_estimate_year
