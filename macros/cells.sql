{#
  A column of the user's own table as its declared type. It is read as the command reads a file, since a table that was
  loaded from one keeps its NaNs, its words for no value and its ids as floats. See docs/inputs.md.

  `stored` is the column as the adapter describes it, and `column` its declaration in _sources.yml. A value that cannot
  be read stops the build, with a message that does not show it.
#}
{% macro read_cell(stored, column, table) -%}
    {%- set cell, kind, type = adapter.quote(stored.name), medicare_quality.stored_kind(stored), column.data_type -%}
    {%- set is_number = type == 'integer' or type.startswith('decimal') -%}
    {%- if type == 'string' -%}
        {{ medicare_quality.read_text(stored, column, table) }}
    {%- elif type == 'date' and kind == 'date' -%}
        {{ medicare_quality.stored_day(stored) }}
    {%- elif type.startswith(kind) or (is_number and kind == 'integer') -%}
        {{ medicare_quality.strict_cast(cell, type, table) }}
    {%- else -%}
        {%- set text = medicare_quality.number_as_text(stored, table) if kind == 'float' and not is_number
            else medicare_quality.trimmed(cell) -%}
        {%- set blanks = medicare_quality.words_for_no_code() + [
            'NAT', '-', '--', 'NO SCORE', 'NO RATE', 'NO RATIO', 'NOT AVAILABLE', 'NOT APPLICABLE'
        ] -%}
        case when not {{ medicare_quality.is_among(text, blanks) }} then coalesce(
            {{ medicare_quality.parsed(text, type) }},
            {{ medicare_quality.stop_with('A value of ' ~ table ~ '.' ~ column.name ~ ' cannot be read as ' ~ type) }}
        ) end
    {%- endif -%}
{%- endmacro %}


{% macro read_text(stored, column, table) -%}
    {%- set cell, kind = adapter.quote(stored.name), medicare_quality.stored_kind(stored) -%}
    {%- set is_icd = column.name in ('diagnosis', 'diagnosis_code', 'primary_cause')
        or (column.name == 'code' and table in ('claim_diagnoses', 'claim_procedures')) -%}
    {%- set is_as_written = not is_icd and column.name in (
        'name', 'address', 'city', 'chain', 'organization', 'value', 'text_value', 'code', 'service_code', 'detail_code',
        'first_code', 'last_code'
    ) -%}
    {%- set may_be_blank = column.meta.get('may_be_blank', not column.meta.get('required')) -%}
    {%- if is_as_written -%}
        {%- set blanks = ['', 'NULL', 'NA', 'N/A', '#N/A', '\\N'] if may_be_blank else [''] -%}
    {%- elif may_be_blank -%}
        {%- set blanks = medicare_quality.words_for_no_code() -%}
    {%- else -%}
        {%- set blanks = ['', 'NAN', '-NAN', '<NA>'] -%}
        {%- set blanks = blanks + (['NULL', '#N/A', '\\N', '.', '~'] if column.name.endswith('_id') else []) -%}
    {%- endif -%}

    {%- if kind == 'integer' -%}
        cast({{ cell }} as string)
    {%- elif kind == 'float' and not (is_icd or is_as_written) -%}
        {{ medicare_quality.number_as_text(stored, table) }}
    {%- else -%}
        {%- set text = medicare_quality.trimmed(cell) -%}
        case when not {{ medicare_quality.is_among(text, blanks + (['NAN'] if kind == 'float' else [])) }} then
            {%- if column.name.endswith('_id') %}
            regexp_replace({{ text }}, '^([0-9]+)[.]0+$', '{{ medicare_quality.regex_group(1) }}')
            {%- else %}
            {{ text }}
            {%- endif %}
        end
    {%- endif -%}
{%- endmacro %}


{% macro words_for_no_code() -%}
    {{ return(['', 'NULL', 'NA', 'N/A', '#N/A', '\\N', 'NAN', '-NAN', '<NA>', 'NONE', '.', '~']) }}
{%- endmacro %}


{# The engines read a backslash in a literal differently. #}
{% macro is_among(text, words) -%}
    upper({{ text }}) in ('{{ words | join("', '") | replace("\\", "' || chr(92) || '") }}')
{%- endmacro %}


{# Null where the text is not of the type. A cast would round 2.5 to an integer, and take 9 for true. #}
{% macro parsed(text, type) -%}
    {%- if type == 'date' -%}
        case
                when {{ text }} like '____/%' then try_cast({{ text }} as date)
                else {{ medicare_quality.date_from_text(text) }}
            end
    {%- elif type == 'boolean' -%}
        case
                when upper({{ text }}) in ('TRUE', 'T', 'YES', 'Y') or try_cast({{ text }} as double) = 1 then true
                when upper({{ text }}) in ('FALSE', 'F', 'NO', 'N') or try_cast({{ text }} as double) = 0 then false
            end
    {%- elif type == 'integer' -%}
        {%- set number = 'try_cast(' ~ text ~ ' as double)' -%}
        case when {{ number }} = floor({{ number }}) then try_cast({{ number }} as integer) end
    {%- else -%}
        try_cast({{ text }} as {{ type }})
    {%- endif -%}
{%- endmacro %}


{# One of float, decimal, integer, date, boolean and text. #}
{% macro stored_kind(stored) -%}
    {%- for kind, pattern in [
        ('float', 'double|float|real'), ('decimal', 'decimal|numeric'), ('integer', '[a-z]*int(eger)?$'),
        ('date', 'date|timestamp'), ('boolean', 'boolean'),
    ] if modules.re.match(pattern, stored.dtype | lower) -%}
        {{ return(kind) }}
    {%- endfor -%}
    {{ return('text') }}
{%- endmacro %}


{% macro trimmed(cell) -%}
    trim(both concat(' ', chr(9), chr(10), chr(13), chr(160)) from cast({{ cell }} as string))
{%- endmacro %}


{# An id or a code that is stored as a float. Past these limits, two ids may have become one. #}
{% macro number_as_text(stored, table) -%}
    {%- set cell = adapter.quote(stored.name) -%}
    case
            when isnan({{ cell }}) then null
            when abs({{ cell }}) >= {{ 2 ** (53 if stored.dtype | lower == 'double' else 24) }} then {{ medicare_quality.stop_with(
                'A value of ' ~ table ~ '.' ~ stored.name ~ ' has lost digits as a float. Load it as text'
            ) }}
            when {{ cell }} = floor({{ cell }}) then cast(cast({{ cell }} as bigint) as string)
            else cast({{ cell }} as string)
        end
{%- endmacro %}


{# DuckDB would take an instant's day in the machine's zone. Only it has a type of this name. #}
{% macro stored_day(stored) -%}
    {%- set cell = adapter.quote(stored.name) -%}
    cast({{ "timezone('UTC', " ~ cell ~ ')' if 'with time zone' in stored.dtype | lower else cell }} as date)
{%- endmacro %}
