version: 2

models:
  - name: int_hac_rates
    description: Each hospital's value on each HAC measure.

  - name: int_hac_totals
    description: "The total HAC score: the mean z-score of each domain, weighted over the domains that have one."
