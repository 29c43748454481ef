with source as (

    {{ input_table('patients') }}

),

vocabulary as (

    select * from {{ ref('input_vocabulary') }}

)

select
    {{ clean_text('source.patient_id') }} as patient_id,
    source.birth_date,
    source.death_date,
    {{ clean_word('source.sex') }} as sex_as_given,
    sex_words.word as sex,
    {{ clean_word('source.race') }} as race_as_given,
    race_words.word as race,
    {{ clean_word('source.ethnicity') }} as ethnicity_as_given,
    ethnicity_words.word as ethnicity,
    {{ clean_word('source.death_cause') }} as death_cause_as_given,
    death_cause_words.word as death_cause,
    source.source_file,
    source.source_row
from source
left join vocabulary as sex_words
    on sex_words.field = 'sex' and sex_words.spelling = {{ clean_word('source.sex') }}
left join vocabulary as race_words
    on race_words.field = 'race' and race_words.spelling = {{ clean_word('source.race') }}
left join vocabulary as ethnicity_words
    on ethnicity_words.field = 'ethnicity' and ethnicity_words.spelling = {{ clean_word('source.ethnicity') }}
left join vocabulary as death_cause_words
    on death_cause_words.field = 'death_cause' and death_cause_words.spelling = {{ clean_word('source.death_cause') }}
