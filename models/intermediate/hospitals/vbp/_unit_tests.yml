version: 2

unit_tests:
  - name: vbp_achievement_is_1_at_the_threshold_and_10_at_the_benchmark
    model: int_vbp_points
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_printed_points')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,baseline_rate,has_too_few_baseline_cases
          vbp,2019,a,cdi,0.901,,false
          vbp,2019,b,cdi,0.9,,false
          vbp,2019,c,cdi,0.45,,false
          vbp,2019,d,cdi,0,,false
          vbp,2019,e,pc_01,0,,false
      - input: ref('vbp_thresholds')
        format: csv
        rows: |
          fiscal_year,measure_id,floor_rate,achievement_threshold,benchmark
          2019,cdi,,0.9,0
          2019,pc_01,,0,0
          2019,hcahps_nurses,40,80,89
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,achievement_score,improvement_score,score
        a,0,,0
        b,1,,1
        c,5,,5
        d,10,,10
        e,10,,10

  - name: vbp_improvement_is_0_at_the_baseline_and_stops_at_9
    model: int_vbp_points
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_printed_points')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,baseline_rate,has_too_few_baseline_cases
          vbp,2019,a,cdi,0,0,false
          vbp,2019,b,cdi,0,2,false
          vbp,2019,c,cdi,1,2,false
          vbp,2019,d,cdi,1,2,true
      - input: ref('vbp_thresholds')
        format: csv
        rows: |
          fiscal_year,measure_id,floor_rate,achievement_threshold,benchmark
          2019,cdi,,0.9,0
          2019,pc_01,,0,0
          2019,hcahps_nurses,40,80,89
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,achievement_score,improvement_score,score
        a,10,0,10
        b,10,9,10
        c,0,5,5
        d,0,,0

  - name: consistency_runs_from_0_at_the_floor_to_20_at_the_threshold
    model: int_vbp_points
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_printed_points')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,baseline_rate,has_too_few_baseline_cases
          vbp,2019,a,hcahps_nurses,39,,false
          vbp,2019,b,hcahps_nurses,60,,false
          vbp,2019,c,hcahps_nurses,79.9,,false
          vbp,2019,d,hcahps_nurses,80,,false
          vbp,2019,e,hcahps_doctors,80,,false
      - input: ref('vbp_thresholds')
        format: csv
        rows: |
          fiscal_year,measure_id,floor_rate,achievement_threshold,benchmark
          2019,cdi,,0.9,0
          2019,pc_01,,0,0
          2019,hcahps_nurses,40,80,89
          2019,hcahps_doctors,80,80,89
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,consistency_score
        a,0
        b,10
        c,19
        d,20
        e,20

  - name: a_survey_measure_needs_its_floor
    model: int_vbp_points
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_printed_points')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate
          vbp,2022,1,hcahps_nurses,80
          vbp,2022,1,cdi,1
          vbp,2022,1,mrsa,1
      - input: ref('vbp_thresholds')
        format: csv
        rows: |
          fiscal_year,measure_id,achievement_threshold,benchmark
          2022,hcahps_nurses,79,87
          2022,cdi,0.8,0
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        measure_id,reason
        hcahps_nurses,no_standard
        cdi,
        mrsa,no_standard

  - name: surgical_infection_scores_pool_by_predicted_infections_and_round_half_up
    description: Predictions of 0 give no weights, so e takes the plain mean.
    model: int_vbp_items
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,part_of,score,predicted,consistency_score
          2019,a,ssi_colon,ssi,5,1,
          2019,a,ssi_hysterectomy,ssi,8,2,
          2019,b,ssi_colon,ssi,0,3,
          2019,b,ssi_hysterectomy,ssi,10,1,
          2019,c,ssi_colon,ssi,6,3,
          2019,c,ssi_hysterectomy,ssi,,0.5,
          2019,d,ssi_colon,ssi,0,0.25,
          2019,d,ssi_hysterectomy,ssi,8,0.75,
          2019,e,ssi_colon,ssi,0,0,
          2019,e,ssi_hysterectomy,ssi,8,0,
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,measure_id,score
        a,ssi,7
        b,ssi,3
        c,ssi,6
        d,ssi,6
        e,ssi,4

  - name: consistency_is_that_of_the_weakest_survey_dimension
    model: int_vbp_items
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,part_of,score,predicted,consistency_score
          2019,a,hcahps_nurses,,1,,20
          2019,a,hcahps_doctors,,0,,12
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,measure_id,score
        a,hcahps_nurses,1
        a,hcahps_doctors,0
        a,hcahps_consistency,12

  - name: safety_needs_three_measures_in_fy2018_and_two_later
    model: int_vbp_measured_domains
    given:
      - input: ref('int_vbp_items')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,measure_id,score
          computed,2018,a,safety,cdi,4
          computed,2018,a,safety,ssi,7
          computed,2019,a,safety,cdi,4
          computed,2019,a,safety,ssi,7
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          vbp,2018,2018
          vbp,2019,2019
      - input: ref('vbp_domains')
    expect:
      format: csv
      rows: |
        fiscal_year,score
        2019,55

  - name: a_vbp_total_needs_three_domains_and_reweights_them
    model: int_vbp_totals
    given:
      - input: ref('int_vbp_domain_scores')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,weight,score
          computed,2019,a,25,30
          computed,2019,a,25,60
          computed,2019,a,25,0
          computed,2019,b,25,50
          computed,2019,b,25,50
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_domains
          vbp,2019,3
    expect:
      format: csv
      rows: |
        ccn,total_performance_score
        a,30

  - name: spending_standards_are_the_median_and_the_mean_of_the_lowest_tenth
    model: int_vbp_spending_standards
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,measure_id,rate,has_too_few_cases
          vbp,2019,mspb,0.8,false
          vbp,2019,mspb,0.9,false
          vbp,2019,mspb,0.9,false
          vbp,2019,mspb,0.9,false
          vbp,2019,mspb,0.9,false
          vbp,2019,mspb,1.0,false
          vbp,2019,mspb,1.0,false
          vbp,2019,mspb,1.0,false
          vbp,2019,mspb,1.0,false
          vbp,2019,mspb,1.3,false
          vbp,2019,mspb,0.1,true
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          vbp,2019,10
    expect:
      format: csv
      rows: |
        achievement_threshold,benchmark
        0.95,0.8

  - name: each_vbp_domain_weighs_25_and_needs_its_minimum_of_measures
    description: Hospital a has just enough measures in each domain, and b has one fewer.
    model: int_vbp_measured_domains
    given:
      - input: ref('int_vbp_items')
        format: sql
        rows: |
          select 'computed' as scenario, fiscal_year, ccn, domain, concat('m', n) as measure_id, 5 as score
          from (values (2018, 3), (2019, 2), (2020, 2), (2024, 2)) as years (fiscal_year, safety)
          cross join (values ('clinical', 2), ('efficiency', 1), ('engagement', 8), ('safety', null)) as d (domain, needed)
          cross join (values ('a', 0), ('b', 1)) as hospitals (ccn, lacking)
          cross join range(1, 9) as numbers (n)
          where n <= coalesce(needed, safety) - lacking
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          vbp,2018,2018
          vbp,2019,2019
          vbp,2020,2020
          vbp,2024,2024
      - input: ref('vbp_domains')
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,domain,weight
        2018,a,clinical,25
        2018,a,efficiency,25
        2018,a,engagement,25
        2018,a,safety,25
        2019,a,clinical,25
        2019,a,efficiency,25
        2019,a,engagement,25
        2019,a,safety,25
        2020,a,clinical,25
        2020,a,efficiency,25
        2020,a,engagement,25
        2020,a,safety,25
        2024,a,clinical,25
        2024,a,efficiency,25
        2024,a,engagement,25
        2024,a,safety,25

  - name: a_vbp_tie_is_labelled_achievement
    model: int_vbp_items
    given:
      - input: ref('int_vbp_measure_rules')
        rows: []
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,achievement_score,improvement_score,score
          2019,a,cdi,5,5,5
          2019,b,cdi,5,6,6
          2019,c,cdi,5,,5
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,score_basis
        a,achievement
        b,improvement
        c,achievement

  - name: a_measure_may_move_domain_or_be_suppressed_with_or_without_its_domain
    model: int_vbp_measure_rules
    given:
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          vbp,2017,2017
          vbp,2023,2023
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,vbp_domain
          pc_01,safety
          mort_30_pn,clinical
      - input: ref('vbp_measure_domains')
      - input: ref('vbp_domains')
      - input: ref('hospital_suppressed_measures')
      - input: ref('vbp_standards')
    expect:
      format: csv
      rows: |
        fiscal_year,measure_id,domain,is_suppressed,is_domain_seeded
        2017,pc_01,process,false,true
        2017,mort_30_pn,clinical,false,true
        2023,pc_01,safety,true,false
        2023,mort_30_pn,clinical,true,true

  - name: a_printed_score_is_taken_only_where_an_unprinted_digit_or_input_decides_it
    description: Achievement gives 5 at 0.5, so a rate printed as 0.500 may have had 4.
    model: int_vbp_printed_points
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,origin,fiscal_year,ccn,measure_id,rate
          vbp,cms_file,2019,on_a_step,cdi,0.5
          vbp,cms_file,2019,between_steps,cdi,0.451
          vbp,cms_file,2019,no_rate,cdi,
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,score
          vbp,2019,on_a_step,cdi,0.5,4
          vbp,2019,between_steps,cdi,0.451,4
          vbp,2019,no_rate,cdi,,7
      - input: ref('vbp_thresholds')
        format: csv
        rows: |
          fiscal_year,measure_id,achievement_threshold,benchmark
          2019,cdi,0.9,0
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,score
        on_a_step,4
        between_steps,
        no_rate,7

  - name: a_domain_is_taken_from_the_file_only_if_its_measure_scores_do_not_give_it
    model: int_vbp_domain_scores
    given:
      - input: ref('int_vbp_measured_domains')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,score
          computed,2019,whole,safety,45
          published,2019,whole,safety,50
          computed,2019,own,safety,70
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,domain_score
          vbp,2019,whole,safety,50
          vbp,2019,bare,safety,50
          vbp,2019,own,safety,50
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,domain,origin
          2019,own,safety,supplied
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          vbp,2019,2019
      - input: ref('vbp_domains')
    expect:
      format: csv
      rows: |
        scenario,ccn,score,score_basis
        computed,whole,45,measures
        published,whole,50,measures
        computed,bare,50,published
        published,bare,50,published
        computed,own,70,measures
        published,own,50,published

  - name: a_total_needs_each_domains_file_or_for_own_results_its_standards
    model: int_vbp_incomplete_hospitals
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2025,whole
          vbp,2025,half
          vbp,2025,no_standard
          vbp,2025,retired_measure
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,origin,reason
          2025,no_standard,cdi,supplied,no_standard
          2025,retired_measure,hcahps_pain,supplied,no_standard
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,has_score_column
          vbp,2025,whole,cdi,true
          vbp,2025,whole,engagement,true
          vbp,2025,half,cdi,true
      - input: ref('int_vbp_measure_rules')
        format: csv
        rows: |
          fiscal_year,measure_id,domain,is_suppressed,has_seeded_standard,is_domain_seeded
          2025,cdi,safety,false,false,false
          2025,hcahps_pain,engagement,false,false,true
    expect:
      format: csv
      rows: |
        ccn,reason
        half,file_missing
        no_standard,needs_national_figures

  - name: rounding_explains_one_vbp_point_or_any_number_where_the_rate_equals_its_baseline
    description: Hospital 4 supplied its own rate. The score of 5 was taken from the file, so it checks nothing.
    model: int_vbp_differences
    given:
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,achievement_points,improvement_points,score,domain_score,total_performance_score
          vbp,2019,1,cdi,4,5,5,,
          vbp,2019,2,cdi,6,,6,,
          vbp,2019,3,cdi,0,9,9,,
          vbp,2019,4,cdi,8,,8,,
          vbp,2019,5,cdi,8,,8,,
          vbp,2019,1,safety,,,,55,
          vbp,2019,1,,,,,,40
      - input: ref('vbp_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,baseline_rate,achievement_score,improvement_score,score,score_basis
          2019,1,cdi,0.5,0.6,4,6,5,published
          2019,2,cdi,0.5,,4,,4,achievement
          2019,3,cdi,0.5,0.5,0,0,0,achievement
          2019,4,cdi,0.5,,4,,4,achievement
          2019,5,cdi,,,,,8,published
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          published,2019,1,40
          computed,2019,1,40.0001
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,origin
          vbp,2019,4,cdi,supplied
          hac,2019,2,cdi,supplied
      - input: ref('int_vbp_measured_domains')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,score
          published,2019,1,safety,50
          computed,2019,1,safety,60
    expect:
      format: csv
      rows: |
        ccn,stage,basis,computed,published,matches,likely_cause
        1,achievement_points,stage,4,4,true,rounded_rates
        1,improvement_points,stage,6,5,false,rounded_rates
        1,measure_score,stage,6,5,false,rounded_rates
        2,achievement_points,stage,4,6,false,
        2,measure_score,stage,4,6,false,
        3,achievement_points,stage,0,0,true,rounded_rates
        3,improvement_points,stage,0,9,false,rounded_rates
        3,measure_score,stage,0,9,false,rounded_rates
        4,achievement_points,stage,4,8,false,other_input
        4,measure_score,stage,4,8,false,other_input
        1,domain_score,stage,50,55,false,unprinted_measure
        1,total_performance_score,stage,40,40,true,
        1,total_performance_score,end_to_end,40.0001,40,false,rounded_rates

  - name: rounding_explains_neither_a_score_seven_points_off_nor_one_above_its_own_points
    model: int_vbp_differences
    given:
      - input: ref('int_hospital_file_values')
        rows:
          - {program: vbp, fiscal_year: 2019, ccn: "1", measure_id: cdi, score: 9}
          - {program: vbp, fiscal_year: 2019, ccn: "2", measure_id: cdi, score: 9, achievement_points: 2}
          - {program: vbp, fiscal_year: 2019, ccn: "1", total_performance_score: 40}
      - input: ref('vbp_measure_scores')
        rows:
          - {fiscal_year: 2019, ccn: "1", measure_id: cdi, score: 2, score_basis: achievement}
          - {fiscal_year: 2019, ccn: "2", measure_id: cdi, achievement_score: 2, score_basis: achievement}
      - input: ref('int_vbp_totals')
        rows: [{scenario: computed, fiscal_year: 2019, ccn: "1", total_performance_score: 30}]
      - input: ref('int_hospital_results')
        rows: []
      - input: ref('int_vbp_measured_domains')
        rows: []
    expect:
      rows:
        - {stage: measure_score, basis: stage, likely_cause: null}
        - {stage: total_performance_score, basis: end_to_end, likely_cause: null}
        - {stage: total_performance_score, basis: stage, likely_cause: null}
        - {stage: achievement_points, basis: stage, likely_cause: rounded_rates}
        - {stage: measure_score, basis: stage, likely_cause: misprinted_score}

  - name: the_slope_of_a_national_input_pays_the_whole_pool_back_out
    model: int_vbp_slopes
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,base_operating_payments,base_estimate_year
          vbp,2019,a,3000000,
          vbp,2019,b,1000000,
          vbp,2020,a,3000000,
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          computed,2019,a,20
          computed,2019,b,40
          computed,2020,a,20
      - input: ref('int_vbp_incomplete_hospitals')
        rows: []
      - input: ref('hospital_national_figures')
        rows: []
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          vbp,2019,2
          vbp,2020,2
      - input: ref('stg_hospital_constants')
        rows: []
      - input: ref('hospital_payment_estimates')
        rows: []
      - input: ref('vbp_estimate_limits')
    expect:
      format: csv
      rows: |
        fiscal_year,slope,slope_source
        2019,4,derived
        2020,,

  - name: estimated_payments_give_a_slope_only_to_a_nation_whose_year_has_none
    description: >
      In 2025 a third of the scored hospitals have no payments. In 2027 most of the impact file's are not scored.
    model: int_vbp_slopes
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,base_operating_payments,base_estimate_year
          vbp,2019,a,300,2024
          vbp,2019,b,100,2024
          vbp,2024,a,300,
          vbp,2024,b,100,2024
          vbp,2025,a,300,2024
          vbp,2025,b,100,2024
          vbp,2025,c,,
          vbp,2027,a,300,2027
          vbp,2027,b,100,2027
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          computed,2019,a,20
          computed,2019,b,40
          computed,2024,a,20
          computed,2024,b,40
          computed,2025,a,20
          computed,2025,b,40
          computed,2025,c,40
          computed,2027,a,20
          computed,2027,b,40
      - input: ref('int_vbp_incomplete_hospitals')
        rows: []
      - input: ref('hospital_national_figures')
        format: csv
        rows: |
          fiscal_year,name,value,source
          2019,vbp_slope,3,recalled
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          vbp,2019,2
          vbp,2024,2
          vbp,2025,2
          vbp,2027,2
      - input: ref('stg_hospital_constants')
        rows: []
      - input: ref('hospital_payment_estimates')
        format: csv
        rows: |
          fiscal_year,base_operating_payments
          2024,1
          2024,1
          2027,1
          2027,1
          2027,1
          2027,1
          2027,1
      - input: ref('vbp_estimate_limits')
    expect:
      format: csv
      rows: |
        fiscal_year,slope,slope_source
        2019,3,recalled
        2024,4,estimated
        2025,,
        2027,,

  - name: where_lower_is_better_a_vbp_point_is_lost_one_millionth_past_its_rate
    model: int_vbp_measure_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2019,1
          vbp,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          vbp,2019,0.02
          vbp,2020,0.02
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,domain,direction,rate,achievement_threshold,benchmark,achievement_score,score
          2020,1,cdi,safety,-1,0.5,0.9,0,5,5
          2019,1,cdi,safety,-1,0.5,0.9,0,5,5
      - input: ref('int_vbp_domain_scores')
        rows: []
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,is_percent
          cdi,false
    expect:
      rows:
        - steps: "\
            field cdi unit=ratio now=0.5 by=1e-4 better=-1 shows=cdi.points under=safety;\
            node cdi.points stored=5 add=1e6*cdi\
            \ knots=1,100001,200001,300001,400001,500001,600001,700001,800001,900001 start=10 rise=-1"

  - name: a_surgery_adds_its_share_of_predicted_infections_and_a_published_domain_has_no_items
    model: int_vbp_item_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          vbp,2020,0.02
      - input: ref('int_vbp_items')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,measure_id,score
          computed,2020,1,safety,ssi,5
          computed,2020,1,safety,cdi,6
          computed,2020,1,efficiency,mspb,2
      - input: ref('int_vbp_measure_steps')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,part_of,node,predicted,score
          2020,1,ssi_colon,ssi,ssi_colon.points,3,4
          2020,1,ssi_hysterectomy,ssi,ssi_hysterectomy.points,1,8
      - input: ref('int_vbp_domain_scores')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,score_basis
          computed,2020,1,safety,computed
          computed,2020,1,efficiency,published
      - input: ref('int_hospital_file_values')
        rows: []
    expect:
      rows:
        - {node: cdi.points, steps: null}
        - node: ssi.points
          steps: "\
            field ssi shows=ssi.points under=safety;\
            node ssi.points stored=5 add=0.25*ssi_hysterectomy.points,0.75*ssi_colon.points\
            \ round=1e-0:.500000000001:.500000000001 rank=1"

  # 55 and 40, weighted 1 to 3, are 43.75. With half of payments at stake and a slope of 2, a point is worth 0.01.
  - name: a_vbp_total_adds_its_domains_by_weight_and_a_published_domain_is_set_itself
    model: int_vbp_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          vbp,2020,0.5
      - input: ref('int_vbp_measure_steps')
        rows: []
      - input: ref('int_vbp_item_steps')
        format: csv
        rows: |
          fiscal_year,ccn,domain,measure_id,node
          2020,1,safety,cdi,cdi.points
          2020,1,safety,ssi,ssi.points
      - input: ref('int_vbp_domain_scores')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,score,weight,score_basis
          computed,2020,1,safety,55,25,computed
          computed,2020,1,efficiency,40,75,published
      - input: ref('vbp_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_performance_score,adjustment_factor,slope_source
          2020,1,43.75,0.9375,recalled
      - input: ref('int_vbp_slopes')
        format: csv
        rows: |
          fiscal_year,slope
          2020,2
    expect:
      rows:
        - steps: "\
            field efficiency unit=score now=40.000000 min=0 max=100;\
            node efficiency.sum;\
            node efficiency stored=40.0000000000 round=1e-10:.5:.5;\
            field safety shows=safety;\
            node safety.sum add=cdi.points,ssi.points;\
            node safety stored=55.0000000000 add=5.0*safety.sum round=1e-10:.5:.5;\
            node vbp.unrounded add=0.25*safety,0.75*efficiency;\
            node vbp.total stored=43.7500000000 add=vbp.unrounded round=1e-10:.4995:.5005;\
            node vbp.unrounded_factor add=vbp.unrounded pieces=:0.01:0.5,;\
            node vbp.factor stored=0.9375000000 add=vbp.unrounded_factor round=1e-10:.4995:.5005 notes=unofficial_slope"
