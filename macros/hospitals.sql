{# The last four digits of a CCN give the kind of hospital. Measures Manual v1.0, 3.2.1. #}

{% macro ccn_between(ccn, first, last) -%}
    coalesce(
        length({{ ccn }}) = 6
        and translate(substr({{ ccn }}, 3), '0123456789', '') = ''
        and substr({{ ccn }}, 3) between '{{ first }}' and '{{ last }}',
        false
    )
{%- endmacro %}


{% macro is_short_term_hospital(ccn) -%}
    {{ ccn_between(ccn, '0001', '0879') }}
{%- endmacro %}


{% macro is_critical_access_hospital(ccn) -%}
    {{ ccn_between(ccn, '1300', '1399') }}
{%- endmacro %}
