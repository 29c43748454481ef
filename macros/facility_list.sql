{# The facility that a provider number belongs to. Without a facility list, that is the number itself. #}
{% macro facility_of(ccn) -%}
    {%- if computes('facility_list') -%}
        coalesce((
            select max(lookup.facility_ccn) from {{ ref('int_facility_lookup') }} as lookup
            where lookup.reported_ccn = {{ ccn }}
        ), {{ ccn }})
    {%- else -%}
        {{ ccn }}
    {%- endif -%}
{%- endmacro %}


{# Text without regard to case, spacing or punctuation. #}
{% macro comparable(text) -%}
    nullif(translate(upper({{ text }}), ' .,-#/&()' || chr(39), ''), '')
{%- endmacro %}
