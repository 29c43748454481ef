with source as (

    {{ input_table('claim_procedures') }}

)

select
    {{ clean_text('claim_id') }} as claim_id,
    sequence,
    {{ clean_icd_code('code') }} as code,
    {{ clean_icd_version('icd_version') }} as icd_version,
    procedure_date,
    source_file,
    source_row
from source
