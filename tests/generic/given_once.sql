{# The rows of an input table that repeat exactly, which its staging model shows once. See macros/repeats.sql. #}
{% test given_once(model, table) %}
{{ medicare_quality.use_own_ref() }}
{{ config(severity='warn', enabled=table in medicare_quality.tables_that_may_repeat()) }}

select
    source_file,
    source_row
from ({{ medicare_quality.once_each(medicare_quality.own_table(table, true, none), counted=true) }}) as counted
where copies > 1

{% endtest %}
