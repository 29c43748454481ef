version: 2

models:
  - name: hrrp_adjustments
    description: Each hospital's readmissions adjustment factor, no lower than 0.97, and its dollars.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: peer_group
        data_type: integer
        description: The peer group, from FY2019.
      - name: neutrality_modifier
        data_type: decimal(20, 7)
        description: Given, printed in CMS's file, or computed from the input's hospitals. It is 1 in FY2018.
      - name: adjustment_factor
        data_type: decimal(6, 4)
        description: The multiplier of base operating payments, 0.97 to 1.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: The loss in dollars, as a negative number. Null without payments.
      - name: reason
        data_type: string
        description: Why the hospital is outside the program, or has no factor. See the seed `reason_codes`.
      - name: is_estimate
        data_type: boolean
        description: >
          The factor itself is estimated, from CMS's public hospital file. The reason is then `estimated`.
      - name: is_impact_estimate
        data_type: boolean
        description: The dollars rest on an estimate, of the payments or of anything else.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
      - name: modifier_source
        data_type: string
        description: >
          Where the modifier is from: `user`, `file`, `derived` from this input, `estimated`, or the source of the
          year's, such as `second-hand`. Null in FY2018, which has none.
    data_tests:
      - unique_key:
          name: hrrp_adjustments_key_is_unique
          description: Two rows share one fiscal_year, ccn.
          arguments:
            key: [fiscal_year, ccn]
      - holds:
          name: hrrp_factors_are_in_range_or_explained
          description: An HRRP factor is out of range, or missing with no reason.
          arguments:
            condition: coalesce(adjustment_factor between 0.97 and 1, reason is not null)

  - name: hrrp_conditions
    description: Each condition's excess payments, as a share of the hospital's base payments.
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
      - name: discharges
        data_type: decimal(20, 6)
        description: Eligible discharges.
      - name: excess_ratio
        data_type: decimal(20, 6)
        description: Predicted over expected readmissions.
      - name: comparison_ratio
        data_type: decimal(20, 7)
        description: The peer median, or 1 in FY2018.
      - name: payment_ratio
        data_type: decimal(20, 10)
        description: The condition's share of base operating payments.
      - name: excess_share
        data_type: decimal(20, 11)
        description: The payment ratio times any excess over the comparison.
      - name: reason
        data_type: string
        description: Why the condition does not count. See the seed `reason_codes`.
      - name: is_estimate
        data_type: boolean
        description: >
          The payment ratio, and the median unless the peer group is known, are typical ones and not the hospital's.

  - name: hrrp_peer_medians
    description: Each peer group's median excess readmission ratio, over all its hospitals whatever their size.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: peer_group
        data_type: integer
        description: 1 has the fewest dual-eligible stays, and 5 the most.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `hospital_measures`.
      - name: hospitals
        data_type: bigint
        description: The group's hospitals in the input that have a ratio.
      - name: peer_median
        data_type: decimal(20, 7)
        description: The median used.
      - name: computed_median
        data_type: decimal(20, 7)
        description: The median of the input's hospitals, if it is national.
      - name: published_median
        data_type: decimal(20, 6)
        description: The median in CMS's file, if any.

  - name: hrrp_targets
    description: For each condition that adds to a hospital's penalty, the ratio that ends it and what that is worth.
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
      - name: excess_ratio
        data_type: decimal(20, 6)
        description: The ratio now.
      - name: target_ratio
        data_type: decimal(20, 4)
        description: The highest ratio, to four places, at which the condition adds nothing.
      - name: discharges
        data_type: decimal(20, 6)
        description: Eligible discharges.
      - name: fewer_readmissions
        data_type: integer
        description: >
          About how many fewer readmissions, over the whole performance period, give that ratio. It is always an
          approximation, and allows for the model's shrinkage. Null without the discharges.
      - name: fewer_predicted_readmissions
        data_type: decimal(20, 2)
        description: The fall in predicted readmissions, which does not allow for shrinkage.
      - name: uses_typical_rate
        data_type: boolean
        description: The input has no expected rate, so those counts use the nation's median.
      - name: adjustment_factor
        data_type: decimal(6, 4)
        description: The factor now.
      - name: target_factor
        data_type: decimal(6, 4)
        description: The factor with this condition alone at its target.
      - name: dollars_saved
        data_type: decimal(20, 2)
        description: >
          HRRP's dollars between the two factors. It is 0 where the cap or the rounding absorbs the change.
      - name: is_estimate
        data_type: boolean
        description: The target and factors are estimated from CMS's public hospital file.
      - name: is_impact_estimate
        data_type: boolean
        description: The dollars rest on an estimate, of the payments or of anything else.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
