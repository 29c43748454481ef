{# Rows that share their key with another row. #}
{% test unique_key(model, key) %}

with repeated as (

    select {{ key | join(', ') }}
    from {{ model }}
    group by {{ key | join(', ') }}
    having count(*) > 1

)

select tested.*
from (select * from {{ model }}) as tested
inner join repeated
    on
        {% for column in key -%}
            tested.{{ column }} is not distinct from repeated.{{ column }}{{ ' and' if not loop.last }}
        {% endfor %}

{% endtest %}
