{#
  The steps that a provider's page looks up and adds, written as text: lines parted by `;`, each a kind, a name and
  `key=value` pairs. docs/contributing.md lists the keys, and reports/templates/steps.js reads them.
#}

{# A pair whose value is null is left out. #}
{% macro step_line(kind, name) -%}
    concat_ws(' ', '{{ kind }}', {{ name }}
    {%- for key, value in kwargs.items() %}, '{{ key }}=' || cast({{ value }} as string){% endfor -%}
    )
{%- endmacro %}


{% macro step_term(coefficient, name) -%}
    cast({{ coefficient }} as string) || '*' || {{ name }}
{%- endmacro %}


{# Straight lines, each as its start, slope and intercept. The first starts at null, and a null slope has no value. #}
{% macro step_pieces() -%}
    concat(
    {%- for piece in varargs %}{% for part in piece -%}
        coalesce(cast({{ part }} as string), ''), '{{ ":" if not loop.last else "," }}'{{ ", " if not loop.last }}
    {%- endfor %}{{ ", " if not loop.last }}{% endfor -%}
    )
{%- endmacro %}


{# The names of the conditions that hold, as a list. #}
{% macro step_notes() -%}
    nullif(concat_ws(','
    {%- for name, condition in kwargs.items() %}, case when {{ condition }} then '{{ name }}' end{% endfor -%}
    ), '')
{%- endmacro %}


{#
  A rounding, as its last digit and the parts of that to add, below and above zero, before the rest is cut off.
  `half_up` is round_half_up, and `of_shares` the same of a sum of shares that are doubles. `cast` is a decimal's
  cast, and a number is the guard digits of to_places.
#}
{% macro step_rounding(places, kind='half_up') -%}
    {%- set named = {
        'half_up': '.5:.5', 'of_shares': '.500000000001:.500000000001', 'cast': '.49999999999999999999:.5'
    } -%}
    {%- set parts = named[kind] if kind is string else '.4' ~ '9' * (kind - 1) ~ '5:.5' ~ '0' * (kind - 1) ~ '5' -%}
    '1e-{{ places }}:{{ parts }}'
{%- endmacro %}


{# A knot is the first millionth at or above a boundary. Rounding first keeps a double's error from adding one. #}
{% macro step_knot(boundary) -%}
    cast(ceil(round(({{ boundary }}) * 1e6, 5)) as bigint)
{%- endmacro %}


{# A group's values as one text, in an order that the input's does not change. #}
{% macro joined(value, separator=',') -%}
    nullif({{ adapter.dispatch('joined', 'medicare_quality')(value, separator) }}, '')
{%- endmacro %}

{% macro default__joined(value, separator) -%}
    array_join(cast(array_sort(collect_list({{ value }})) as array<string>), '{{ separator }}')
{%- endmacro %}

{% macro duckdb__joined(value, separator) -%}
    array_to_string(list_sort(list({{ value }})), '{{ separator }}')
{%- endmacro %}


{# Each facility's latest year with a total, or else its latest. #}
{% macro latest_qip_totals() -%}
    select * from {{ ref('qip_total_scores') }}
    qualify row_number() over (partition by ccn order by total_performance_score is null, payment_year desc) = 1
{%- endmacro %}


{# CMS's files of the three programs may be of different years, so a hospital has steps for the latest of each. #}
{% macro latest_hospital_years() -%}
    select *
    from (
        select
            hospitals.*,
            row_number() over (
                partition by hospitals.ccn, hospitals.program order by years.payment_share = 0, years.fiscal_year desc
            ) = 1 as is_latest
        from {{ ref('int_program_hospitals') }} as hospitals
        inner join {{ ref('int_hospital_years') }} as years
            on hospitals.program = years.program and hospitals.fiscal_year = years.fiscal_year
    ) as ranked
    qualify bool_or(is_latest) over (partition by ccn, fiscal_year)
{%- endmacro %}


{# The field of a hospital's rate. A survival rate of 1 or less would be a fraction that was meant as a percent. #}
{% macro hospital_rate_field(measures, rate) -%}
    {{ step_line(
        'field', measures ~ '.measure_id',
        unit="case when " ~ measures ~ ".is_percent then 'percent' else 'ratio' end",
        now=rate, by="'1e-4'", better=measures ~ '.direction',
        over='case when ' ~ measures ~ '.is_percent and ' ~ measures ~ '.direction > 0 then 1 end',
        **kwargs
    ) }}
{%- endmacro %}
