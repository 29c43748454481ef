version: 2

models:
  - name: stg_mips_benchmarks
    description: The input table `mips_benchmarks`, typed and with its codes in standard form.
    data_tests:
      - holds:
          name: mips_benchmarks_have_required_values
          description: A required value is blank.
          arguments:
            condition: year is not null and points is not null and highest_score is not null
          config: {meta: {column: points}}
      - holds:
          name: benchmark_points_are_1_to_10
          description: The points are not from 1 to 10. CMS's percentile 99 is 1 point, 90 is 2, and so on to 10.
          arguments:
            condition: points between 1 and 10
          config: {meta: {column: points}}
      - unique_key:
          name: mips_benchmarks_key_is_unique
          description: Rows that differ share one year, measure_id, points.
          arguments:
            key: [year, measure_id, points]
          config: {meta: {column: points}}
