with source as (

    {{ input_table('vaccination_reports') }}

)

select
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    year,
    submitted_date,
    source_file,
    source_row
from source
