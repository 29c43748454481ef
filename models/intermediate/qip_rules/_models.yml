version: 2

models:
  - name: int_qip_adjuster_rules
    config:
      enabled: &for_qip "{{ ('qip' in var('programs', ['qip'])) | as_bool }}"
    description: Each payment year's small facility adjuster under the chosen rules. Measures Manual v1.0, 4.1.1.

  - name: int_qip_domain_rules
    config: {enabled: *for_qip}
    description: Each payment year's domains under the chosen rules, with the user's changes.

  - name: int_qip_measure_rules
    config:
      enabled: &for_dialysis
        "{{ (var('programs', ['qip']) | select('in', ['qip', 'dfc', 'stars']) | list != []) | as_bool }}"
    description: Each payment year's measures, with the user's changes.

  - name: int_qip_standard_rules
    config: {enabled: *for_qip}
    description: Each measure's standards, with the user's changes.

  - name: int_qip_year_rules
    config: {enabled: *for_dialysis}
    description: Each payment year, with the user's changes.
