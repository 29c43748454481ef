version: 2

models:
  - name: provider_impacts
    description: >
      What each program costs each provider, what a small slip would add, and the nearest step that would save money.
    columns:
      - name: program
        data_type: string
        description: "`qip`, `vbp`, `hrrp` or `hac`; or `qip_forecast`, whose figures are expected values."
      - name: year
        data_type: integer
        description: The payment or fiscal year.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: organization
        data_type: string
        description: The organisation, as in `providers`.
      - name: score
        data_type: decimal(20, 6)
        description: The total score, or HRRP's adjustment factor.
      - name: change_pct
        data_type: decimal(20, 6)
        description: The change in payments, in percent. A cut is negative.
      - name: is_cut
        data_type: boolean
        description: Whether payments are cut. In a forecast, whether that is at least as likely as not.
      - name: cut_probability
        data_type: decimal(4, 3)
        description: A forecast's chance of a cut.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: The change in dollars. A loss is negative. Null without payments.
      - name: is_impact_unknown
        data_type: boolean
        description: Whether payments change, or may, by dollars that are not known.
      - name: is_at_risk
        data_type: boolean
        description: Whether the slip in the seed `risk_slips` would lower payments.
      - name: dollars_at_risk
        data_type: decimal(20, 2)
        description: What that slip would take, beyond any cut now.
      - name: step_size
        data_type: decimal(20, 6)
        description: >
          For a provider that is cut: the points to the next QIP band or to VBP's break-even, about how many fewer
          readmissions, or the fall in the HAC total to the cut-off.
      - name: step_measure_id
        data_type: string
        description: HRRP's condition, the one that saves most for each readmission.
      - name: step_pct
        data_type: decimal(20, 6)
        description: The percent of payments that the step would save.
      - name: step_dollars
        data_type: decimal(20, 2)
        description: The dollars that it would save.
      - name: priority
        data_type: integer
        description: >
          The rank in the program and year by dollars saved for each unit of the step. Those without dollars follow,
          by percent saved.
      - name: is_estimate
        data_type: boolean
        description: >
          Whether the figures are a forecast, or rest on an estimated factor, estimated payments or paid claims.
      - name: is_provisional
        data_type: boolean
        description: Whether the figures rest on assumed rules.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether the figures rest on results carried over from earlier files.
      - name: has_input_gap
        data_type: boolean
        description: Whether the figures are of a QIP total that rests on a gap in the input.
      - name: projected_from
        data_type: date
        description: The last day of the data, if the score is a year-to-date projection.
      - name: reason
        data_type: string
        description: The program's own reason, as in the seed `reason_codes`.

  - name: program_impacts
    description: What each program costs the whole input.
    columns:
      - name: program
        data_type: string
        description: "`qip`, `vbp`, `hrrp` or `hac`; or `qip_forecast`, whose figures are expected values."
      - name: year
        data_type: integer
        description: The payment or fiscal year.
      - name: providers
        data_type: integer
        description: The providers in the program's results.
      - name: providers_scored
        data_type: integer
        description: Those with a score.
      - name: providers_cut
        data_type: integer
        description: Those whose payments are cut. In a forecast, the expected number.
      - name: providers_undecided
        data_type: integer
        description: Those of which it is not known whether they are cut.
      - name: providers_unknown
        data_type: integer
        description: Those whose payments change, or may, by unknown dollars. The sums leave them out.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: >
          The net of the known dollars. A loss is negative. Null if none are known, or if only zeros are and others
          are unknown.
      - name: dollars_lost
        data_type: decimal(20, 2)
        description: The known losses alone, without VBP's gains, as a positive number.
      - name: mean_score
        data_type: decimal(20, 4)
        description: The mean of the scores.
      - name: mean_change_pct
        data_type: decimal(20, 4)
        description: The mean change in payments, in percent, with each provider counted once.
      - name: worst_change_pct
        data_type: decimal(20, 6)
        description: The lowest change.
      - name: providers_at_risk
        data_type: integer
        description: Those that a small slip would cost more.
      - name: providers_risk_unknown
        data_type: integer
        description: Those of them whose dollars are not known.
      - name: dollars_at_risk
        data_type: decimal(20, 2)
        description: The known dollars that such a slip at each would take.
      - name: is_estimate
        data_type: boolean
        description: >
          Whether any provider's figures are a forecast, or rest on an estimated factor, estimated payments or paid
          claims.
      - name: is_provisional
        data_type: boolean
        description: Whether any provider's figures rest on assumed rules.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether any provider's figures rest on results carried over from earlier files.
      - name: has_input_gap
        data_type: boolean
        description: Whether any provider's figures are of a QIP total that rests on a gap in the input.
      - name: projected_from
        data_type: date
        description: The last day of the data, if the score is a year-to-date projection.

  - name: organization_impacts
    description: What each program costs each organisation. A provider without one is in no row.
    columns:
      - name: program
        data_type: string
        description: "`qip`, `vbp`, `hrrp` or `hac`; or `qip_forecast`, whose figures are expected values."
      - name: year
        data_type: integer
        description: The payment or fiscal year.
      - name: organization
        data_type: string
        description: The organisation, as in `providers`.
      - name: providers
        data_type: integer
        description: The providers in the program's results.
      - name: providers_scored
        data_type: integer
        description: Those with a score.
      - name: providers_cut
        data_type: integer
        description: Those whose payments are cut. In a forecast, the expected number.
      - name: providers_undecided
        data_type: integer
        description: Those of which it is not known whether they are cut.
      - name: providers_unknown
        data_type: integer
        description: Those whose payments change, or may, by unknown dollars. The sums leave them out.
      - name: annual_impact
        data_type: decimal(20, 2)
        description: >
          The net of the known dollars. A loss is negative. Null if none are known, or if only zeros are and others
          are unknown.
      - name: dollars_lost
        data_type: decimal(20, 2)
        description: The known losses alone, without VBP's gains, as a positive number.
      - name: mean_score
        data_type: decimal(20, 4)
        description: The mean of the scores.
      - name: mean_change_pct
        data_type: decimal(20, 4)
        description: The mean change in payments, in percent, with each provider counted once.
      - name: worst_change_pct
        data_type: decimal(20, 6)
        description: The lowest change.
      - name: providers_at_risk
        data_type: integer
        description: Those that a small slip would cost more.
      - name: providers_risk_unknown
        data_type: integer
        description: Those of them whose dollars are not known.
      - name: dollars_at_risk
        data_type: decimal(20, 2)
        description: The known dollars that such a slip at each would take.
      - name: is_estimate
        data_type: boolean
        description: >
          Whether any provider's figures are a forecast, or rest on an estimated factor, estimated payments or paid
          claims.
      - name: is_provisional
        data_type: boolean
        description: Whether any provider's figures rest on assumed rules.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether any provider's figures rest on results carried over from earlier files.
      - name: has_input_gap
        data_type: boolean
        description: Whether any provider's figures are of a QIP total that rests on a gap in the input.
      - name: projected_from
        data_type: date
        description: The last day of the data, if the score is a year-to-date projection.

  - name: provider_measure_costs
    description: Each provider's cut, shared among its measures by how much of its shortfall each makes.
    columns:
      - name: program
        data_type: string
        description: "`qip`, `vbp`, `hrrp` or `hac`."
      - name: year
        data_type: integer
        description: The payment or fiscal year.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: organization
        data_type: string
        description: The organisation, as in `providers`.
      - name: measure_id
        data_type: string
        description: The measure or topic. A VBP domain that has no measure scores stands for its measures.
      - name: share_of_cut
        data_type: decimal(20, 6)
        description: The measure's share, from 0 to 1.
      - name: pct_lost
        data_type: decimal(20, 6)
        description: That share of the cut, in percent of payments.
      - name: dollars_lost
        data_type: decimal(20, 2)
        description: That share of the dollars lost, as a positive number.
      - name: cost_rank
        data_type: integer
        description: 1 for the costliest measure.
      - name: is_estimate
        data_type: boolean
        description: >
          Whether the figures are a forecast, or rest on an estimated factor, estimated payments or paid claims.
      - name: is_provisional
        data_type: boolean
        description: Whether the figures rest on assumed rules.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether the figures rest on results carried over from earlier files.
      - name: has_input_gap
        data_type: boolean
        description: Whether the figures are of a QIP total that rests on a gap in the input.

  - name: organization_measure_costs
    description: The measures that cost each organisation most, and the whole input.
    columns:
      - name: program
        data_type: string
        description: "`qip`, `vbp`, `hrrp` or `hac`."
      - name: year
        data_type: integer
        description: The payment or fiscal year.
      - name: organization
        data_type: string
        description: The organisation. Null in the rows of the whole input.
      - name: measure_id
        data_type: string
        description: The measure or topic. A VBP domain that has no measure scores stands for its measures.
      - name: providers
        data_type: integer
        description: The providers that are cut and fall short on it.
      - name: providers_unknown
        data_type: integer
        description: Those of them whose dollars are not known.
      - name: dollars_lost
        data_type: decimal(20, 2)
        description: Its share of the known dollars lost, as a positive number.
      - name: share_of_cuts
        data_type: decimal(20, 6)
        description: Its share of the dollars if all are known, and otherwise of the percents cut. From 0 to 1.
      - name: cost_rank
        data_type: integer
        description: 1 for the costliest measure.
      - name: is_estimate
        data_type: boolean
        description: >
          Whether any provider's figures are a forecast, or rest on an estimated factor, estimated payments or paid
          claims.
      - name: is_provisional
        data_type: boolean
        description: Whether any provider's figures rest on assumed rules.
      - name: uses_carried_rates
        data_type: boolean
        description: Whether any provider's figures rest on results carried over from earlier files.
      - name: has_input_gap
        data_type: boolean
        description: Whether any provider's figures are of a QIP total that rests on a gap in the input.
