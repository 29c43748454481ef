{#
  Joins the intervals of `relation` that overlap or follow each other with no day between.
  It has the `keys`, start_date and end_date, both ends included; so has the result.
#}
{% macro merge_intervals(relation, keys) -%}
    {%- set key_list = keys | join(', ') -%}
    select
        {{ key_list }},
        min(start_date) as start_date,
        max(end_date) as end_date
    from (
        select
            *,
            sum(case when {{ days_between('reached_date', 'start_date') }} <= 1 then 0 else 1 end) over (
                partition by {{ key_list }} order by start_date, end_date
            ) as interval_number
        from (
            select
                *,
                max(end_date) over (
                    partition by {{ key_list }}
                    order by start_date, end_date
                    rows between unbounded preceding and 1 preceding
                ) as reached_date
            from {{ relation }}
        ) as reached
    ) as numbered
    group by {{ key_list }}, interval_number
{%- endmacro %}
