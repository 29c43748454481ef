-- What a report's summary sheets print for each condition, or for the hospital where the measure is null.
-- CMS, HRRP Hospital-Specific Report, Tables 1 and 2.
with cells as (

    select * from {{ ref('stg_published_values') }}

)


select
    year as fiscal_year,
    ccn,
    measure_id,
    {%- for field in ['rate', 'cases', 'readmissions', 'dual_stays', 'stays'] %}
    max(case when field = '{{ field }}' then number_value end) as {{ field }},
    {%- endfor %}
    min(source_file) as source_file,
    min(source_row) as source_row
from cells
where kind = 'hrrp_report' and ccn is not null
group by year, ccn, measure_id
