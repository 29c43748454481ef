with source as (

    {{ input_table('qip_rules') }}

)


select
    payment_year,
    {{ clean_word('item') }} as item,
    {{ clean_word('setting') }} as setting,
    lower(trim(value)) as value,
    try_cast(replace(value, '%', '') as decimal(20, 6)) as number_value,
    source_file,
    source_row
from source
