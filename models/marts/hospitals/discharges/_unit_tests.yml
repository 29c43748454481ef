version: 2

unit_tests:
  - name: a_risk_is_the_logistic_of_the_factors_and_an_effect_and_needs_every_factor
    model: hrrp_discharges
    given:
      - input: ref('stg_hrrp_report_discharges')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,report_row,inclusion_indicator,is_readmitted,discharge_date,readmission_date
          2025,1,readm_hf,1,0,true,2021-02-27,2021-03-02
          2025,1,readm_hf,2,0,,,
          2025,1,readm_hf,3,10,false,,
          2025,2,readm_hf,1,0,false,,
      - input: ref('stg_hrrp_report_factors')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,report_row,term,value
          2025,1,readm_hf,1,Age,8
          2025,1,readm_hf,1,Male,1
          2025,1,readm_hf,2,Age,8
          2025,1,readm_hf,3,Age,8
          2025,1,readm_hf,3,Male,1
      - input: ref('stg_hrrp_report_coefficients')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,term,coefficient
          2025,1,readm_hf,Age,0.25
          2025,1,readm_hf,Male,-0.5
          2025,1,readm_hf,HOSP_EFFECT,-1.5
          2025,1,readm_hf,AVG_EFFECT,-2.5
    expect:
      format: csv
      rows: |
        ccn,report_row,is_included,is_readmitted,predicted_risk,expected_log_odds,days_to_readmission,reason,missing_term
        1,1,true,true,0.5,-1,3,,
        1,2,true,false,,,,risk_term_missing,Male
        1,3,false,false,,,,excluded_by_cms,
        2,1,true,false,,,,risk_term_missing,AVG_EFFECT

  - name: a_ratio_is_mean_predicted_over_mean_expected_and_matches_to_six_decimals
    model: hrrp_recomputed_ratios
    given:
      - input: ref('hrrp_discharges')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,is_included,is_readmitted,predicted_risk,expected_risk,missing_term
          2025,1,readm_hf,true,true,0.5,0.25,
          2025,1,readm_hf,true,false,0.75,0.5,
          2025,1,readm_hf,false,true,,,
          2025,2,readm_hf,true,false,0.5,0.25,
          2025,3,readm_hf,true,false,0.5,0.25,
          2025,3,readm_hf,true,false,,,Male
      - input: ref('int_hrrp_report_figures')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate
          2025,1,readm_hf,1.666667
          2025,2,readm_hf,2.000001
    expect:
      format: csv
      rows: |
        ccn,discharges,excluded_discharges,readmissions,predicted_rate,expected_rate,matches,reason
        1,2,1,1,62.5,37.5,true,
        2,1,0,0,50,25,false,
        3,2,0,0,,,,risk_term_missing

  # Without the factor, the first discharge's odds of 3 would be 1, so the mean risk would fall from 0.625 to 0.5.
  - name: a_factor_adds_what_the_expected_rate_would_lose_without_it_and_a_lone_discharge_shows_none
    model: hrrp_risk_factors
    given:
      - input: ref('hrrp_discharges')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,report_row,is_included,expected_risk,expected_log_odds
          2025,1,readm_hf,1,true,0.75,1.09861228866811
          2025,1,readm_hf,2,true,0.5,0
          2025,1,readm_hf,3,false,,
          2025,2,readm_hf,1,true,0.5,0
      - input: ref('stg_hrrp_report_factors')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,report_row,term,value
          2025,1,readm_hf,1,Renal,1
          2025,1,readm_hf,2,Renal,0
          2025,1,readm_hf,3,Renal,1
          2025,1,readm_hf,1,Age,4
          2025,1,readm_hf,2,Age,1
          2025,2,readm_hf,1,Renal,1
      - input: ref('stg_hrrp_report_coefficients')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,term,coefficient
          2025,1,readm_hf,Renal,1.09861228866811
          2025,1,readm_hf,Age,0
          2025,2,readm_hf,Renal,1
    expect:
      format: csv
      rows: |
        ccn,position,risk_factor,discharges_with_factor,prevalence,mean_value,rate_contribution
        1,1,Renal,1,50,0.5,12.5
        1,2,Age,,,2.5,0

  - name: each_breakdown_counts_every_included_readmission_once
    model: hrrp_readmissions
    given:
      - input: ref('hrrp_discharges')
        format: csv
        rows: |
          ccn,is_included,is_readmitted,days_to_readmission,is_same_hospital,readmitting_ccn,readmission_diagnosis
          330001,true,true,7,true,330001,I5033
          330001,true,true,8,,330002,I5033
          330001,true,true,31,,123456789A,123456789A
          330001,true,true,0,,330001,4280
          330001,false,true,1,true,330001,I5033
          330001,true,false,1,true,330001,I5033
      - input: ref('hrrp_readmission_bands')
        format: csv
        rows: |
          first_day,last_day
          0,7
          8,30
    expect:
      format: csv
      rows: |
        breakdown,position,category,readmissions,share
        days,1,0 to 7,2,50
        days,2,8 to 30,1,25
        days,3,not_known,1,25
        place,1,other_hospital,2,50
        place,2,same_hospital,2,50
        hospital,1,330001,2,50
        hospital,2,330002,1,25
        hospital,3,not_known,1,25
        diagnosis,1,I5033,2,50
        diagnosis,2,4280,1,25
        diagnosis,3,not_known,1,25

  - name: a_peer_groups_limits_are_the_years_or_else_a_national_inputs
    model: hrrp_dual_shares
    given:
      - input: ref('int_hrrp_report_figures')
        format: csv
        rows: |
          fiscal_year,ccn,stays,dual_stays
          2025,1,1000,180
          2024,1,1000,120
          2023,1,1000,180
      - input: ref('stg_hrrp_report_dual_stays')
        format: csv
        rows: |
          fiscal_year,ccn,claim_type
          2025,1,managed_care
          2025,1,fee_for_service
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,dual_proportion
          hrrp,2025,1,0.18
          hrrp,2024,1,0.12
          hrrp,2024,2,0.13
          hrrp,2024,3,0.4
          hrrp,2023,1,0.18
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,peer_group,min_national_hospitals
          2025,1,2,3
          2024,1,1,3
          2024,2,1,3
          2024,3,2,3
          2023,1,2,3
      - input: ref('hospital_national_figures')
        format: csv
        rows: |
          fiscal_year,name,peer_group,value,source
          2025,hrrp_max_dual_proportion,1,0.15,file
          2025,hrrp_max_dual_proportion,2,0.2,file
    expect:
      format: csv
      rows: |
        fiscal_year,managed_care_stays,above_lower_limit,below_upper_limit,stays_to_lower_group,stays_to_higher_group,limits_source,reason
        2025,1,0.03,0.02,30,21,file,
        2024,,,0.01,,11,input,
        2023,,,,,,,peer_limits_unknown
