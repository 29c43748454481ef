version: 2

models:
  - name: int_hac_rates
    description: Each hospital's value on each HAC measure.

  - name: int_hac_totals
    description: "The total HAC score: the mean z-score of each domain, weighted over the domains that have one."

  - name: int_hac_decile_points
    description: >
      Each measure's 1 to 10 points in FY2015 to FY2017: one, and one more for each decile's bound that its value is above.

  - name: int_hac_withheld_totals
    description: >
      The hospitals whose total cannot be had from CMS's file, since it suppressed the total or a score that went into it.

  - name: int_hac_differences
    description: Each figure in CMS's HAC file beside ours.

  - name: int_hac_decile_bounds
    description: The highest value that earns each number of points in FY2015 to FY2017.

  - name: int_hac_cutoffs
    description: Each year's cut-off, and the unrounded total above which a hospital is penalized.

  - name: int_hac_measure_steps
    description: The steps from each HAC measure's value to its z-score or points.

  - name: int_hac_steps
    description: The steps from each hospital's values to its HAC penalty, for what-if in its page.
