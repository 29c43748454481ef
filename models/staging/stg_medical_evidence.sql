with source as (

    {{ input_table('medical_evidence') }}

)

select
    {{ clean_text('patient_id') }} as patient_id,
    form_date,
    {{ facility_of(clean_ccn('ccn')) }} as ccn,
    dialysis_start_date,
    physician_signature_date,
    return_to_dialysis_date,
    training_start_date,
    transplant_date,
    {{ clean_word('primary_cause') }} as primary_cause,
    height_cm,
    weight_kg,
    has_alcohol_dependence,
    has_atherosclerotic_heart_disease,
    has_cerebrovascular_disease,
    has_copd,
    has_heart_failure,
    has_diabetes,
    has_diabetes_on_insulin,
    has_drug_dependence,
    has_inability_to_ambulate,
    has_inability_to_transfer,
    has_cancer,
    has_other_cardiac_disease,
    has_peripheral_vascular_disease,
    has_tobacco_use,
    source_file,
    source_row
from source
