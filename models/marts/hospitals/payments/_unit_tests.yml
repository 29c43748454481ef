version: 2

unit_tests:
  - name: base_payments_are_cases_times_case_mix_times_the_wage_adjusted_rate
    description: >
      330001 is 200 x 6,848, and then x 1.2 x 1.035 + 11,628.80.
      020001 is 200 x (4,519.68 x 1.5 + 2,328.32 x 1.28), and 330002 is 200 x (4,112.95 + 2,520.84).
    model: hospital_payment_estimates
    given:
      - input: ref('stg_published_values')
        format: csv
        rows: |
          kind,year,ccn,field,number_value
          impact,2027,330001,cases,100
          impact,2027,330001,case_mix,2
          impact,2027,330001,wage_index,1
          impact,2027,330001,teaching_factor,0.15
          impact,2027,330001,dsh_factor,0.05
          impact,2027,330001,outlier_factor,0.035
          impact,2027,330001,uncompensated_care,116.288
          impact,2027,330001,bills,100
          impact,2027,020001,cases,100
          impact,2027,020001,case_mix,2
          impact,2027,020001,wage_index,1.5
          impact,2027,020001,cost_of_living,1.28
          impact,2027,330002,cases,100
          impact,2027,330002,case_mix,2
          impact,2027,330002,wage_index,1
          impact,2027,330002,quality_reduction,1
          impact,2027,330002,ehr_reduction,1
      - input: ref('ipps_rates')
    expect:
      format: csv
      rows: |
        ccn,base_operating_payments,total_payments
        330001,1369600,1712672
        020001,1951953.92,1951953.92
        330002,1326758,1326758

  - name: an_estimate_names_what_it_assumes_or_why_there_is_none
    model: hospital_payment_estimates
    given:
      - input: ref('stg_published_values')
        format: csv
        rows: |
          kind,year,ccn,field,number_value
          impact,2026,330001,cases,100
          impact,2026,330001,case_mix,2
          impact,2026,330001,wage_index,1
          impact,2026,330001,ehr_reduction,1
          impact,2029,330002,cases,100
          impact,2029,330002,case_mix,2
          impact,2029,330002,wage_index,1
          impact,2029,330002,ehr_reduction,1
          impact,2027,120001,cases,100
          impact,2027,120001,case_mix,2
          impact,2027,120001,wage_index,1
          impact,2027,210001,cases,100
          impact,2027,210001,case_mix,2
          impact,2027,210001,wage_index,1
          impact,2027,400001,cases,100
          impact,2027,400001,case_mix,2
          impact,2027,400001,wage_index,1
          impact,2027,330003,cases,100
          impact,2027,330003,case_mix,2
          impact,2027,330004,cases,100
          impact,2027,330004,case_mix,2
          impact,2027,330004,wage_index,1
          impact,2027,330004,ehr_reduction,2
          impact,2027,END_OF_FILE,cases,
          impact,2027,TOTALS,cases,100
          impact,2027,TOTALS,case_mix,2
          impact,2027,TOTALS,wage_index,1
      - input: ref('ipps_rates')
    expect:
      format: csv
      rows: |
        ccn,rates_year,payment_update,assumed,reason
        330001,2026,full_update,the full update in place of a reduced one,
        330002,2027,ehr_reduced,the rates of FY2027,
        120001,2027,full_update,no cost-of-living adjustment,
        210001,,,,maryland
        400001,,,,puerto_rico
        330003,,,,cannot_be_priced
        330004,,,,cannot_be_priced
        TOTALS,,,,cannot_be_priced
