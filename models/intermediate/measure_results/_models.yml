version: 2

models:
  - name: int_computed_results
    config:
      enabled: &for_dialysis
        "{{ (var('programs', ['qip']) | select('in', ['qip', 'dfc', 'stars']) | list != []) | as_bool }}"
    description: >
      Every measure computed from the input's patients and reports, in one shape. rate_numerator / rate_denominator is
      the exact rate: a percent, or a plain ratio.

  - name: int_eligible_results
    config: {enabled: *for_dialysis}
    description: >
      Computed measures, with the exclusions that apply to a whole facility. Measures Manual v1.0, 2.1.9.

  - name: int_measure_results
    config:
      enabled: "{{ ('qip' in var('programs', ['qip'])) | as_bool }}"
    description: The one long table that the QIP is scored from.

  - name: int_supplied_results
    config:
      enabled:
        "{{ (var('programs', ['qip']) | select('in', ['qip', 'stars']) | list != []) | as_bool }}"
    description: Results computed elsewhere, in the shape of those computed here.
