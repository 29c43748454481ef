version: 2

data_tests:
  - name: short_look_back
    description: >
      The input begins too late to show when these patients began dialysis, so their first record stands in for the
      start of ESRD. Their next 90 days are out of Kt/V, hypercalcemia and the ratios, which also take them for new
      patients. Add medical_evidence, facility_stays with the true admission dates, or earlier claims.
    config: {severity: warn}
  - name: icd_codes_are_in_the_maps
    description: >
      Some ICD codes are in no CCS category, so they can make no stay planned or acute and may miss an exclusion, a
      comorbidity or an episode's rule. They are mistyped, of the other ICD version, or newer than the maps, which
      --seeds can replace.
    config: {severity: warn, meta: {column: code}}
