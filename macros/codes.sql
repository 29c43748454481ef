{# The standard forms of identifiers and codes. #}

{% macro clean_text(column) -%}
    nullif(trim({{ column }}), '')
{%- endmacro %}


{# Upper case, without the ".0" that a spreadsheet adds to a code made of digits. #}
{% macro clean_code(column) -%}
    nullif(regexp_replace(upper(trim({{ column }})), '[.]0+$', ''), '')
{%- endmacro %}


{# A code of fixed width, with lost leading zeros put back. #}
{% macro padded_code(column, width) -%}
    case
        when length({{ clean_code(column) }}) < {{ width }} then lpad({{ clean_code(column) }}, {{ width }}, '0')
        else {{ clean_code(column) }}
    end
{%- endmacro %}


{# A CCN starts with a two-digit state code, so it can lose one zero at most. #}
{% macro clean_ccn(column) -%}
    regexp_replace({{ clean_code(column) }}, '^([1-9][0-9]{4})$', '0{{ regex_group(1) }}')
{%- endmacro %}


{% macro clean_bill_type(column) -%}
    regexp_replace({{ clean_code(column) }}, '^0', '')
{%- endmacro %}


{% macro clean_icd_code(column) -%}
    nullif(replace(upper(trim({{ column }})), '.', ''), '')
{%- endmacro %}


{# '9' or '10'. CMS's files write ICD-10 as 0. #}
{% macro clean_icd_version(column) -%}
    case {{ clean_code(column) }}
        when '09' then '9'
        when '0' then '10'
        else {{ clean_code(column) }}
    end
{%- endmacro %}


{# A word from a vocabulary: "In-Center HD" becomes in_center_hd. #}
{% macro clean_word(column) -%}
    nullif(translate(lower(trim({{ column }})), ' -/', '___'), '')
{%- endmacro %}


{% macro regex_group(number) -%}
    {{ adapter.dispatch('regex_group', 'medicare_quality')(number) }}
{%- endmacro %}

{% macro default__regex_group(number) -%}
    \{{ number }}
{%- endmacro %}

{% macro spark__regex_group(number) -%}
    ${{ number }}
{%- endmacro %}
