version: 2

unit_tests:
  - name: the_py2018_bands_are_those_of_table_5
    model: qip_payment_bands
    given:
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,total_points,minimum_total_score,reduction_step_points,reduction_step_pct,max_reduction_pct
          2018,100,49,10,0.5,2
    expect:
      format: csv
      rows: |
        payment_reduction_pct,lowest_total,highest_total
        0,49,100
        0.5,39,48
        1,29,38
        1.5,19,28
        2,0,18

  - name: the_next_band_is_worth_its_step_of_the_payments
    model: qip_next_bands
    given:
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score,payment_reduction_pct
          2018,a,45,0.5
          2018,b,49,0
      - input: ref('qip_payment_bands')
        format: csv
        rows: |
          payment_year,payment_reduction_pct,lowest_total,highest_total
          2018,0,49,100
          2018,0.5,39,48
      - input: ref('stg_facility_payments')
        format: csv
        rows: |
          ccn,payment_year,payments
          a,2018,2000000
      - input: ref('int_dialysis_claims')
        rows: []
      - input: ref('int_qip_years')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,points_to_next_band,points_to_spare,dollars_to_next_band
        a,4,6,10000
        b,,0,

  - name: the_patient_months_needed_are_the_fewest_that_pass_the_boundary
    model: qip_next_points
    given:
      - input: ref('int_qip_next_rates')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,direction,places,boundary
          2018,a,fistula,computed,1,2,59.305
          2018,a,catheter,computed,-1,2,12.005
      - input: ref('int_qip_chosen_results')
        format: csv
        rows: |
          payment_year,year,ccn,measure_id,numerator,rate_numerator,rate_denominator
          2018,2016,a,fistula,114,11400,200
          2018,2016,a,catheter,27,2700,200
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,performance_year
          2018,2016
      - input: ref('int_qip_file_measures')
        rows: []
      - input: ref('esrd_measures')
    expect:
      format: csv
      rows: |
        measure_id,next_point_rate,count_needed
        fistula,59.31,5
        catheter,12,3
