with source as (

    {{ input_table('enrollment') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    start_date,
    coalesce(end_date, {{ open_end() }}) as end_date,
    has_part_a,
    has_part_b,
    has_part_c,
    has_other_primary_payer,
    has_esrd,
    original_reason,
    source_file,
    source_row
from source
