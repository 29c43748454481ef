with source as (

    {{ input_table('vaccination_reports') }}

)

select
    {{ clean_ccn('ccn') }} as ccn,
    year,
    submitted_date,
    source_file,
    source_row
from source
