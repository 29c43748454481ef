version: 2

models:
  - name: hrrp_discharges
    config: {meta: {holds_patients: true}}
    description: Each discharge in a hospital's HRRP report, with its risks of readmission.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The report's fiscal year.
      - name: ccn
        data_type: string
        description: The hospital, or `REPORT` if the file's name gives no CCN.
      - name: measure_id
        data_type: string
        description: The condition.
      - name: report_row
        data_type: integer
        description: The row of the report's sheet.
      - name: id_number
        data_type: integer
        description: The report's ID Number, which is what CMS asks for in a question.
      - name: is_included
        data_type: boolean
        description: Whether it counts in the ratio.
      - name: inclusion_indicator
        data_type: string
        description: 0, or CMS's numbers for why it does not. The report's user guide lists them.
      - name: is_readmitted
        data_type: boolean
        description: Whether an unplanned readmission followed within 30 days, included or not.
      - name: is_planned_readmission
        data_type: boolean
        description: Whether a planned one did.
      - name: predicted_risk
        data_type: double
        description: The probability of readmission at this hospital, from 0 to 1.
      - name: expected_risk
        data_type: double
        description: That at the average hospital.
      - name: expected_log_odds
        data_type: double
        description: The same, in log-odds.
      - name: diagnosis
        data_type: string
        description: The index stay's principal diagnosis.
      - name: discharge_destination
        data_type: string
        description: Its discharge status code.
      - name: days_to_readmission
        data_type: integer
        description: From the discharge to the readmission.
      - name: readmission_diagnosis
        data_type: string
        description: The readmission's principal diagnosis.
      - name: is_same_hospital
        data_type: boolean
        description: Whether it was to this hospital.
      - name: readmitting_ccn
        data_type: string
        description: The hospital that it was to.
      - name: reason
        data_type: string
        description: Why it has no risks.
      - name: missing_term
        data_type: string
        description: The first term of the model that it lacks.
      - name: source_file
        data_type: string
        description: The file and sheet.
      - name: source_row
        data_type: bigint
        description: The row there.

  - name: hrrp_recomputed_ratios
    description: Each condition's ratio, recomputed from the discharges in the hospital's report.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The report's fiscal year.
      - name: ccn
        data_type: string
        description: The hospital, or `REPORT` if the file's name gives no CCN.
      - name: measure_id
        data_type: string
        description: The condition.
      - name: discharges
        data_type: bigint
        description: Included discharges.
      - name: excluded_discharges
        data_type: bigint
        description: The others.
      - name: readmissions
        data_type: bigint
        description: Included discharges with an unplanned readmission.
      - name: observed_rate
        data_type: double
        description: Their percent.
      - name: predicted_rate
        data_type: double
        description: The mean predicted risk, as a percent.
      - name: expected_rate
        data_type: double
        description: The mean expected risk, as a percent.
      - name: excess_ratio
        data_type: double
        description: Predicted over expected.
      - name: published_ratio
        data_type: decimal(20, 6)
        description: The report's own ratio.
      - name: matches
        data_type: boolean
        description: Whether the two agree to six decimals. Null if either is absent.
      - name: reason
        data_type: string
        description: Why there is no ratio.

  - name: hrrp_risk_factors
    description: What each risk factor adds to a condition's expected rate, where it has two discharges or more.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The report's fiscal year.
      - name: ccn
        data_type: string
        description: The hospital, or `REPORT` if the file's name gives no CCN.
      - name: measure_id
        data_type: string
        description: The condition.
      - name: position
        data_type: integer
        description: 1 for the factor that moves the rate most, up or down.
      - name: risk_factor
        data_type: string
        description: As the report names it.
      - name: discharges
        data_type: bigint
        description: Included discharges.
      - name: discharges_with_factor
        data_type: bigint
        description: Those that have the factor. Null for one, such as age, with values other than 0 and 1.
      - name: prevalence
        data_type: double
        description: Their percent.
      - name: mean_value
        data_type: double
        description: The factor's mean.
      - name: coefficient
        data_type: double
        description: Its coefficient.
      - name: log_odds_contribution
        data_type: double
        description: The coefficient times the mean. With `AVG_EFFECT`, these add up to the mean log-odds.
      - name: rate_contribution
        data_type: double
        description: The percentage points by which the expected rate would fall if no discharge had the factor.

  - name: hrrp_readmissions
    description: When, where and why the included discharges were readmitted. Each breakdown counts them all.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The report's fiscal year.
      - name: ccn
        data_type: string
        description: The hospital, or `REPORT` if the file's name gives no CCN.
      - name: measure_id
        data_type: string
        description: The condition.
      - name: breakdown
        data_type: string
        description: One of `days`, `place`, `hospital` and `diagnosis`.
      - name: position
        data_type: integer
        description: The order within it, by days or else the commonest first.
      - name: category
        data_type: string
        description: A band of days, `same_hospital` or `other_hospital`, a CCN, a diagnosis, or `not_known`.
      - name: readmissions
        data_type: bigint
        description: Unplanned readmissions.
      - name: share
        data_type: decimal(20, 1)
        description: Their percent of the condition's.

  - name: hrrp_dual_shares
    description: The dual-eligible share in a hospital's report, against the limits of its peer group.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The report's fiscal year.
      - name: ccn
        data_type: string
        description: The hospital, or `REPORT` if the file's name gives no CCN.
      - name: stays
        data_type: bigint
        description: All Medicare stays.
      - name: dual_stays
        data_type: bigint
        description: Those of dual-eligible patients.
      - name: listed_stays
        data_type: bigint
        description: The rows of the report's sheet of them.
      - name: managed_care_stays
        data_type: bigint
        description: Those of the rows that are managed care.
      - name: dual_proportion
        data_type: decimal(20, 6)
        description: The share, from 0 to 1.
      - name: peer_group
        data_type: integer
        description: The peer group.
      - name: lower_limit
        data_type: decimal(20, 6)
        description: The highest share of the group below. Null in the first.
      - name: upper_limit
        data_type: decimal(20, 6)
        description: The highest share of this group. Null in the last.
      - name: above_lower_limit
        data_type: decimal(20, 6)
        description: The share less the lower limit.
      - name: below_upper_limit
        data_type: decimal(20, 6)
        description: The upper limit less the share.
      - name: stays_to_lower_group
        data_type: bigint
        description: How many fewer of the same stays would have to be dual-eligible to reach the group below.
      - name: stays_to_higher_group
        data_type: bigint
        description: How many more would, to reach the group above.
      - name: limits_source
        data_type: string
        description: The seed's source for the limits, or `input` where they are the input's own.
      - name: reason
        data_type: string
        description: Why there are no limits.
