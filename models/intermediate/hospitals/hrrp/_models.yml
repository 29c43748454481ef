version: 2

models:
  - name: int_hrrp_excess
    description: Each hospital's excess share by the year's method, and by the older method that compares with 1.

  - name: int_hrrp_hospitals
    description: "Each hospital's peer group: given, or its quintile of dual-eligible stays in a national input."

  - name: int_hrrp_modifiers
    description: >
      The neutrality modifier with which the peer method saves what the older method would, both under the cap.

  - name: int_hrrp_typical_figures
    description: >
      What stands in for the figures that CMS's public hospital file lacks.

  - name: int_hrrp_differences
    description: Each figure in CMS's readmission files beside ours.

  - name: int_hrrp_steps
    description: The steps from each hospital's ratios to its readmissions factor, for what-if in its page.
