with source as (

    {{ input_table('mips_feedback') }}

)

select
    year,
    {{ padded_code("replace(tin, '-', '')", 9) }} as tin,
    {{ clean_code('npi') }} as npi,
    {{ cost_measure_id('measure_id') }} as measure_id,
    score,
    episodes,
    source_file,
    source_row
from source
