version: 2

unit_tests:
  - name: steps_lie_before_the_adjuster_and_rounding_and_take_the_better_of_achievement_and_improvement
    model: int_qip_measure_steps
    given:
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score
          2018,1,50
          2019,1,
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,units,baseline_rate,score
          2018,1,fistula,supplied,20,,3
          2018,1,catheter,cms_file,20,40,3
          2018,1,hypercalcemia,supplied,80,,
          2019,1,fistula,supplied,20,,3
      - input: ref('int_qip_facility_measures')
        format: csv
        rows: |
          payment_year,ccn,measure_id,scoring
          2018,1,fistula,performance
          2018,1,catheter,performance
          2018,1,hypercalcemia,performance
          2019,1,fistula,performance
      - input: ref('int_qip_chosen_results')
        rows: []
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year
          2018
          2019
      - input: ref('qip_thresholds')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold,benchmark,adjuster_upper_units,rate_decimals
          2018,fistula,50,95,24,0
          2018,catheter,19,10,24,0
          2018,hypercalcemia,4,0,24,0
      - input: ref('int_qip_adjuster_rules')
        format: csv
        rows: |
          payment_year,upper_units_offset,toward
          2018,1,benchmark
      - input: ref('int_qip_gap_points')
        rows: []
      - input: ref('esrd_measures')
        format: csv
        rows: |
          measure_id,direction,is_ratio
          fistula,1,false
          catheter,-1,false
          hypercalcemia,-1,false
    expect:
      format: csv
      rows: |
        measure_id,unit,knots
        fistula,percent,"38125000,44375000,50625000,56875000,63125000,69375000,75625000,81875000,88125000,94375000"
        catheter,percent,"10500000,13500000,16500000,19500000,22500000,25500000,28500000,31500000,34500000,37500000"
        hypercalcemia,,

  - name: a_topics_steps_hold_shares_and_no_counts_and_an_unreported_part_joins_once_it_is_set
    model: int_qip_steps
    given:
      - input: ref('int_qip_measure_steps')
        format: csv
        rows: |
          payment_year,ccn,measure_id,part_of,scoring,units,score,score_basis,unit
          2018,1,t,,patient_weighted_topic,,4,combined,
          2018,1,a,t,given,9,4,supplied,points
          2018,1,b,t,given,27,0,not_reported,points
      - input: ref('int_qip_measure_rules')
        format: csv
        rows: |
          payment_year,measure_id
          2018,a
          2018,b
      - input: ref('int_qip_file_measures')
        rows: []
      - input: ref('int_qip_weights')
        format: csv
        rows: |
          scenario,payment_year,ccn,measure_id,weight
          computed,2018,1,t,100
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score,payment_reduction_pct
          2018,1,40,0.5
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,total_points
          2018,100
      - input: ref('qip_payment_bands')
        format: csv
        rows: |
          payment_year,payment_reduction_pct,lowest_total
          2018,0,49
          2018,0.5,0
      - input: ref('qip_next_bands')
        format: csv
        rows: |
          payment_year,ccn,payments
          2018,1,1000
      - input: ref('stg_facility_payments')
        rows: []
    expect:
      rows:
        - steps: "\
            field a unit=points now=4 min=0 max=10 sets=a.points under=t;\
            node a.points stored=4;\
            field b unit=points now=0 min=0 max=10 sets=b.points under=t;\
            node b.points stored=0;\
            field t shows=t.points;\
            node t.points stored=4;\
            node qip.unrounded add=100.0*t.points round=1e-9:.5:.5 pieces=:0.100000000:0,;\
            node qip.total stored=40 round=1e-0:.5:.5 add=qip.unrounded;\
            node qip.reduction stored=0.50 add=qip.total pieces=0:0:0.50,49:0:0.00;\
            node qip.dollars add=-10.0000*qip.reduction round=1e-2:.49999999999999999999:.5 notes=estimated;\
            node t.points add=0.25*a.points,0.75*b.points given=b rank=2 round=1e-0:.500000000001:.500000000001;\
            node t.points add=1.0*a.points rank=0 round=1e-0:.500000000001:.500000000001"
