with source as (

    {{ input_table('measure_results') }}

)

select
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    {{ clean_word('measure_id') }} as measure_id,
    year,
    numerator,
    denominator,
    rate,
    units,
    score,
    source_file,
    source_row
from source
