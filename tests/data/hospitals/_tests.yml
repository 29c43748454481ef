version: 2

data_tests:
  - name: printed_standards_are_the_years
    description: The thresholds in this file are not those on record for its fiscal year. The file's were used.
    config: {severity: warn, meta: {column: Achievement Threshold}}
  - name: hospital_percents_are_percents
    description: This measure is a percent from 0 to 100, so write 85.3 and not 0.853.
    config: {meta: {column: rate}}
  - name: hospital_measures_suit_their_program
    description: The program is not vbp, hrrp or hac, or the measure is not one of that program's.
    config: {meta: {column: measure_id}}
  - name: psi_components_have_weights
    description: The project has no PSI-90 weights for this fiscal year. Give the composite, as psi_90.
    config: {meta: {column: measure_id}}
  - name: included_discharges_have_every_term
    description: An included discharge lacks a value or a coefficient, so its condition's ratio is not recomputed.
    config: {severity: warn}
  - name: risk_factors_are_flags_or_ages
    description: A risk factor's value is too large to be 0, 1 or an age.
    config: {meta: {column: of a risk factor}}
