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


{# A hospital is in the state given, or else in the one that its CCN starts with. #}
{% macro excluded_place(ccn, state='cast(null as string)') -%}
    case
        when {{ state }} = 'MD' then 'maryland'
        when {{ state }} = 'PR' then 'puerto_rico'
        when {{ state }} is not null then null
        when substr({{ ccn }}, 1, 2) in ('21', '80') then 'maryland'
        when substr({{ ccn }}, 1, 2) in ('40', '84') then 'puerto_rico'
    end
{%- endmacro %}
