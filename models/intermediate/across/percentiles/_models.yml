version: 2

models:
  - name: int_percentiles
    description: >
      Each provider's total, and its result on each measure, with its percentile and the quartiles among the input's
      providers and among its state's. Results are comparable between years only within one `scale` and `defined_in`.
