{#
  What the spellings of one organisation share: its name without case, spacing, punctuation or a closing Inc. or LLC.
  A name with a digit keeps its punctuation, so that Region 1.1 is not Region 11.
#}
{% macro organization_key(name) -%}
    {%- set bare -%}
        regexp_replace(translate(upper({{ name }}), chr(9) || chr(160), '  '), '[ ,]+(INC|LLC)[.]?$', '')
    {%- endset -%}
    case
        when translate({{ name }}, '0123456789', '') = {{ name }} then coalesce({{ comparable(bare) }}, {{ name }})
        else replace({{ bare }}, ' ', '')
    end
{%- endmacro %}
