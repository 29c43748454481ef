with source as (

    {{ input_table('episode_measures') }}

)

select
    {{ clean_word('measure_id') }} as measure_id,
    pre_trigger_days,
    post_trigger_days,
    lookback_days,
    source_file,
    source_row
from source
