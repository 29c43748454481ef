{# Seeds on Spark. dbt-spark's own loader, in a session, writes a blank as the word None and does not escape quotes. #}

{% macro spark_seed_types(model, agate_table) -%}
    {%- set types = [] -%}
    {%- for name in agate_table.column_names -%}
        {%- set inferred = adapter.convert_type(agate_table, loop.index0) -%}
        {%- do types.append(model['config'].get('column_types', {}).get(name, inferred)) -%}
    {%- endfor -%}
    {{ return(types) }}
{%- endmacro %}


{% macro spark__load_csv_rows(model, agate_table) -%}
    {%- set types = medicare_quality.spark_seed_types(model, agate_table) -%}
    {%- set sql -%}
        insert into {{ this.render() }}
        select
            {%- for type in types %}
            cast(col{{ loop.index }} as {{ type }}){{ ',' if not loop.last }}
            {%- endfor %}
        from values
        {%- for row in agate_table.rows %}
            (
                {%- for cell in row -%}
                    {%- if cell is none -%}
                        null
                    {%- else -%}
                        '{{ cell | string | replace('\\', '\\\\') | replace("'", "\\'") | replace('$', '\\u0024') }}'
                    {%- endif -%}
                    {{ ',' if not loop.last }}
                {%- endfor -%}
            ){{ ',' if not loop.last }}
        {%- endfor -%}
    {%- endset -%}
    {%- if agate_table.rows -%}
        {%- do adapter.add_query(sql, abridge_sql_log=true) -%}
    {%- endif -%}
    {{ return('') }}
{%- endmacro %}
