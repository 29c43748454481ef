with source as (

    {{ input_table('infection_reports') }}

)

select
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    year,
    months_reported,
    ratio,
    observed,
    predicted,
    patients,
    has_exception,
    source_file,
    source_row
from source
