select
    source_file,
    source_row
from {{ ref('stg_mips_benchmarks') }}
qualify
    count(*) over (partition by measure_id, year) != 10
    or highest_score > lag(highest_score) over (partition by measure_id, year order by points)
    or case_minimum != max(case_minimum) over (partition by measure_id, year)
