{# Rows whose value is missing from another table. An empty table is an input left out, and passes. #}
{% test found_in(model, value, to, field) %}
{{ medicare_quality.use_own_ref() }}

with missing as (

    select {{ value }} as missing_value from {{ model }}
    except
    select {{ field }} from {{ to }}

)

-- As a join, this would have DuckDB hash every row that is tested.
select tested.*
from (select * from {{ model }}) as tested
where tested.{{ value }} in (select missing.missing_value from missing) and exists (select 1 from {{ to }})

{% endtest %}
