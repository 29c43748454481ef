-- Without input_models, a schema that has no input table stops the staging models themselves.
{{ config(enabled=var('input_schema', '') != '' and var('input_models', {}) | length > 0) }}
{%- set given = medicare_quality.source_node('input', 'claims') if execute %}
{%- set schemas = list_schemas(given.database).columns[0].values() if execute else [] %}

select 'input_schema' as detail
where {{ 'false' if execute and given.schema | lower in schemas | map('lower') else 'true' }}
