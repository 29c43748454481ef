with source as (

    {{ input_table('facility_stays') }}

),

vocabulary as (

    select * from {{ ref('input_vocabulary') }}

)

select
    {{ clean_text('source.patient_id') }} as patient_id,
    {{ facility_of(clean_ccn('source.ccn')) }} as ccn,
    source.admit_date,
    source.discharge_date,
    {{ clean_word('source.admit_reason') }} as admit_reason_as_given,
    admit_reason_words.word as admit_reason,
    {{ clean_word('source.discharge_reason') }} as discharge_reason_as_given,
    discharge_reason_words.word as discharge_reason,
    {{ clean_word('source.modality') }} as modality_as_given,
    modality_words.word as modality,
    source.sessions_per_week,
    source.source_file,
    source.source_row,
    source.sessions_are_estimated
from source
left join vocabulary as admit_reason_words
    on
        admit_reason_words.field = 'admit_reason'
        and admit_reason_words.spelling = {{ clean_word('source.admit_reason') }}
left join vocabulary as discharge_reason_words
    on
        discharge_reason_words.field = 'discharge_reason'
        and discharge_reason_words.spelling = {{ clean_word('source.discharge_reason') }}
left join vocabulary as modality_words
    on modality_words.field = 'modality' and modality_words.spelling = {{ clean_word('source.modality') }}
