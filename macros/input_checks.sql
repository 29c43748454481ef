{# Vars that point at nothing would give an empty build, or the demo's, with every test green. #}

{% macro check_input_vars() -%}
    {%- for name in ['input_tables', 'input_models'] -%}
        {%- for table in var(name, {}) -%}
            {%- set is_known = medicare_quality.source_node('input', table) or medicare_quality.source_node('layout_input', table) -%}
            {%- if not is_known -%}
                {{ exceptions.raise_compiler_error(
                    'The var ' ~ name ~ ' has the key ' ~ table ~ ', which is no input table and no part of a layout'
                ) }}
            {%- elif medicare_quality.is_from_the_demo(table) -%}
                {{ exceptions.raise_compiler_error(
                    'The var ' ~ name ~ ' needs the var input_schema, or ' ~ table ~ ' would be the synthetic demo\'s'
                ) }}
            {%- endif -%}
        {%- endfor -%}
    {%- endfor -%}
{%- endmacro %}


{# An absent table is an input left out. A schema with no input table is a mistake, unless models or layouts give some. #}
{% macro require_some_input(relation) -%}
    {%- if var('input_schema', '') == '' or var('input_models', {}) or medicare_quality.chosen_layouts() -%}
        {{ return('') }}
    {%- endif -%}
    {%- set names = var('input_tables', {}).values() | list -%}
    {%- for node in graph.sources.values() if node.package_name == 'medicare_quality' and node.source_name == 'input' -%}
        {%- do names.append(node.identifier) -%}
    {%- endfor -%}
    {%- for name in names if adapter.get_relation(relation.database, relation.schema, name) -%}
        {{ return('') }}
    {%- endfor -%}
    {%- set named = 'The var input_schema names ' ~ relation.schema -%}
    {%- set named = named ~ (' in the input_database ' ~ relation.database if var('input_database', '') else '') -%}
    {{ exceptions.raise_compiler_error(named ~ ', which has no input table') }}
{%- endmacro %}


{# The demo is the default, which a project that has only installed the package may not expect. #}
{% macro announce_demo() -%}
    {%- if execute and project_name != 'medicare_quality' -%}
        {%- do log('medicare_quality has no input_schema, so all its results are of a synthetic demo.', info=true) -%}
    {%- endif -%}
{%- endmacro %}
