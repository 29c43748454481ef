with source as (

    {{ input_table('hrrp_report_discharges') }}

)


select
    {{ clean_ccn('ccn') }} as ccn,
    fiscal_year,
    {{ clean_word('measure_id') }} as measure_id,
    report_row,
    id_number,
    replace({{ clean_code('inclusion_indicator') }}, ' ', '') as inclusion_indicator,
    discharge_date,
    {{ clean_icd_code('diagnosis') }} as diagnosis,
    {{ padded_code('discharge_destination', 2) }} as discharge_destination,
    is_readmitted,
    is_planned_readmission,
    readmission_date,
    {{ clean_icd_code('readmission_diagnosis') }} as readmission_diagnosis,
    is_same_hospital,
    {{ clean_ccn('readmitting_ccn') }} as readmitting_ccn,
    source_file,
    source_row
from source
