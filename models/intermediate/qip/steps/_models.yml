version: 2

models:
  - name: int_qip_measure_steps
    description: Whether what-if can set each measure, and the rates at which a set rate gains each point.

  - name: int_qip_steps
    description: The steps from each facility's rates to its reduction and dollars, for what-if in its page.
