-- Where each provider's totals and measures stand among the input's providers, and among those of its state.
-- No specification defines these. As in Measures Manual v1.0, 4.1, a higher percentile is a better performance.
{%- set programs = payment_programs() %}
{%- set figure = 'program, year, measure_id, scale' %}
{%- set areas = [('', figure), ('state_', figure ~ ', state')] %}
{%- set quartiles = [('worse_quartile', 25), ('median', 50), ('better_quartile', 75)] %}

with rules as (

    select * from {{ ref('percentile_rules') }}

),

providers as (

    select * from {{ ref('providers') }}

),
{%- if 'qip' in programs %}


definitions as (

    select
        years.payment_year,
        changes.measure_id,
        max(changes.payment_year) as defined_in
    from {{ ref('int_qip_years') }} as years
    inner join {{ ref('qip_definition_changes') }} as changes on years.payment_year >= changes.payment_year
    group by years.payment_year, changes.measure_id

),


qip_measure_figures as (

    select
        scores.*,
        measures.direction,
        standards.achievement_threshold,
        definitions.defined_in,
        case
            when
                standards.achievement_threshold is null and coalesce(scores.reason, '') != 'measure_suppressed'
                then 'points'
            when standards.is_event_rate then 'per_100'
            when measures.is_ratio then 'ratio'
            else 'percent'
        end as scale
    from {{ ref('qip_measure_scores') }} as scores
    inner join {{ ref('esrd_measures') }} as measures on scores.measure_id = measures.measure_id
    left join {{ ref('qip_thresholds') }} as standards
        on scores.payment_year = standards.payment_year and scores.measure_id = standards.measure_id
    left join definitions
        on scores.payment_year = definitions.payment_year and scores.measure_id = definitions.measure_id
    where scores.score is not null or scores.reason = 'measure_suppressed'

),


qip_figures as (

    select
        totals.payment_year as year,
        totals.ccn,
        'total' as measure_id,
        'out_of_' || cast(years.total_points as string) as scale,
        cast(null as integer) as defined_in,
        1 as direction,
        cast(totals.total_performance_score as double) as value,
        cast(years.minimum_total_score as double) as standard
    from {{ ref('qip_total_scores') }} as totals
    inner join {{ ref('int_qip_years') }} as years on totals.payment_year = years.payment_year
    union all
    select
        payment_year as year,
        ccn,
        measure_id,
        scale,
        defined_in,
        case when scale = 'points' then 1 else direction end as direction,
        cast(case when scale = 'points' then score else rate end as double) as value,
        cast(achievement_threshold as double) as standard
    from qip_measure_figures

),
{%- endif %}
{%- if 'vbp' in programs %}


vbp_figures as (

    select
        totals.fiscal_year as year,
        totals.ccn,
        'total' as measure_id,
        'out_of_100' as scale,
        cast(null as integer) as defined_in,
        1 as direction,
        cast(totals.total_performance_score as double) as value,
        cast(even.break_even_total as double) as standard
    from {{ ref('vbp_total_scores') }} as totals
    left join {{ ref('vbp_break_even') }} as even on totals.fiscal_year = even.fiscal_year and totals.ccn = even.ccn
    union all
    select
        scores.fiscal_year as year,
        scores.ccn,
        scores.measure_id,
        case when measures.is_percent then 'percent' else 'ratio' end as scale,
        case
            when measures.counted_by = 'predicted' and scores.fiscal_year >= rules.infections_rebased_year
                then rules.infections_rebased_year
        end as defined_in,
        measures.direction,
        cast(scores.rate as double) as value,
        cast(standards.achievement_threshold as double) as standard
    from {{ ref('vbp_measure_scores') }} as scores
    inner join {{ ref('hospital_measures') }} as measures on scores.measure_id = measures.measure_id
    inner join rules on rules.program = 'vbp'
    left join {{ ref('vbp_thresholds') }} as standards
        on scores.fiscal_year = standards.fiscal_year and scores.measure_id = standards.measure_id
    where scores.score is not null

),
{%- endif %}
{%- if 'hrrp' in programs %}


