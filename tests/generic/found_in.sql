{# Rows whose value is missing from another table. An empty table is an input left out, and passes. #}
{% test found_in(model, value, to, field) %}

select tested.*
from (select * from {{ model }}) as tested
where
    tested.{{ value }} is not null
    and exists (select 1 from {{ to }})
    and not exists (
        select 1 from {{ to }} as other
        where other.{{ field }} = tested.{{ value }}
    )

{% endtest %}
