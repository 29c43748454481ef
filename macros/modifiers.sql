{# Whether a claim line carries a modifier in any of its five places. #}
{% macro has_modifier(code) -%}
    coalesce('{{ code }}' in (modifier_1, modifier_2, modifier_3, modifier_4, modifier_5), false)
{%- endmacro %}
