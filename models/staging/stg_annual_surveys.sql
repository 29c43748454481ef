with source as (

    {{ input_table('annual_surveys') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    year,
    patients,
    source_file,
    source_row
from source
