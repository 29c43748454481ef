{# The first 32 bits of a text's MD5 as a whole number, the same on every engine. #}
{% macro hash_32_bits(text) -%}
    {{ adapter.dispatch('hash_32_bits', 'medicare_quality')(text) }}
{%- endmacro %}

{% macro default__hash_32_bits(text) -%}
    cast(concat('0x', substr(md5({{ text }}), 1, 8)) as bigint)
{%- endmacro %}

{% macro spark__hash_32_bits(text) -%}
    cast(conv(substr(md5({{ text }}), 1, 8), 16, 10) as bigint)
{%- endmacro %}


{# A number that changes when any row of a group changes, whatever the order of the rows. #}
{% macro checksum(columns) -%}
    coalesce(sum({{ hash_32_bits(
        "concat_ws('|', coalesce(cast(" ~ columns | join(" as string), ''), coalesce(cast(") ~ " as string), ''))"
    ) }}), 0)
{%- endmacro %}


{# A short text from the checksums of a cohort's parts. #}
{% macro fingerprint(part, total) -%}
    concat('c', substr(md5(cast({{ checksum([part, total]) }} as string)), 1, 10))
{%- endmacro %}
