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
        {%- set blanks = medicare_quality.no_code() ~ '|NAT|--?|NO (?:SCORE|RATE|RATIO)|NOT (?:AVAILABLE|APPLICABLE)' -%}
        case when {{ medicare_quality.unless_blank(text, blanks) }} is not null then coalesce(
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
        {%- set blanks = 'NULL|NA|#?N/A|\\N' if may_be_blank else '' -%}
    {%- elif may_be_blank -%}
        {%- set blanks = medicare_quality.no_code() -%}
    {%- else -%}
        {%- set blanks = '-?NAN|<NA>' ~ ('|NULL|#N/A|\\N|[.~]' if column.name.endswith('_id') else '') -%}
    {%- endif -%}

    {%- if kind == 'integer' -%}
        cast({{ cell }} as string)
    {%- elif kind == 'float' and not (is_icd or is_as_written) -%}
        {{ medicare_quality.number_as_text(stored, table) }}
    {%- else -%}
        {{ medicare_quality.unless_blank(
            medicare_quality.trimmed(cell), blanks ~ ('|-?NAN' if kind == 'float' else ''), is_id=column.name.endswith('_id')
        ) }}
    {%- endif -%}
{%- endmacro %}


{% macro no_code() -%}
    {{ return('NULL|NA|#?N/A|\\N|-?NAN|<NA>|NONE|[.~]') }}
{%- endmacro %}


{#
  Null where the text matches the pattern `blanks`, in which a backslash stands for itself. An id also loses a last .0.
  As a `case`, this would keep DuckDB from cleaning each distinct code once, and take ten times as long.
#}
{% macro unless_blank(text, blanks, is_id=false) -%}
    {%- set pattern = blanks | replace('\\', "' || chr(92) || chr(92) || '") ~ ('|([0-9]+)[.]0+' if is_id else '') -%}
    nullif(regexp_replace({{ text }}, '(?i)^(?:{{ pattern }})$', '{{ medicare_quality.regex_group(1) if is_id }}'), '')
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
