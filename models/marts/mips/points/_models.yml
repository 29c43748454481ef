version: 2

models:
  - name: mips_cost_points
    description: Each clinician's and group's points for a cost score, by the year's national benchmarks.
    columns:
      - name: year
        data_type: integer
        description: The performance year. For a score from claims, that of the trigger date.
      - name: tin
        data_type: string
        description: The group's taxpayer identification number.
      - name: npi
        data_type: string
        description: The clinician. Null in a group's row.
      - name: measure_id
        data_type: string
        description: The cost measure, such as `stone`.
      - name: episodes
        data_type: bigint
        description: The episodes that the score is of.
      - name: score
        data_type: decimal(20, 2)
        description: The cost score in `mips_feedback`, or else that in `mips_cost_scores`.
      - name: points
        data_type: decimal(3, 1)
        description: From 1 to 10, to a tenth. A part of a point is never rounded up to a whole one.
      - name: unrounded_points
        data_type: decimal(20, 6)
        description: The same before rounding.
      - name: next_point_score
        data_type: decimal(20, 2)
        description: The highest score that earns the next whole point. Null at 10 points.
      - name: case_minimum
        data_type: integer
        description: The episodes needed for points.
      - name: benchmark_source
        data_type: string
        description: "`file` for CMS's benchmarks, or `user`."
      - name: reason
        data_type: string
        description: "Why there are no points: `no_benchmark` or `too_few_episodes`."
      - name: is_estimate
        data_type: boolean
        description: Whether the score was computed from the input's claims, and so is not CMS's.
      - name: rests_on
        data_type: string
        description: What makes such a score differ from one that CMS would compare with its benchmarks, in words.
    data_tests:
      - unique_key:
          name: mips_cost_points_key_is_unique
          description: Two rows share one year, tin, npi, measure_id.
          arguments:
            key: [year, tin, npi, measure_id]
