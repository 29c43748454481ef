with source as (

    {{ input_table('cahps_surveys') }}

)

select
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    year,
    surveys_administered,
    completed_surveys,
    attested_ineligible,
    nephrologist_communication,
    quality_of_care,
    providing_information,
    nephrologist_rating,
    staff_rating,
    facility_rating,
    source_file,
    source_row
from source
