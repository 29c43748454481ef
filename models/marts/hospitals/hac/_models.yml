version: 2

models:
  - name: hac_measure_scores
    description: Each hospital's winsorized z-score on each HAC measure.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `hospital_measures`.
      - name: domain
        data_type: string
        description: "`1`, `2`, or `all` from FY2020."
      - name: domain_weight
        data_type: decimal(20, 6)
        description: The domain's percent of the total.
      - name: rate
        data_type: decimal(20, 6)
        description: The infection ratio or PSI-90 composite.
      - name: z_score
        data_type: decimal(20, 6)
        description: The winsorized z-score used. Higher is worse.
      - name: computed_z_score
        data_type: decimal(20, 6)
        description: The z-score from the rate, even where one was given.
      - name: score_basis
        data_type: string
        description: "`computed`, `not_submitted` or `published` (given in the input)."
      - name: reason
        data_type: string
        description: Why there is no z-score. See the seed `reason_codes`.
      - name: points
        data_type: decimal(20, 6)
        description: >
          1 to 10 by decile, in FY2015 to FY2017, which have no z-scores.
    data_tests:
      - unique_key:
          name: hac_measure_scores_key_is_unique
          description: Two rows share one fiscal_year, ccn, measure_id.
          arguments:
            key: [fiscal_year, ccn, measure_id]

  - name: hac_standards
    description: >
      Each HAC measure's 5th and 95th percentiles, and the mean and standard deviation of the values once they are
      held within those.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `hospital_measures`.
      - name: lower_bound
        data_type: double
        description: The 5th percentile.
      - name: upper_bound
        data_type: double
        description: The 95th percentile.
      - name: mean
        data_type: double
        description: The mean of the winsorized values.
      - name: sd
        data_type: double
        description: Their standard deviation.
      - name: source
        data_type: string
        description: "`user` or `derived`."

  - name: hac_total_scores
    description: >
      Each hospital's total HAC score, and the 1% penalty for one above the 75th percentile outside Maryland.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: total_hac_score
        data_type: decimal(20, 8)
        description: Higher is worse.
      - name: cutoff
        data_type: decimal(20, 9)
        description: The total above which a hospital is penalized.
      - name: is_penalized
        data_type: boolean
        description: Whether payments are cut by 1%. Null if that cannot be told.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: The loss in dollars, as a negative number. Null without payments.
      - name: reason
        data_type: string
        description: Why the hospital is not ranked, or cannot be judged. See the seed `reason_codes`.
      - name: margin
        data_type: decimal(20, 9)
        description: How far the total is under the cut-off. It is negative for a penalized hospital.
      - name: dollars_at_stake
        data_type: decimal(20, 2)
        description: What the penalty takes, or would take.
      - name: is_impact_estimate
        data_type: boolean
        description: >
          The dollars rest on estimated payments, or on a VBP or HRRP impact that is estimated or not known.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
      - name: cutoff_source
        data_type: string
        description: >
          Where the cut-off that decided the penalty is from: `user`, `derived` from this input, or the source of the
          year's, such as `inferred`.
    data_tests:
      - unique_key:
          name: hac_total_scores_key_is_unique
          description: Two rows share one fiscal_year, ccn.
          arguments:
            key: [fiscal_year, ccn]

  - name: hac_targets
    description: >
      The value of each measure that, alone, takes a hospital across the cut-off: the highest that ends its penalty, or
      for a hospital with none the lowest that brings one.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `hospital_measures`.
      - name: is_penalized
        data_type: boolean
        description: Whether the hospital is penalized now, which gives the direction.
      - name: margin
        data_type: decimal(20, 9)
        description: How far its total is under the cut-off. It is negative for a penalized hospital.
      - name: rate
        data_type: decimal(20, 6)
        description: The infection ratio or PSI-90 composite now.
      - name: target_rate
        data_type: decimal(20, 4)
        description: The one that crosses. Null without the measure's national standards or deciles.
      - name: z_score
        data_type: decimal(20, 6)
        description: The z-score now.
      - name: target_z_score
        data_type: decimal(20, 4)
        description: The one that crosses.
      - name: points
        data_type: decimal(20, 6)
        description: The points now, in FY2015 to FY2017.
      - name: target_points
        data_type: integer
        description: The points that cross.
      - name: share_of_total
        data_type: decimal(20, 10)
        description: What one unit of the z-score or points adds to the total.
      - name: lowest_score
        data_type: decimal(20, 6)
        description: The lowest z-score or points that the measure can have, if known.
      - name: highest_score
        data_type: decimal(20, 6)
        description: The highest.
      - name: dollars_at_stake
        data_type: decimal(20, 2)
        description: What the penalty takes, or would take.
      - name: is_impact_estimate
        data_type: boolean
        description: The dollars rest on an estimate, of the payments or of anything else.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
      - name: reason
        data_type: string
        description: Why there is no target, or why it is in doubt. See the seed `reason_codes`.
