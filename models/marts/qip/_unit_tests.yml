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
          2028,c,3,1.5
          2028,d,0,2
      - input: ref('qip_payment_bands')
        format: csv
        rows: |
          payment_year,payment_reduction_pct,lowest_total,highest_total
          2018,0,49,100
          2018,0.5,39,48
          2028,1,11,20
          2028,1.5,1,10
          2028,2,0,0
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
        c,8,2,
        d,1,,

  - name: the_patient_months_needed_are_the_fewest_that_pass_the_boundary
    model: qip_next_points
    given:
      - input: ref('int_qip_next_rates')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,direction,places,boundary
          2018,a,fistula,computed,1,2,59.305
          2018,a,catheter,computed,-1,2,12.005
          2018,b,fistula,computed,1,2,59.5
          2018,b,catheter,computed,-1,2,12
          2018,c,fistula,computed,1,2,59.5
      - input: ref('int_qip_chosen_results')
        format: csv
        rows: |
          payment_year,year,ccn,measure_id,numerator,rate_numerator,rate_denominator
          2018,2016,a,fistula,114,11400,200
          2018,2016,a,catheter,27,2700,200
          2018,2016,b,fistula,118,11800,200
          2018,2016,b,catheter,27,2700,200
          2018,2016,c,fistula,119,11900,200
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
        fistula,59.5,1
        catheter,11.99,4
        fistula,59.5,

  - name: the_py2012_bands_are_five_points_wide_below_26
    model: qip_payment_bands
    given:
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,total_points,minimum_total_score,reduction_step_points,reduction_step_pct,max_reduction_pct
          2012,30,26,5,0.5,2
    expect:
      format: csv
      rows: |
        payment_reduction_pct,lowest_total,highest_total
        0,26,30
        0.5,21,25
        1,16,20
        1.5,11,15
        2,0,10

  - name: too_few_patients_in_2007_give_a_standard_of_100_for_anemia_and_0_for_urr
    description: The facility's 2007 rate for hemoglobin over 12 equals the nation's, so is not the weaker.
    model: qip_py2012_report
    given:
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,domain,score
          2012,1,hgb_under_10,hgb_under_10,10
          2012,1,hgb_over_12,hgb_over_12,6
          2012,1,urr,urr,10
      - input: ref('int_qip_gap_points')
        rows: []
      - input: ref('int_qip_chosen_results')
        format: csv
        rows: |
          payment_year,year,ccn,measure_id,has_rate,rate_numerator,rate_denominator
          2012,2007,1,hgb_under_10,false,100,10
          2012,2007,1,hgb_over_12,true,1300,50
      - input: ref('qip_thresholds')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold
          2012,hgb_under_10,2
          2012,hgb_over_12,26
          2012,urr,96
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,rules_year,performance_year,baseline_year
          2012,2012,2010,2007
      - input: ref('int_qip_domain_rules')
        format: csv
        rows: |
          payment_year,domain,domain_weight
          2012,hgb_under_10,50
          2012,hgb_over_12,25
          2012,urr,25
      - input: ref('esrd_measures')
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn
          2012,1
    expect:
      format: csv
      rows: |
        line_5c,line_5f,line_5k,line_6c,line_6f,line_6k,line_7c,line_7f,line_7k,line_8g
        100,facility,100,26,national,26,0,facility,0,9

  - name: a_domain_score_is_ten_times_the_weighted_mean_of_its_measure_scores
    description: 10 x (0.6 x 10 + 0.4 x 7) = 88.
    model: qip_domain_scores
    given:
      - input: ref('int_qip_weights')
        format: csv
        rows: |
          scenario,payment_year,ccn,domain,score,share,weight
          computed,2018,1,clinical,10,60,54
          computed,2018,1,clinical,7,40,36
          computed,2018,1,reporting,5,100,10
          published,2018,1,reporting,9,100,10
    expect:
      format: csv
      rows: |
        domain,scored_measures,score,weight
        clinical,2,88,90
        reporting,1,50,10

  - name: an_unscored_rate_shows_only_if_suppressed_and_only_our_own_scores_rest_on_recalled_codes
    model: qip_measure_scores
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('compute_ratios', true) }}
    overrides:
      macros:
        results_with_gaps: select 'shr' as measure_id, '0' as ccn, 0 as year, false as is_withheld
    given:
      - input: ref('int_qip_years')
        rows: []
      - input: ref('int_qip_chosen_results')
        rows: []
      - input: ref('int_qip_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,rate,score,reason
          2018,1,strr,computed,1.1,4,
          2018,2,strr,supplied,1.1,4,
          2018,3,strr,computed,1.1,,too_few_patient_years
          2018,4,strr,computed,1.1,,measure_suppressed
          2018,1,srr,computed,0.9,6,
          2018,1,smr,computed,0.9,,
      - input: ref('int_qip_weights')
        format: csv
        rows: |
          scenario,payment_year,ccn,measure_id,weight,share
          computed,2018,1,strr,45,50
          published,2018,1,strr,90,100
      - input: ref('int_qip_measure_rules')
        format: csv
        rows: |
          payment_year,measure_id
          2018,strr
          2018,srr
      - input: ref('esrd_standardized_ratios')
        format: csv
        rows: |
          measure_id,uses_recalled_codes
          strr,true
          srr,false
    expect:
      format: csv
      rows: |
        ccn,measure_id,rate,weight,weight_in_domain,uses_recalled_codes
        1,strr,1.1,45,50,true
        2,strr,1.1,,,false
        3,strr,,,,false
        4,strr,1.1,,,false
        1,srr,0.9,,,false

  - name: derived_thresholds_replace_the_years_own_where_the_input_gives_them
    description: The SRR has no adjuster here, and so no target. PY2020 is not being scored.
    model: qip_thresholds
    overrides: {vars: {thresholds: derived}}
    given:
      - input: ref('int_qip_standard_rules')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold,benchmark,adjuster_target,adjuster_upper_units,threshold_year,source
          2018,fistula,50,80,81,25,2014,inferred
          2018,catheter,17,3,4,25,2014,inferred
          2018,srr,1.3,0.6,0.6,,2014,inferred
          2020,fistula,50,80,81,25,2016,inferred
      - input: ref('int_qip_national_percentiles')
        format: csv
        rows: |
          payment_year,measure_id,year,achievement_threshold,performance_standard,benchmark
          2018,fistula,2015,55,65,75
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year
          2018
    expect:
      format: csv
      rows: |
        measure_id,achievement_threshold,performance_standard,benchmark,adjuster_target,threshold_year,source
        fistula,55,65,75,75,2015,derived
        catheter,17,,3,4,2014,inferred
        srr,1.3,,0.6,,2014,inferred

  - name: the_years_own_thresholds_stand_unless_derived_ones_are_asked_for
    model: qip_thresholds
    overrides: {vars: {thresholds: published}}
    given:
      - input: ref('int_qip_standard_rules')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold,benchmark,source
          2018,fistula,50,80,inferred
      - input: ref('int_qip_national_percentiles')
        format: csv
        rows: |
          payment_year,measure_id,year,achievement_threshold,benchmark
          2018,fistula,2015,55,75
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year
          2018
    expect:
      format: csv
      rows: |
        achievement_threshold,benchmark,source
        50,80,inferred

  - name: a_facility_with_no_total_is_told_why_and_a_partial_year_of_claims_is_a_projection
    description: PY2022 has no minimum score, and is not computed from claims.
    model: qip_total_scores
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('compute_measures', true) }}
    given:
      - input: ref('qip_assumptions')
        rows: []
      - input: ref('int_registry_results')
        rows: []
      - input: ref('int_qip_reductions')
        format: csv
        rows: |
          scenario,payment_year,ccn,total_performance_score,is_withheld,reason
          computed,2018,1,60,false,
          published,2018,1,70,false,
          computed,2018,2,50,false,
          computed,2018,3,,true,files_disagree
          computed,2018,4,,false,
          computed,2022,1,,true,files_disagree
      - input: ref('int_qip_totals')
        format: csv
        rows: |
          scenario,payment_year,ccn,unrounded_score
          computed,2018,1,59.6
          published,2018,1,70.1
          computed,2018,2,50.2
          computed,2018,3,40.3
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,performance_year,minimum_total_score,is_computed_from_claims
          2018,2016,49,true
          2022,2020,,false
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,uses_recalled_codes
          2018,1,true
          2018,2,false
          2018,4,true
          2022,2,true
      - input: ref('int_partial_year')
        format: csv
        rows: |
          year,last_date
          2016,2016-09-30
          2020,2020-06-30
    expect:
      format: csv
      rows: |
        payment_year,ccn,unrounded_score,total_performance_score,reason,uses_recalled_codes,projected_from
        2018,1,59.6,60,,true,2016-09-30
        2018,2,50.2,50,,false,2016-09-30
        2018,3,,,files_disagree,false,2016-09-30
        2018,4,,,too_few_domains,false,2016-09-30
        2022,1,,,year_not_scored,false,

  - name: the_minimum_and_weights_of_a_year_with_no_final_rule_are_assumed_until_the_user_gives_them
    model: qip_assumptions
    given:
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,rules_year,lacks_final_rule,takes_latest_standards
          2026,2026,false,false
          2028,2028,true,true
          2029,2028,true,true
          2030,2028,true,true
          2031,2028,true,true
      - input: ref('qip_payment_years')
        format: csv
        rows: |
          payment_year,source
          2026,recalled
          2028,second-hand
      - input: ref('qip_measures')
        format: csv
        rows: |
          payment_year,source
          2026,recalled
          2028,recalled
      - input: ref('int_qip_measure_rules')
        format: csv
        rows: |
          payment_year,measure_id,weight
          2026,shr,9
          2028,shr,9
          2029,shr,9
          2030,shr,9
          2031,shr,9
      - input: ref('int_qip_domain_rules')
        rows: []
      - input: ref('int_qip_standard_rules')
        rows: []
      - input: ref('qip_thresholds')
        rows: []
      - input: ref('stg_qip_rules')
        format: csv
        rows: |
          payment_year,item,setting,value
          2030,,minimum_total_score,50
          2030,shr,weight,9
          2031,,minimum_total_score,57
          2031,,assumed_minimum,carried-over
          2031,shr,weight,9
    expect:
      format: csv
      rows: |
        payment_year,subject,ground,from_year
        2028,minimum,second-hand,
        2028,weights,recalled,
        2029,minimum,carried-over,2028
        2029,weights,carried-over,2028
        2031,minimum,carried-over,2028

  - name: the_filled_rules_have_each_figure_used_and_each_assumption_and_keep_the_users_rows
    model: qip_filled_rules
    given:
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,rules_year,minimum_total_score,lacks_final_rule
          2018,2018,49,false
          2029,2028,50,true
      - input: ref('int_qip_year_rules')
        format: csv
        rows: |
          payment_year
          2018
          2029
      - input: ref('int_qip_measure_rules')
        format: csv
        rows: |
          payment_year,measure_id,weight
          2029,nhsn_bsi,10
      - input: ref('int_qip_domain_rules')
        format: csv
        rows: |
          payment_year,domain,domain_weight
          2029,safety,100
      - input: ref('qip_thresholds')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold,benchmark,adjuster_target
          2029,nhsn_bsi,0.734,0,0
      - input: ref('qip_assumptions')
        format: csv
        rows: |
          payment_year,subject,measure_id,ground
          2029,standards,nhsn_bsi,carried-over
      - input: ref('stg_qip_rules')
        format: csv
        rows: |
          payment_year,item,setting,value
          2018,fistula,benchmark,80
          2029,,minimum_total_score,50
    expect:
      format: csv
      rows: |
        payment_year,item,setting,value
        2018,fistula,benchmark,80
        2029,,copy_of,2028
        2029,,minimum_total_score,50
        2029,safety,domain_weight,100
        2029,nhsn_bsi,weight,10
        2029,nhsn_bsi,achievement_threshold,0.734
        2029,nhsn_bsi,benchmark,0
        2029,nhsn_bsi,assumed_standards,carried-over

  - name: a_total_is_marked_for_assumed_standards_that_it_uses_for_carried_results_and_for_an_unfinished_registry_year
    model: qip_total_scores
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('compute_measures', true) }}
    given:
      - input: ref('int_qip_reductions')
        format: csv
        rows: |
          scenario,payment_year,ccn
          computed,2028,1
          computed,2028,2
      - input: ref('int_qip_totals')
        rows: []
      - input: ref('int_partial_year')
        rows: []
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,performance_year,is_computed_from_claims
          2028,2026,false
      - input: ref('qip_assumptions')
        format: csv
        rows: |
          payment_year,measure_id
          2028,shr
      - input: ref('int_registry_results')
        format: csv
        rows: |
          year,ccn,projected_from
          2026,1,2026-06-30
          2026,2,2026-06-30
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,achievement_score,weight,carried_from
          2028,1,shr,carried_over,3,40,2026
          2028,1,pppw,supplied,3,60,
          2028,2,shr,carried_over,,,2026
          2028,2,pppw,computed,3,100,
    expect:
      format: csv
      rows: |
        ccn,is_provisional,uses_carried_rates,carried_weight,projected_from
        1,true,true,40,
        2,false,false,0,2026-06-30

  - name: a_score_is_marked_for_a_gap_in_its_own_year_or_in_a_baseline_that_could_raise_it
    model: qip_measure_scores
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_measures', true) and var('compute_ratios', true) }}
    given:
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,performance_year,baseline_year
          2012,2010,2007
          2018,2016,2015
          2026,2024,2023
      - input: ref('int_qip_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,origin,achievement_score,score,score_basis,reason
          2018,whole,fistula,computed,5,5,achievement,
          2018,partial,fistula,computed,5,5,achievement,
          2018,supplied,fistula,supplied,5,5,achievement,
          2018,withheld,fistula,computed,,,,input_missing
          2018,no_rows,fistula,,,,,no_data
          2018,no_patients,fistula,,,,,no_data
          2018,small,fistula,computed,,,,too_few_patients
          2018,baseline,fistula,computed,8,8,achievement,
          2018,high,fistula,computed,9,9,achievement,
          2018,whole,ich_cahps,,,,,no_data
          2018,whole,srr,computed,5,5,achievement,
          2012,baseline,urr,computed,,10,standard,
          2012,whole,urr,computed,,10,standard,
          2012,whole,hgb_over_12,computed,,10,standard,
          2026,whole,catheter,computed,5,5,achievement,
          2026,partial,catheter,computed,5,5,achievement,
      - input: ref('int_qip_chosen_results')
        format: csv
        rows: |
          payment_year,year,ccn,measure_id,origin
          2018,2016,partial,fistula,computed
          2018,2016,supplied,fistula,supplied
          2012,2007,whole,urr,computed
      - input: ref('int_qip_measure_rules')
        format: csv
        rows: |
          payment_year,measure_id
          2018,fistula
          2018,ich_cahps
          2018,srr
          2012,urr
          2012,hgb_over_12
          2026,catheter
      - input: ref('int_qip_weights')
        rows: []
      - input: ref('esrd_standardized_ratios')
        rows: []
      - input: ref('int_result_gaps')
        format: csv
        rows: |
          measure_id,ccn,year,is_withheld
          fistula,partial,2016,false
          fistula,supplied,2016,true
          fistula,no_rows,2016,true
          fistula,small,2016,false
          fistula,baseline,2015,true
          fistula,high,2015,true
          urr,baseline,2007,true
          catheter,whole,2024,true
      - input: ref('int_registry_gaps')
        format: csv
        rows: |
          measure_id,ccn,month,is_withheld
          catheter,partial,2024-01-01,false
          fistula,whole,2016-01-01,false
      - input: ref('int_registry_ruled_years')
        format: csv
        rows: |
          year
          2024
      - input: ref('int_ratio_result_gaps')
        format: csv
        rows: |
          measure_id,ccn,year,is_withheld
          srr,whole,2016,false
    expect:
      format: csv
      rows: |
        payment_year,ccn,measure_id,has_input_gap
        2018,whole,fistula,false
        2018,partial,fistula,true
        2018,supplied,fistula,false
        2018,withheld,fistula,true
        2018,no_rows,fistula,true
        2018,no_patients,fistula,false
        2018,small,fistula,false
        2018,baseline,fistula,true
        2018,high,fistula,false
        2018,whole,ich_cahps,true
        2018,whole,srr,true
        2012,baseline,urr,true
        2012,whole,urr,false
        2012,whole,hgb_over_12,true
        2026,whole,catheter,false
        2026,partial,catheter,true

  - name: a_total_is_marked_if_any_of_its_measures_has_a_gap
    model: qip_total_scores
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_measures', true) and var('compute_ratios', true) }}
    given:
      - input: ref('int_qip_reductions')
        format: csv
        rows: |
          scenario,payment_year,ccn
          computed,2018,1
          computed,2018,2
      - input: ref('int_qip_totals')
        rows: []
      - input: ref('int_partial_year')
        rows: []
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year
          2018
      - input: ref('qip_assumptions')
        rows: []
      - input: ref('int_registry_results')
        rows: []
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,has_input_gap
          2018,1,true
          2018,1,true
          2018,1,false
          2018,2,false
          2017,2,true
    expect:
      format: csv
      rows: |
        ccn,has_input_gap
        1,true
        2,false
