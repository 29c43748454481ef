version: 2

data_tests:
  - name: claims_cover_whole_years
    description: >
      A performance or baseline year has dialysis claims in only some months. Its rates, and any improvement
      points earned against them, rest on those months alone.
    config: {severity: warn}
  - name: domain_weights_add_up
    description: A facility's weights in a domain do not add up to 100.
  - name: topic_measures_have_patient_counts
    description: A topic's measures lack patient counts (`units`), so they were weighted equally.
    config: {severity: warn}
  - name: derived_thresholds_have_data
    description: A measure has no rates in the threshold year, so it kept its published thresholds.
    config: {severity: warn}
  - name: supplied_rates_have_units
    description: A rate has no count of units, so it gets no minimum and no small facility adjustment.
    config: {severity: warn, meta: {column: units}}
  - name: user_rules_are_understood
    description: >
      The setting is unknown, does not suit its item or has an unusable value, or the payment year has no rules and
      no copy_of row naming a year that ships. To clear an `assumed_` row, delete it. See docs/adding-a-year.md.
    config: {meta: {column: setting}}
  - name: user_rules_fit_together
    description: >
      With this change the year cannot be scored. Domain weights must add up to 100, each domain needs a measure,
      each measure a domain and a weight, and a benchmark must be no worse than its threshold.
    config: {meta: {column: value}}
  - name: supplied_event_rates_are_not_ratios
    description: >
      From PY2024 the SRR, SHR and STrR are scored as rates per 100, and this looks like a ratio. Multiply it by the
      national rate.
    config: {severity: warn, meta: {column: rate}}
  - name: py2012_has_its_baseline_year
    description: >
      A measure's rates for the baseline year of PY2012 or PY2013 are absent or withheld, so a facility that lacks one
      is scored as a new one is, with full points. Add 2007's claims, with their lines and values, or its rates.
    config: {severity: warn}
  - name: ratios_can_be_given_as_rates
    description: >
      The year scores a ratio as a rate, and its fit has no event rate, so it is not scored. Give that year of the fit
      in national_rates.
    config: {severity: warn}
