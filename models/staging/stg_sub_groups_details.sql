with source as (

    {{ input_table('sub_groups_details') }}

)

select
    coalesce({{ clean_word('measure_id') }}, 'stone') as measure_id,
    {{ clean_word('sub_group') }} as sub_group,
    {{ padded_code('code', 5) }} as code,
    {{ clean_icd_code('diagnosis') }} as diagnosis,
    source_file,
    source_row
from source
