{#
  One part of a claim layout, such as ccw_claims, with the names and types that the seed `layout_columns` gives it.

  The part's tables may have any of a column's headers, in any case. An absent optional column is null, and an absent
  part is empty. `also` is a relation of more rows, which have the seed's names already. So have the tables that the
  command makes of files, which it says with the var `layouts_are_typed`.
#}
{% macro layout_part(part, also=none) -%}
    {%- do medicare_quality.follow_switch() -%}
    {%- set is_typed = var('layouts_are_typed', false) -%}
    {%- set seed = none if is_typed else ref('layout_columns') -%}
    {%- set relations = medicare_quality.part_relations(part) -%}
    {%- if not execute -%}
        {{ return('select 1') }}
    {%- endif -%}

    {%- if is_typed -%}
        {%- set names = adapter.get_columns_in_relation(relations[0]) | map(attribute='name') | list -%}
        {%- set selects = ['select * from ' ~ relations[0]] -%}
    {%- else -%}
        {%- set columns = medicare_quality.part_columns(part, seed) -%}
        {%- set names = columns | map(attribute='name') | list + ['source_file', 'source_row'] -%}
        {%- set selects = [] -%}
        {%- for relation in medicare_quality.tables_found(part, relations) or [none] -%}
            {%- do selects.append(medicare_quality.typed_part(relation, columns)) -%}
        {%- endfor -%}
    {%- endif -%}
    {%- if also -%}
        {%- do selects.append('select ' ~ names | join(', ') ~ ' from ' ~ also) -%}
    {%- endif -%}
    {{ selects | join('\nunion all\n') }}
{%- endmacro %}


{# The models that the var `input_models` names for a part, or the tables that `input_tables` does, or its source. #}
{% macro part_relations(part) -%}
    {%- set default = medicare_quality.own_source('layout_input', part) -%}
    {%- set models = var('input_models', {}).get(part, []) -%}
    {%- set tables = var('input_tables', {}).get(part, []) -%}
    {%- set relations = [] -%}
    {%- for name in ([models] if models is string else models) -%}
        {%- do relations.append(medicare_quality.dbt_ref(name)) -%}
    {%- endfor -%}
    {%- for name in ([tables] if tables is string else tables) -%}
        {%- do relations.append(default.incorporate(path={'identifier': name})) -%}
    {%- endfor -%}
    {{ return(relations or [default]) }}
{%- endmacro %}


{# Those of a part's relations that exist. One that a var names must, and so must some part of a chosen layout. #}
{% macro tables_found(part, relations) -%}
    {%- set layout = part.split('_')[0] -%}
    {%- if layout not in medicare_quality.chosen_layouts() -%}
        {{ return([]) }}
    {%- endif -%}
    {%- set is_building = flags.WHICH in ('run', 'build') -%}
    {%- if is_building and var('input_schema', '') == '' -%}
        {{ exceptions.raise_compiler_error('The var input_layouts needs the var input_schema') }}
    {%- endif -%}
    {%- set named = var('input_tables', {}) | list + var('input_models', {}) | list -%}
    {%- set found = [] -%}
    {%- for relation in relations -%}
        {%- if adapter.get_columns_in_relation(relation) -%}
            {%- do found.append(relation) -%}
        {%- elif is_building and part in named -%}
            {{ exceptions.raise_compiler_error('The table ' ~ relation ~ ', named for ' ~ part ~ ', does not exist') }}
        {%- endif -%}
    {%- endfor -%}
    {%- if found or not is_building -%}
        {{ return(found) }}
    {%- endif -%}
    {%- for node in graph.sources.values() if node.unique_id.startswith('source.medicare_quality.layout_input.' ~ layout) -%}
        {%- if node.name in named or adapter.get_columns_in_relation(
            relations[0].incorporate(path={'identifier': node.identifier})
        ) -%}
            {{ return([]) }}
        {%- endif -%}
    {%- endfor -%}
    {{ exceptions.raise_compiler_error(
        'The schema ' ~ relations[0].schema ~ ' has no table of the layout ' ~ layout ~ '. Name yours in the var input_tables'
    ) }}
{%- endmacro %}


{# A part's rows of the seed, with each repeat written out. An lds part also has the columns of its ccw part. #}
{% macro part_columns(part, seed) -%}
    {%- if not adapter.get_columns_in_relation(seed) -%}
        {%- if flags.WHICH in ('run', 'build') -%}
            {{ exceptions.raise_compiler_error('Load the seed layout_columns first, with dbt seed or dbt build') }}
        {%- endif -%}
        {{ return([]) }}
    {%- endif -%}
    {%- set query -%}
        select name, type, headers, repeats, is_required
        from {{ seed }}
        where part in ('{{ part }}', '{{ part | replace("lds_", "ccw_") }}')
        order by part, name
    {%- endset -%}
    {%- set rows = {} -%}
    {%- for row in run_query(query).rows -%}
        {%- do rows.update({row[0]: row}) -%}
    {%- endfor -%}
    {%- set columns = [] -%}
    {%- for name, type, headers, repeats, is_required in rows.values() -%}
        {%- for number in range(1, (repeats or 1) | int + 1) -%}
            {%- do columns.append({
                'name': name ~ '_' ~ number if repeats else name,
                'type': 'decimal(18, 4)' if type == 'number' else type,
                'headers': headers.replace('##', '%02d' % number).replace('#', number | string).split(),
                'is_required': is_required,
            }) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(columns) }}
{%- endmacro %}


{# One table of a part, or with no `relation` no rows. A row is placed by its table, unless it has a place of its own. #}
{% macro typed_part(relation, columns) -%}
    {%- set present = {} -%}
    {%- for column in (adapter.get_columns_in_relation(relation) if relation else []) -%}
        {%- do present.update({column.name | lower: column}) -%}
    {%- endfor -%}
    select
    {%- for column in columns %}
        {%- set header = column.headers | map('lower') | select('in', present) | list | first %}
        {%- if header %}
        {{ medicare_quality.typed_cell(present[header], column, relation.identifier) }} as {{ column.name }},
        {%- elif relation and column.is_required %}
            {{- exceptions.raise_compiler_error(relation ~ ' lacks the required column ' ~ column.headers | join(' or ')) }}
        {%- else %}
        cast(null as {{ column.type }}) as {{ column.name }},
        {%- endif %}
    {%- endfor %}
        cast({{ 'source_file' if 'source_file' in present else "'" ~ (relation.identifier if relation) ~ "'" }} as string) as source_file,
        cast({{ 'source_row' if 'source_row' in present else 'null' }} as bigint) as source_row
    {{ 'from ' ~ relation if relation else 'where false' }}
{%- endmacro %}


{#
  A stored column as the seed's type. A value that cannot be read stops the build, with a message that does not show it.
  CMS writes ~ for no value, and zeros or a day of the year 1000 for no date.
#}
{% macro typed_cell(stored, column, table) -%}
    {%- set text = 'trim(cast(' ~ adapter.quote(stored.name) ~ ' as string))' -%}
    {%- set kind = medicare_quality.stored_kind(stored) -%}
    {%- if kind == 'float' and column.type in ('string', 'date') -%}
        {%- set text = medicare_quality.number_as_text(stored, table) -%}
    {%- elif kind in ('float', 'decimal') -%}
        {%- set text = "nullif(lower(regexp_replace(" ~ text ~ ", '[.]0+$', '')), 'nan')" -%}
    {%- endif -%}
    {%- if column.type == 'string' -%}
        nullif(nullif({{ text }}, ''), '~')
    {%- else -%}
        {%- set is_date = column.type == 'date' -%}
        {%- if not is_date -%}
            {%- set value = medicare_quality.parsed(text, column.type) -%}
        {%- elif kind == 'date' -%}
            {%- set value = medicare_quality.stored_day(stored) -%}
        {%- else -%}
            {%- set value = medicare_quality.date_from_text(text) -%}
        {%- endif -%}
        {%- set read -%}
            case when {{ text }} not in ('', '~', '.'{{ ", '0', '00000000'" if is_date }}) then coalesce(
            {{ value }},
            {{ medicare_quality.stop_with('A value of ' ~ table ~ '.' ~ stored.name ~ ' cannot be read as ' ~ column.type) }}
        ) end
        {%- endset -%}
        {%- if is_date and not column.is_required -%}
            nullif(greatest({{ read }}, date '1799-12-31'), date '1799-12-31')
        {%- else -%}
            {{ read }}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}


{# 2016-01-31, with any time after it, 20160131, 31JAN2016, 31-Jan-2016 or 1/31/2016. Otherwise null. #}
{% macro date_from_text(text) -%}
    {{ return(adapter.dispatch('date_from_text', 'medicare_quality')(text)) }}
{%- endmacro %}

{% macro default__date_from_text(text) -%}
    cast(try_strptime(
                regexp_extract({{ text }}, '^([0-9]{4}-[0-9-]+|[0-9]{8}|.*[^0-9][0-9]{4})([ T].*)?$', 1),
                ['%Y-%m-%d', '%Y%m%d', '%d%b%Y', '%d-%b-%Y', '%m/%d/%Y']
            ) as date)
{%- endmacro %}

{% macro spark__date_from_text(text) -%}
    cast(case
        {%- for pattern, format in [
            ('[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}', 'yyyy-M-d'),
            ('[0-9]{8}', 'yyyyMMdd'),
            ('[0-9]{1,2}[A-Za-z]{3}[0-9]{4}', 'dMMMyyyy'),
            ('[0-9]{1,2}-[A-Za-z]{3}-[0-9]{4}', 'd-MMM-yyyy'),
            ('[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}', 'M/d/yyyy'),
        ] %}
        when {{ text }} rlike '^{{ pattern }}([ T].*)?$'
            then try_to_timestamp(regexp_extract({{ text }}, '^{{ pattern }}', 0), '{{ format }}')
        {%- endfor %}
    end as date)
{%- endmacro %}


{% macro stop_with(message) -%}
    {{ adapter.dispatch('stop_with', 'medicare_quality')(message | replace("'", '')) }}
{%- endmacro %}

{% macro default__stop_with(message) -%}
    error('{{ message }}')
{%- endmacro %}

{% macro spark__stop_with(message) -%}
    raise_error('{{ message }}')
{%- endmacro %}