-- A hospital outside the program has a factor of 1, which is no result.
hrrp_figures as (

    select
        fiscal_year as year,
        ccn,
        'total' as measure_id,
        'factor' as scale,
        cast(null as integer) as defined_in,
        1 as direction,
        cast(adjustment_factor as double) as value,
        cast(1 as double) as standard
    from {{ ref('hrrp_adjustments') }}
    where reason is null or is_estimate
    union all
    select
        fiscal_year as year,
        ccn,
        measure_id,
        'ratio' as scale,
        cast(null as integer) as defined_in,
        -1 as direction,
        cast(excess_ratio as double) as value,
        cast(comparison_ratio as double) as standard
    from {{ ref('hrrp_conditions') }}
    where reason is null

),
{%- endif %}
{%- if 'hac' in programs %}


decile_years as (

    select distinct fiscal_year from {{ ref('hac_measure_scores') }}
    where points is not null

),


hac_figures as (

    select
        totals.fiscal_year as year,
        totals.ccn,
        'total' as measure_id,
        case when decile_years.fiscal_year is null then 'z_score' else 'decile' end as scale,
        cast(null as integer) as defined_in,
        -1 as direction,
        cast(totals.total_hac_score as double) as value,
        cast(totals.cutoff as double) as standard
    from {{ ref('hac_total_scores') }} as totals
    left join decile_years on totals.fiscal_year = decile_years.fiscal_year
    union all
    select
        fiscal_year as year,
        ccn,
        measure_id,
        case when points is null then 'z_score' else 'decile' end as scale,
        cast(null as integer) as defined_in,
        -1 as direction,
        cast(coalesce(points, z_score) as double) as value,
        cast(null as double) as standard
    from {{ ref('hac_measure_scores') }}

),
{%- endif %}


figures as (

    {%- for program in programs %}
    select
        '{{ program }}' as program,
        {{ program }}_figures.*,
        providers.state
    from {{ program }}_figures
    left join providers on {{ program }}_figures.ccn = providers.ccn
    where {{ program }}_figures.value is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}

),


coverage as (

    select
        program,
        year,
        count(distinct ccn) as providers,
        count(distinct state) as states
    from figures
    group by program, year

),


-- `halves` counts two for each provider that does worse, and one for each that does the same, itself among them.
ranked as (

    select
        {%- for prefix, area in areas %}
        row_number() over (partition by {{ area }} order by direction * value) as {{ prefix }}position,
        rank() over (partition by {{ area }} order by direction * value) - 1
        + count(*) over (partition by {{ area }} order by direction * value) as {{ prefix }}halves,
        count(*) over (partition by {{ area }}) as {{ prefix }}providers,
        {%- endfor %}
        *
    from figures

),


placed as (

    select
        {%- for prefix, area in areas %}
        {%- for name, percent in quartiles %}
        avg(
            case when {{ is_at_percentile(percent, prefix ~ 'position', prefix ~ 'providers') }} then value end
        ) over (partition by {{ area }}) as {{ prefix }}{{ name }},
        {%- endfor %}
        least(greatest({{ whole(divide('50 * ' ~ prefix ~ 'halves', prefix ~ 'providers')) }}, 1), 99)
            as {{ prefix }}percentile,
        {%- endfor %}
        *
    from ranked

)


select
    placed.program,
    placed.year,
    placed.ccn,
    placed.measure_id,
    placed.scale,
    placed.defined_in,
    placed.direction,
    placed.value,
    placed.standard,
    placed.state,
    placed.providers,
    case when placed.state is not null then placed.state_providers end as state_providers,
    {%- for name in ['percentile', 'worse_quartile', 'median', 'better_quartile'] %}
    case when placed.providers >= rules.min_providers then placed.{{ name }} end as {{ name }},
    case
        when placed.state is not null and placed.state_providers >= rules.min_providers then placed.state_{{ name }}
    end as state_{{ name }},
    {%- endfor %}
    coverage.states >= rules.min_national_states
    and case when placed.measure_id = 'total' then placed.providers else coverage.providers end
    >= rules.min_national_providers as is_national
from placed
inner join rules on placed.program = rules.program
inner join coverage on placed.program = coverage.program and placed.year = coverage.year
