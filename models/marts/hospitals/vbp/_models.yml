version: 2

models:
  - name: vbp_domain_scores
    description: Each hospital's score in every VBP domain that it has enough measures for.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: domain
        data_type: string
        description: The domain.
      - name: measures
        data_type: integer
        description: Its scored measures. The two SSI measures count as one.
      - name: score
        data_type: decimal(20, 6)
        description: 0 to 100.
      - name: weight
        data_type: decimal(20, 6)
        description: Its percent of the total, after reweighting.
      - name: score_basis
        data_type: string
        description: >
          `measures`, or `published` where CMS's files lack the measure scores that give it.

  - name: vbp_measure_scores
    description: >
      Each hospital's VBP points on every measure, with pooled surgical infections and survey consistency.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: A measure of the seed `hospital_measures`, or `hcahps_consistency`.
      - name: domain
        data_type: string
        description: The measure's domain.
      - name: rate
        data_type: decimal(20, 6)
        description: The performance period's percent or ratio.
      - name: baseline_rate
        data_type: decimal(20, 6)
        description: The baseline period's, if it had enough cases.
      - name: achievement_score
        data_type: integer
        description: Achievement points, 0 to 10.
      - name: improvement_score
        data_type: integer
        description: Improvement points, 0 to 9.
      - name: score
        data_type: integer
        description: Points, 0 to 10, or 0 to 20 for consistency.
      - name: score_basis
        data_type: string
        description: >
          `achievement`, `improvement`, `consistency`, `stratum` (one half of SSI), `pooled`, `pooled_without_weights`
          or `published` (CMS's SSI score, where the input lacks its weights).
      - name: reason
        data_type: string
        description: Why there is no score. See the seed `reason_codes`.
    data_tests:
      - unique_key:
          name: vbp_measure_scores_key_is_unique
          description: Two rows share one fiscal_year, ccn, measure_id.
          arguments:
            key: [fiscal_year, ccn, measure_id]
      - holds:
          name: vbp_points_are_in_range_or_explained
          description: Points are out of range, or missing with no reason.
          arguments:
            condition: >
              (score is null) = (reason is not null) and score between 0 and case when measure_id =
              'hcahps_consistency' then 20 else 10 end
      - holds:
          name: surgical_infections_have_weights
          description: A hospital's two SSI measures lack predicted infections, so they were weighted equally.
          arguments:
            condition: score_basis != 'pooled_without_weights'
          config: {severity: warn}

  - name: vbp_next_points
    description: The rate that would earn each VBP measure its next point.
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
      - name: score
        data_type: integer
        description: Points now. A measure with 10 has no row.
      - name: rate
        data_type: decimal(20, 6)
        description: The rate now.
      - name: next_point_rate
        data_type: decimal(20, 6)
        description: The rate that earns another point.

  - name: vbp_thresholds
    description: >
      The standards that each VBP measure was scored against: the user's, else the year's, else those printed in CMS's
      file, else for MSPB those derived from the input.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `hospital_measures`.
      - name: floor_rate
        data_type: decimal(20, 6)
        description: The lowest rate in the nation, for a survey dimension.
      - name: achievement_threshold
        data_type: decimal(20, 6)
        description: The rate that earns the first achievement point.
      - name: benchmark
        data_type: decimal(20, 6)
        description: The rate that earns all ten.
      - name: source
        data_type: string
        description: "`user`, `input_file`, `derived`, or the source named in the seed `vbp_standards`."

  - name: vbp_total_scores
    description: Each hospital's VBP total, adjustment factor and dollars.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: total_performance_score
        data_type: decimal(20, 10)
        description: 0 to 100, unrounded.
      - name: slope
        data_type: decimal(20, 10)
        description: "The slope of the exchange function: given, or computed from the input's hospitals."
      - name: adjustment_factor
        data_type: decimal(20, 10)
        description: The multiplier of base operating payments. It is 1 outside the program.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: The gain or, if negative, the loss in dollars. Null without payments.
      - name: reason
        data_type: string
        description: Why there is no total or no factor. See the seed `reason_codes`.
      - name: slope_source
        data_type: string
        description: >
          `user`, `derived` from the input, `estimated` from estimated payments, which makes the factor an estimate, or
          the source of the year's row in the seed `hospital_national_figures`.
      - name: is_impact_estimate
        data_type: boolean
        description: The dollars rest on an estimate, of the payments or of anything else.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
    data_tests:
      - unique_key:
          name: vbp_total_scores_key_is_unique
          description: Two rows share one fiscal_year, ccn.
          arguments:
            key: [fiscal_year, ccn]
      - holds:
          name: vbp_totals_are_in_range
          description: A VBP total or factor is out of range.
          arguments:
            condition: total_performance_score between 0 and 100 and adjustment_factor >= 0.98

  - name: vbp_break_even
    description: The total at which each hospital earns back what VBP withholds. A year with no slope has no rows.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: total_performance_score
        data_type: decimal(20, 10)
        description: The total now.
      - name: break_even_total
        data_type: decimal(20, 4)
        description: The lowest total, to four places, with a factor of 1 or more.
      - name: points_needed
        data_type: decimal(20, 4)
        description: The points to it. A negative number is points to spare.
      - name: dollars_per_point
        data_type: decimal(20, 2)
        description: What one point of the total is worth.
      - name: slope_source
        data_type: string
        description: As in `vbp_total_scores`. The break-even total is as sure as the slope.
      - name: is_impact_estimate
        data_type: boolean
        description: The dollars rest on an estimate, of the payments or of anything else.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
