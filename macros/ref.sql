{#
  This package's `ref`. dbt uses it for the package's own nodes only, so a host project's models are not affected.

  A bare name is one of ours, even where the host has a model of that name. The one exception is a host's own fit.
  Every model has a `ref`, so this is also where a model follows the switch: `enabled` in dbt_project.yml would not
  see the vars in a host's dbt_project.yml.
#}
{% macro ref() -%}
    {%- do medicare_quality.follow_switch() -%}
    {%- if varargs | length > 1 -%}
        {{ return(medicare_quality.dbt_ref(*varargs, **kwargs)) }}
    {%- elif not (varargs[0].startswith('fitted_') and var('own_fit', false)) -%}
        {{ return(medicare_quality.dbt_ref('medicare_quality', varargs[0], **kwargs)) }}
    {%- endif -%}
    {%- set seed = medicare_quality.dbt_ref(varargs[0]) -%}
    {%- if execute and model.resource_type == 'model' and seed.schema != this.schema -%}
        {{ exceptions.raise_compiler_error('Give your fitted seeds the schema of the package: ' ~ this.schema) }}
    {%- endif -%}
    {{ return(seed) }}
{%- endmacro %}


{# dbt's own. Written as `builtins.ref(...)`, it would have dbt give our generic tests a host's `ref` in place of ours. #}
{% macro dbt_ref() -%}
    {{ return(builtins['ref'](*varargs, **kwargs)) }}
{%- endmacro %}


{# One of this package's sources. dbt would take a host's of the same name first. #}
{% macro own_source(source_name, table) -%}
    {%- set relation = source(source_name, table) -%}
    {%- if not execute -%}
        {{ return(relation) }}
    {%- endif -%}
    {%- set node = medicare_quality.source_node(source_name, table) -%}
    {{ return(relation.incorporate(path={'database': node.database, 'schema': node.schema, 'identifier': node.identifier})) }}
{%- endmacro %}


{% macro source_node(source_name, table) -%}
    {{ return(graph.sources.get('source.medicare_quality.' ~ source_name ~ '.' ~ table)) }}
{%- endmacro %}


{# dbt gives a generic test only the macros that it names. Calling this one names our `ref`, for the tested model. #}
{% macro use_own_ref() -%}
    {%- if false -%}{{ medicare_quality.ref() }}{%- endif -%}
{%- endmacro %}
