version: 2

unit_tests:
  - name: a_hospital_with_an_unknown_total_gets_no_factor_and_one_with_too_few_domains_gets_1
    model: vbp_total_scores
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2019,1
          vbp,2022,1
          vbp,2022,2
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          computed,2019,1,50
          computed,2022,1,50
      - input: ref('int_vbp_incomplete_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,reason
          2022,1,needs_national_figures
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share,min_national_hospitals
          vbp,2019,0.02,50
          vbp,2022,0.02,50
      - input: ref('int_vbp_slopes')
        format: csv
        rows: |
          fiscal_year,slope
          2019,3
          2022,3
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,total_performance_score,adjustment_factor,reason
        2019,1,50,1.01,
        2022,1,,,needs_national_figures
        2022,2,,1,too_few_domains

  - name: a_measure_under_10_points_has_a_rate_for_its_next
    description: Achievement gives 5 at 4/9 of the way to the benchmark. Improvement gives 1 at a tenth of the way from the baseline.
    model: vbp_next_points
    given:
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          ccn,score,direction,achievement_threshold,benchmark,baseline_rate
          a,4,-1,0.9,0,
          b,0,-1,0.9,0,2
          c,9,-1,0.9,0,
          d,10,-1,0.9,0,
    expect:
      format: csv
      rows: |
        ccn,next_point_rate
        a,0.5
        b,1.8
        c,0

  - name: a_missing_vbp_domains_weight_goes_to_the_others_in_proportion
    description: Hospital 1 has 80 points of weight in FY2015, so 30 becomes 37.5 and 20 becomes 25.
    model: vbp_domain_scores
    given:
      - input: ref('int_vbp_domain_scores')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,weight,score
          computed,2015,1,clinical,30,40
          computed,2015,1,engagement,30,50
          computed,2015,1,efficiency,20,60
          published,2015,1,efficiency,20,70
          computed,2015,2,clinical,30,40
          computed,2016,1,clinical,40,40
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,domain,weight,score
        2015,1,clinical,37.5,40
        2015,1,engagement,37.5,50
        2015,1,efficiency,25,60
        2015,2,clinical,100,40
        2016,1,clinical,100,40

  - name: a_scored_surgical_infection_measure_is_a_stratum_beside_the_pooled_score
    model: vbp_measure_scores
    given:
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,domain,part_of,score,is_published,reason
          2019,1,cdi,safety,,7,false,
          2019,1,ssi_colon,safety,ssi,4,false,
          2019,1,ssi_hysterectomy,safety,ssi,,false,too_few_cases
          2019,2,ssi_colon,safety,ssi,5,true,
      - input: ref('int_vbp_items')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,measure_id,domain,score,score_basis
          computed,2019,1,cdi,safety,7,improvement
          computed,2019,1,ssi,safety,4,pooled
          published,2019,1,ssi,safety,9,published
    expect:
      format: csv
      rows: |
        ccn,measure_id,domain,score,score_basis,reason
        1,cdi,safety,7,improvement,
        1,ssi_colon,safety,4,stratum,
        1,ssi_hysterectomy,safety,,,too_few_cases
        1,ssi,safety,4,pooled,
        2,ssi_colon,safety,5,published,

  - name: each_vbp_standard_is_the_users_or_else_the_files_or_else_the_years_or_else_derived
    description: >
      A file that repeats the year's standards, as for c, leaves their source as it was. FY2020 is no VBP year here.
    model: vbp_thresholds
    given:
      - input: ref('stg_hospital_constants')
        format: csv
        rows: |
          fiscal_year,measure_id,name,value
          2019,a,vbp_threshold,1
          2019,,vbp_slope,3
      - input: ref('vbp_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,floor_rate,achievement_threshold,benchmark,source
          2019,a,0.5,3,30,spec
          2019,b,,3,30,spec
          2019,c,,3,30,spec
          2019,d,,3,30,spec
          2020,a,,3,30,spec
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,measure_id,achievement_threshold,benchmark
          vbp,2019,a,2,20
          vbp,2019,b,3,20
          vbp,2019,c,3,30
          vbp,2019,d,2,
      - input: ref('int_vbp_spending_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,achievement_threshold,benchmark
          2019,d,4,40
          2019,mspb,0.99,0.84
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year
          vbp,2019
          hac,2020
    expect:
      format: csv
      rows: |
        fiscal_year,measure_id,floor_rate,achievement_threshold,benchmark,source
        2019,a,0.5,1,20,user
        2019,b,,3,20,input_file
        2019,c,,3,30,spec
        2019,d,,3,30,spec
        2019,mspb,,0.99,0.84,derived

  - name: a_printed_floor_wins_even_where_the_other_standards_are_the_years
    model: vbp_thresholds
    given:
      - input: ref('stg_hospital_constants')
        rows: []
      - input: ref('vbp_standards')
        rows: [{fiscal_year: 2019, measure_id: a, floor_rate: 50, achievement_threshold: 70, benchmark: 80, source: spec}]
      - input: ref('int_hospital_file_values')
        rows: [{program: vbp, fiscal_year: 2019, measure_id: a, floor_rate: 40, achievement_threshold: 70, benchmark: 80}]
      - input: ref('int_vbp_spending_standards')
        rows: []
      - input: ref('int_hospital_years')
        rows: [{program: vbp, fiscal_year: 2019}]
    expect:
      rows: [{measure_id: a, floor_rate: 40, source: input_file}]

  - name: vbp_dollars_are_base_payments_times_the_factor_less_1_and_are_marked_if_estimated
    model: vbp_total_scores
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,base_operating_payments,base_estimate_year
          vbp,2019,a,3000000,
          vbp,2019,b,1000000,2027
          vbp,2020,a,3000000,
          vbp,2024,a,3000000,
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          computed,2019,a,20
          computed,2019,b,40
          computed,2020,a,20
          computed,2024,a,20
      - input: ref('int_vbp_incomplete_hospitals')
        rows: []
      - input: ref('int_vbp_slopes')
        format: csv
        rows: |
          fiscal_year,slope,slope_source
          2019,4,user
          2024,4,estimated
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          vbp,2019,0.02
          vbp,2020,0.02
          vbp,2024,0.02
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,adjustment_factor,annual_impact,is_impact_estimate,reason
        2019,a,0.996,-12000,false,
        2019,b,1.012,12000,true,
        2020,a,,,false,needs_national_figures
        2024,a,0.996,-12000,true,

  - name: vbp_breaks_even_at_100_over_the_slope
    model: vbp_break_even
    given:
      - input: ref('vbp_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_performance_score
          2019,a,20
          2019,b,40
          2019,c,
          2020,a,20
      - input: ref('int_vbp_slopes')
        format: csv
        rows: |
          fiscal_year,slope
          2019,3
          2020,
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,base_operating_payments
          vbp,2019,a,1000000
          vbp,2019,b,
          vbp,2019,c,
          vbp,2020,a,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          vbp,2019,0.02
          vbp,2020,0.02
          vbp,2024,0.02
    expect:
      format: csv
      rows: |
        ccn,break_even_total,points_needed,dollars_per_point
        a,33.3334,13.3334,600
        b,33.3334,-6.6666,
