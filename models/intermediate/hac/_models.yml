version: 2

models:
  - name: int_hac_rates
    config:
      enabled: &for_hac "{{ ('hac' in var('programs', ['hac'])) | as_bool }}"
    description: Each hospital's value on each HAC measure.

  - name: int_hac_totals
    config: {enabled: *for_hac}
    description: "The total HAC score: the mean z-score of each domain, weighted over the domains that have one."
