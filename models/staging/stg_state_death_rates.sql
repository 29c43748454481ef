with source as (

    {{ input_table('state_death_rates') }}

),

vocabulary as (

    select * from {{ ref('input_vocabulary') }}

)

select
    {{ clean_code('source.state') }} as state,
    {{ clean_word('source.race') }} as race_as_given,
    race_words.word as race,
    source.death_rate,
    source.source_file,
    source.source_row
from source
left join vocabulary as race_words
    on race_words.field = 'race' and race_words.spelling = {{ clean_word('source.race') }}
