version: 2

data_tests:
  - name: observed_events_add_up
    description: The events in the risk records are not those that the attrition table counts.
  - name: billed_deaths_are_final
    description: A claim reports a death, and paid dialysis begins over 30 days later. It is not taken as a death.
    config: {severity: warn, meta: {column: discharge_status}}
  - name: attributions_do_not_overlap
    description: A patient's day is attributed twice.
  - name: readmissions_have_a_month_of_follow_up
    description: >
      Index discharges have under 30 days of inpatient claims after them, so readmissions may be missed.
      Add the month after the last year.
    config: {severity: warn}
  - name: smr_years_have_deaths
    description: >
      One of the SMR's years has patients at risk and no deaths. If the input holds only patients who lived to a
      later year, the SMR is too low.
    config: {severity: warn}
