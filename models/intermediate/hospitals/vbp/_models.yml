version: 2

models:
  - name: int_vbp_measured_domains
    description: A domain's score is its points over those possible, given enough measures.

  - name: int_vbp_items
    description: The scores that make up the domains.

  - name: int_vbp_points
    description: Achievement, improvement and consistency points on each measure.

  - name: int_vbp_spending_standards
    description: >
      The MSPB standards of the performance period itself: the median ratio, and the mean of the lowest tenth.

  - name: int_vbp_totals
    description: >
      The total performance score: the scored domains, reweighted in proportion, if there are enough of them.

  - name: int_vbp_measure_rules
    description: >
      Each VBP measure's domain in each year, and whether the year scores it.

  - name: int_vbp_printed_points
    description: >
      The measure scores in CMS's files that cannot be worked out from them.

  - name: int_vbp_domain_scores
    description: >
      Each domain's score: from its measures, or CMS's own where its files lack the measure scores that give it.

  - name: int_vbp_incomplete_hospitals
    description: >
      The hospitals whose total cannot be known.

  - name: int_vbp_differences
    description: Each figure in CMS's VBP files beside ours.

  - name: int_vbp_slopes
    description: Each year's slope of the exchange function, and where it is from.

  - name: int_vbp_measure_steps
    description: Whether what-if can set each VBP measure, and the steps from its rate to its points.

  - name: int_vbp_item_steps
    description: The scores that what-if adds up in each VBP domain, with the steps of pooled infections and consistency.

  - name: int_vbp_steps
    description: The steps from each hospital's rates to its VBP factor, for what-if in its page.
