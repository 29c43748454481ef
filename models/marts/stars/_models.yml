version: 2

models:
  - name: star_domain_scores
    description: Each facility's score in each domain of its star rating.
    columns:
      - name: method
        data_type: string
        description: "The method: `2015` or `2023`."
      - name: period
        data_type: string
        description: >
          A year of the user's data, such as `2016`, or the last month of a CMS file's claims, such as `2019-12`.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: domain
        data_type: string
        description: The domain.
      - name: score
        data_type: double
        description: The mean of its measures' scores. Null if the facility has no value in it.
      - name: weight
        data_type: decimal(20, 6)
        description: Its weight, relative to the facility's other scored domains.

  - name: star_measure_scores
    description: Each facility's value and score on each measure of its star rating.
    columns:
      - name: method
        data_type: string
        description: "The method: `2015` or `2023`."
      - name: period
        data_type: string
        description: >
          A year of the user's data, such as `2016`, or the last month of a CMS file's claims, such as `2019-12`.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: domain
        data_type: string
        description: The measure's domain.
      - name: measure_value
        data_type: decimal(20, 6)
        description: The facility's percent or ratio. Null if it is suppressed or withheld.
      - name: adjustment_factor
        data_type: decimal(20, 6)
        description: >
          The period's national event rate over the baseline's. It is 1 for a percent, or if either is unknown.
      - name: percentile
        data_type: decimal(4, 1)
        description: The percentile rank in the baseline period, for a ranked measure.
      - name: score
        data_type: double
        description: The score. Higher is better.
      - name: is_imputed
        data_type: boolean
        description: >
          Whether the score stands in for a missing value. It counts only in a domain that has a score.
    data_tests:
      - unique_key:
          name: star_measure_scores_key_is_unique
          description: Two rows share one method, period, ccn, measure_id.
          arguments:
            key: [method, period, ccn, measure_id]

  - name: star_ratings
    description: >
      Each facility's stars: one, and one more for each cutoff that its final score reaches. Measures Manual v1.0,
      5.6.
    columns:
      - name: method
        data_type: string
        description: "The method: `2015` or `2023`."
      - name: period
        data_type: string
        description: >
          A year of the user's data, such as `2016`, or the last month of a CMS file's claims, such as `2019-12`.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: final_score
        data_type: double
        description: >
          The weighted mean of the domain scores: 0 to 100 by the 2015 method, and about -2.58 to 2.58 by the 2023.
      - name: stars
        data_type: integer
        description: 1 to 5.
      - name: reason
        data_type: string
        description: Why there is no rating. See the seed `reason_codes`.
      - name: measure_set
        data_type: string
        description: The measures, domains and weights used, as in the seed `star_measure_sets`.
      - name: baseline_period
        data_type: string
        description: The period that set the scoring and the cutoffs.
      - name: cutoff_basis
        data_type: string
        description: "`reset` to the standard shares, or rebaselined to `published_shares` or `given_shares`."
      - name: is_saved_baseline
        data_type: boolean
        description: Whether the baseline came from another run.
      - name: has_input_gap
        data_type: boolean
        description: >
          Whether a gap in the input withholds or marks any of its measures. A withheld one's score is imputed.
          `esrd_input_gaps` says which.
    data_tests:
      - unique_key:
          name: star_ratings_key_is_unique
          description: Two rows share one method, period, ccn.
          arguments:
            key: [method, period, ccn]
      - holds:
          name: stars_are_in_range_or_explained
          description: A rating is out of range, or missing with no reason.
          arguments:
            condition: "(stars is null) = (reason is not null) and stars between 1 and 5"
