version: 2

models:
  - name: int_vbp_domain_scores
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
