version: 2

models:
  - name: qip_domain_scores
    description: Each facility's score in every domain that it has one in. Measures Manual v1.0, 4.2.1 and 4.2.2.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: domain
        data_type: string
        description: The domain.
      - name: scored_measures
        data_type: bigint
        description: How many of its measures and topics have a score.
      - name: score
        data_type: decimal(20, 6)
        description: The domain score, 0 to 100.
      - name: weight
        data_type: decimal(20, 6)
        description: The domain's percent of the total.
    data_tests:
      - unique_key:
          name: qip_domain_scores_key_is_unique
          description: Two rows share one payment_year, ccn, domain.
          arguments:
            key: [payment_year, ccn, domain]

  - name: qip_measure_scores
    description: >
      Each facility's points on every measure, survey component and topic. Measures Manual v1.0, 4.1 and 4.2.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: domain
        data_type: string
        description: The domain that the measure belongs to.
      - name: part_of
        data_type: string
        description: The topic or survey that it counts through, if any.
      - name: origin
        data_type: string
        description: >
          Where its result came from: `computed` here, `supplied` in `measure_results`, `cms_file`, or `carried_over`
          from CMS's file of an earlier year.
      - name: units
        data_type: decimal(20, 6)
        description: Eligible patients, index discharges, patient-years or completed surveys.
      - name: rate
        data_type: decimal(20, 6)
        description: The performance year's rate. One from CMS's file is already adjusted.
      - name: adjusted_rate
        data_type: decimal(20, 6)
        description: "The rate that was scored: after any small facility adjustment, and rounded."
      - name: baseline_rate
        data_type: decimal(20, 6)
        description: The facility's own rate in the baseline year, rounded.
      - name: achievement_score
        data_type: integer
        description: Achievement points, 0 to 10.
      - name: improvement_score
        data_type: integer
        description: Improvement points, 0 to 9. Null without a baseline, or at the benchmark.
      - name: score
        data_type: integer
        description: Points, 0 to 10.
      - name: score_basis
        data_type: string
        description: >
          `achievement`, `improvement`, `standard` (PY2012), `reporting`, `combined` (a topic or survey),
          `not_reported` (a zero), `supplied` (the user's score) or `published` (CMS's, where its file lacks the
          inputs).
      - name: weight
        data_type: decimal(20, 6)
        description: Its percent of the total, after redistribution. Null if it is unscored or part of another.
      - name: weight_in_domain
        data_type: decimal(20, 6)
        description: Its percent of its domain, after redistribution within the domain.
      - name: reason
        data_type: string
        description: Why there is no score. See the seed `reason_codes`.
      - name: uses_recalled_codes
        data_type: boolean
        description: Whether it rests on a code list marked `recalled`, which no CMS document confirms.
      - name: carried_from
        data_type: integer
        description: The payment year of CMS's file that its result, or a part's, is carried over from.
      - name: has_input_gap
        data_type: boolean
        description: >
          Whether it has no score for want of input, or its score or a baseline that could raise it rests on a gap.
          `esrd_input_gaps` has the gaps in patient-level tables.
    data_tests:
      - unique_key:
          name: qip_measure_scores_key_is_unique
          description: Two rows share one payment_year, ccn, measure_id.
          arguments:
            key: [payment_year, ccn, measure_id]
      - holds:
          name: scores_are_in_range_or_explained
          description: A score is out of range, or missing with no reason.
          arguments:
            condition: >
              (score is null) = (reason is not null) and (score is null) = (score_basis is null) and score between 0
              and 10 and coalesce(improvement_score, 0) between 0 and 9
      - found_in:
          name: score_reasons_are_described
          description: A reason is missing from the seed `reason_codes`.
          arguments:
            value: reason
            to: ref('reason_codes')
            field: reason

  - name: qip_next_bands
    description: How far each facility's total is from a better and a worse payment band, in points and dollars.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: total_performance_score
        data_type: integer
        description: The total.
      - name: payment_reduction_pct
        data_type: decimal(4, 2)
        description: The reduction.
      - name: points_to_next_band
        data_type: integer
        description: Points to a smaller reduction. Null with none.
      - name: points_to_spare
        data_type: integer
        description: Points that can be lost before a larger one. Null at the largest.
      - name: payments
        data_type: decimal(20, 2)
        description: From `facility_payments`, or else paid on the performance year's dialysis claims.
      - name: dollars_to_next_band
        data_type: decimal(20, 2)
        description: What the smaller reduction would save on those payments.

  - name: qip_next_points
    description: What each measure needs for its next point.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: score
        data_type: integer
        description: Points now. A measure with 10, or with no rate, has no row.
      - name: rate
        data_type: decimal(20, 6)
        description: The rate now.
      - name: next_point_rate
        data_type: decimal(20, 6)
        description: >
          The rate that earns another point. Like `rate`, it is before the small facility adjustment, except in a run
          on CMS's file.
      - name: count_needed
        data_type: integer
        description: How many patient-months, months or events must change for that, where the counts are known.
    data_tests:
      - unique_key:
          name: qip_next_points_key_is_unique
          description: Two rows share one payment_year, ccn, measure_id.
          arguments:
            key: [payment_year, ccn, measure_id]

  - name: qip_payment_bands
    description: The totals that give each payment reduction.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: payment_reduction_pct
        data_type: decimal(4, 2)
        description: The reduction.
      - name: lowest_total
        data_type: integer
        description: The lowest total that gives it.
      - name: highest_total
        data_type: integer
        description: The highest.

  - name: qip_py2012_report
    description: Every line of Tables 5 to 8 of the PY 2012 Performance Score Report.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: line_5a
        data_type: integer
        description: Patients with a mean hemoglobin under 10 g/dL in 2007.
      - name: line_5b
        data_type: integer
        description: Patients included in 2007.
      - name: line_5c
        data_type: integer
        description: The 2007 percent, or 100 with fewer than 11 patients.
      - name: line_5d
        data_type: integer
        description: The facility's comparison rate, from 5c.
      - name: line_5e
        data_type: integer
        description: The national percent in 2008.
      - name: line_5f
        data_type: string
        description: "The weaker standard, which applies: `facility` or `national`."
      - name: line_5g
        data_type: integer
        description: Patients with a mean hemoglobin under 10 g/dL in 2010.
      - name: line_5h
        data_type: integer
        description: Patients included in 2010.
      - name: line_5i
        data_type: integer
        description: The 2010 percent. Null with fewer than 11 patients.
      - name: line_5j
        data_type: integer
        description: The facility's performance rate, from 5i.
      - name: line_5k
        data_type: integer
        description: The performance standard.
      - name: line_5l
        data_type: boolean
        description: Whether the facility meets the standard.
      - name: line_5m
        data_type: integer
        description: Percentage points short of the standard; 0 if it is met.
      - name: line_5n
        data_type: integer
        description: The measure score.
      - name: line_6a
        data_type: integer
        description: Patients with a mean hemoglobin over 12 g/dL in 2007.
      - name: line_6b
        data_type: integer
        description: Patients included in 2007.
      - name: line_6c
        data_type: integer
        description: The 2007 percent, or 100 with fewer than 11 patients.
      - name: line_6d
        data_type: integer
        description: The facility's comparison rate, from 6c.
      - name: line_6e
        data_type: integer
        description: The national percent in 2008.
      - name: line_6f
        data_type: string
        description: "The weaker standard, which applies: `facility` or `national`."
      - name: line_6g
        data_type: integer
        description: Patients with a mean hemoglobin over 12 g/dL in 2010.
      - name: line_6h
        data_type: integer
        description: Patients included in 2010.
      - name: line_6i
        data_type: integer
        description: The 2010 percent. Null with fewer than 11 patients.
      - name: line_6j
        data_type: integer
        description: The facility's performance rate, from 6i.
      - name: line_6k
        data_type: integer
        description: The performance standard.
      - name: line_6l
        data_type: boolean
        description: Whether the facility meets the standard.
      - name: line_6m
        data_type: integer
        description: Percentage points short of the standard; 0 if it is met.
      - name: line_6n
        data_type: integer
        description: The measure score.
      - name: line_7a
        data_type: integer
        description: Patients with a median URR of 65% or more in 2007.
      - name: line_7b
        data_type: integer
        description: Patients included in 2007.
      - name: line_7c
        data_type: integer
        description: The 2007 percent, or 0 with fewer than 11 patients.
      - name: line_7d
        data_type: integer
        description: The facility's comparison rate, from 7c.
      - name: line_7e
        data_type: integer
        description: The national percent in 2008.
      - name: line_7f
        data_type: string
        description: "The weaker standard, which applies: `facility` or `national`."
      - name: line_7g
        data_type: integer
        description: Patients with a median URR of 65% or more in 2010.
      - name: line_7h
        data_type: integer
        description: Patients included in 2010.
      - name: line_7i
        data_type: integer
        description: The 2010 percent. Null with fewer than 11 patients.
      - name: line_7j
        data_type: integer
        description: The facility's performance rate, from 7i.
      - name: line_7k
        data_type: integer
        description: The performance standard.
      - name: line_7l
        data_type: boolean
        description: Whether the facility meets the standard.
      - name: line_7m
        data_type: integer
        description: Percentage points short of the standard; 0 if it is met.
      - name: line_7n
        data_type: integer
        description: The measure score.
      - name: line_8a
        data_type: integer
        description: The measure score, from 5n.
      - name: line_8b
        data_type: decimal(6, 2)
        description: 8a times 0.5.
      - name: line_8c
        data_type: integer
        description: The measure score, from 6n.
      - name: line_8d
        data_type: decimal(6, 2)
        description: 8c times 0.25.
      - name: line_8e
        data_type: integer
        description: The measure score, from 7n.
      - name: line_8f
        data_type: decimal(6, 2)
        description: 8e times 0.25.
      - name: line_8g
        data_type: decimal(6, 2)
        description: The sum of the weighted scores.
      - name: line_8h
        data_type: integer
        description: "The total performance score: 8g times 3, rounded."
      - name: line_8i
        data_type: decimal(4, 2)
        description: The payment reduction, in percent.
    data_tests:
      - unique_key:
          name: qip_py2012_report_key_is_unique
          description: Two rows share one payment_year, ccn.
          arguments:
            key: [payment_year, ccn]

  - name: qip_thresholds
    description: >
      The standards that each measure was scored against: the payment year's own, or those derived from the input.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: achievement_threshold
        data_type: decimal(20, 6)
        description: The 15th percentile of performance. For PY2012, the national standard.
      - name: performance_standard
        data_type: decimal(20, 6)
        description: The 50th percentile. Given only where derived, since no score depends on it.
      - name: benchmark
        data_type: decimal(20, 6)
        description: The 90th percentile of performance.
      - name: adjuster_target
        data_type: decimal(20, 6)
        description: Where the published rules move a small facility's rate toward.
      - name: adjuster_upper_units
        data_type: integer
        description: The most units at which a facility is adjusted.
      - name: rate_decimals
        data_type: integer
        description: The decimal places that a rate is rounded to before it is scored.
      - name: is_event_rate
        data_type: boolean
        description: Whether a standardized ratio is scored as events per 100, as it is from PY2024.
      - name: threshold_year
        data_type: integer
        description: The year of care that the percentiles come from.
      - name: facilities
        data_type: bigint
        description: How many facilities they were derived from.
      - name: source
        data_type: string
        description: >
          `derived` from the input, changed by the `user`, or the source named in the seed `qip_standards`.
    data_tests:
      - unique_key:
          name: qip_thresholds_key_is_unique
          description: Two rows share one payment_year, measure_id.
          arguments:
            key: [payment_year, measure_id]

  - name: qip_total_scores
    description: >
      Each facility's total performance score and payment reduction. Measures Manual v1.0, 4.2 and 4.3.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: rules
        data_type: string
        description: "`published` or `manual`."
      - name: unrounded_score
        data_type: decimal(20, 6)
        description: The total before rounding.
      - name: total_performance_score
        data_type: integer
        description: The total, 0 to 100, or 0 to 30 in PY2012.
      - name: payment_reduction_pct
        data_type: decimal(4, 2)
        description: The percent cut from Medicare payments. It is 0 where there is no total.
      - name: reason
        data_type: string
        description: Why there is no total.
      - name: uses_recalled_codes
        data_type: boolean
        description: Whether it rests on a code list marked `recalled`, which no CMS document confirms.
      - name: projected_from
        data_type: date
        description: >
          The last day of the input, where it covers part of the year. The result is then a year-to-date projection.
      - name: is_provisional
        data_type: boolean
        description: Whether it rests on rules that are assumed. `qip_assumptions` lists them.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether it rests on results carried over from CMS's file of an earlier year.
      - name: carried_weight
        data_type: decimal(20, 6)
        description: The percent of the total that those results decide. A topic counts whole if any part is one.
      - name: has_input_gap
        data_type: boolean
        description: >
          Whether any of its measures is left out, or scored from partial rows, for want of input. It can then differ
          from CMS's. `qip_measure_scores` says which.
    data_tests:
      - unique_key:
          name: qip_total_scores_key_is_unique
          description: Two rows share one payment_year, ccn.
          arguments:
            key: [payment_year, ccn]
      - holds:
          name: totals_are_in_range
          description: A total is out of range, or a facility with no total has a reduction.
          arguments:
            condition: >
              (payment_reduction_pct is not null or reason in ('file_missing', 'files_disagree'))
              and coalesce(total_performance_score between 0 and 100,
              payment_reduction_pct = 0)

  - name: qip_assumptions
    description: What is assumed in a payment year whose final rule is not known.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: subject
        data_type: string
        description: >
          `minimum` (the minimum total), `weights` (the measures and their weights), `standards` (a measure's), or
          `stand_in` (the pooled Kt/V rate and its standards, in place of the topic's measures).
      - name: measure_id
        data_type: string
        description: The measure whose standards are assumed.
      - name: ground
        data_type: string
        description: "`carried-over`, `recalled`, `second-hand`, or `derived` from the input."
      - name: from_year
        data_type: integer
        description: The payment year that it is carried over from.
    data_tests:
      - unique_key:
          name: qip_assumptions_key_is_unique
          description: Two rows share one payment_year, subject, measure_id.
          arguments:
            key: [payment_year, subject, measure_id]

  - name: qip_filled_rules
    description: >
      The rules of each year whose final rule is not known, and the user's own, as rows of the input `qip_rules`. The
      output folder's qip_rules.csv is written from it.
    columns:
      - name: payment_year
        data_type: integer
        description: The year whose payments the score adjusts.
      - name: item
        data_type: string
        description: A measure or a domain. Null for a setting of the whole year.
      - name: setting
        data_type: string
        description: What is set.
      - name: value
        data_type: string
        description: Its value.
      - name: is_given
        data_type: boolean
        description: Whether the row is the user's own.
      - name: lacks_final_rule
        data_type: boolean
        description: Whether the year's final rule is unknown to the seeds.
    data_tests:
      - unique_key:
          name: qip_filled_rules_key_is_unique
          description: Two rows share one payment_year, item, setting.
          arguments:
            key: [payment_year, item, setting]
