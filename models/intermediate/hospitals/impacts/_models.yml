version: 2

models:
  - name: int_impact_steps
    description: The steps from each hospital's factors and penalty to its dollars, for what-if in its page.
