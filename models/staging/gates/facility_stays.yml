version: 2

models:
  - name: stg_facility_stays
    description: The input table `facility_stays`, typed and with its codes in standard form.
    data_tests:
      - given_once:
          name: facility_stays_rows_are_given_once
          description: Rows repeated another exactly, and counted once.
          arguments: {table: facility_stays}
      - real_dates:
          name: facility_stays_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: facility_stays}
          config: {severity: warn}
      - holds:
          name: facility_stays_have_required_values
          description: A required value is blank.
          arguments:
            condition: patient_id is not null and ccn is not null
          config: {meta: {column: patient_id}}
      - holds:
          name: facility_stays_have_an_admit_date
          description: The date is blank, or a placeholder such as 1900-01-01.
          arguments:
            condition: admit_date is not null
          config: {meta: {column: admit_date}}
      - holds:
          name: admit_reason_is_a_known_word
          description: The word is not in the seed `input_vocabulary`, so it counts as unknown.
          arguments:
            condition: admit_reason is not null or admit_reason_as_given is null
          config: {severity: warn, meta: {column: admit_reason}}
      - holds:
          name: discharge_reason_is_a_known_word
          description: The word is not in the seed `input_vocabulary`, so it counts as unknown.
          arguments:
            condition: discharge_reason is not null or discharge_reason_as_given is null
          config: {severity: warn, meta: {column: discharge_reason}}
      - holds:
          name: modality_is_a_known_word
          description: The word is not in the seed `input_vocabulary`, so it counts as unknown.
          arguments:
            condition: modality is not null or modality_as_given is null
          config: {severity: warn, meta: {column: modality}}
      - holds:
          name: stays_end_after_they_start
          description: The discharge is before the admission.
          arguments:
            condition: discharge_date >= admit_date
          config: {meta: {column: discharge_date}}
      - found_in:
          name: stays_have_a_patient
          description: The patient is not in `patients`, and is left out of every measure that needs an age.
          arguments:
            value: patient_id
            to: ref('stg_patients')
            field: patient_id
          config: {severity: warn, meta: {column: patient_id}}
