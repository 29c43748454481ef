with source as (

    {{ input_table('mips_benchmarks') }}

)

select
    year,
    {{ cost_measure_id('measure_id') }} as measure_id,
    points,
    highest_score,
    case_minimum,
    source_file,
    source_row
from source
