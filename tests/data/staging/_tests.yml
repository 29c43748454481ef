version: 2

data_tests:
  - name: supplied_percents_are_in_range
    description: A percent is above 100, or its numerator is above its denominator.
    config: {meta: {column: rate}}
  - name: supplied_percents_are_not_fractions
    description: A rate is 1 or less. It was read as a percent, so write 65 for 65%.
    config: {severity: warn, meta: {column: rate}}
  - name: labs_have_a_stay
    description: A calcium value has no stay at its facility, and hypercalcemia counts only patients with one.
    config: {severity: warn, meta: {column: ccn}}
  - name: patient_ids_agree_between_tables
    description: >
      Another table has this patient id with other leading zeros or in another case, so the patient's rows would not
      be joined. A spreadsheet drops the zeros. Export the ids as text, the same in every table.
    config: {meta: {column: patient_id}}
  - name: manual_links_end_at_a_facility
    description: The facility that this number is linked to is itself linked elsewhere. Name the final one.
    config: {meta: {column: facility_ccn}}
  - name: no_month_is_missing_from_the_claims
    description: A month has no claim, though earlier and later months of its year do.
    config: {severity: warn}
  - name: engine_keeps_decimals_exact
    description: The engine rounds products of decimals. Set spark.sql.decimalOperations.allowPrecisionLoss to false.
  - name: icd9_codes_are_whole
    description: >
      An ICD-9 code is not billable as written, and was taken as the one billable code that it could be if read as a
      number, as 389 is 0389. Export the codes as text.
    config: {severity: warn, meta: {column: code}}
  - name: icd9_codes_have_one_reading
    description: >
      The file's ICD-9 codes were read as numbers, and this one could be more than one code, as 845 could be 00845 or
      0845. It was used as written, so a readmission, comorbidity or exclusion may be wrong. Export the codes as text.
    config: {severity: warn, meta: {column: code}}
  - name: input_schema_exists
    description: >
      The var input_schema names a schema that does not exist, so only input_models gives any rows. If that is meant,
      name any schema that does.
    config: {severity: warn}
