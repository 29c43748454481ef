version: 2

unit_tests:
  - name: a_condition_needs_25_discharges_and_a_ratio_above_its_comparison
    model: hrrp_conditions
    given:
      - input: ref('int_hrrp_typical_figures')
        rows: []
      - input: ref('hospital_suppressed_measures')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,cases,rate,payments
          hrrp,2018,a,readm_hf,25,1.1,100
          hrrp,2018,a,readm_ami,24,1.1,100
          hrrp,2018,a,readm_copd,25,0.9,100
          hrrp,2018,a,readm_cabg,25,1,
          hrrp,2019,a,readm_hf,25,1.1,100
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,uses_peers,peer_group,period_base_payments
          2018,a,false,,1000
          2019,a,true,2,1000
      - input: ref('hrrp_peer_medians')
        format: csv
        rows: |
          fiscal_year,peer_group,measure_id,peer_median
          2019,2,readm_hf,1.05
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        fiscal_year,measure_id,excess_share
        2018,readm_hf,0.01
        2018,readm_ami,0
        2018,readm_copd,0
        2018,readm_cabg,0
        2019,readm_hf,0.005

  - name: the_readmissions_cut_stops_at_3_percent
    model: hrrp_adjustments
    given:
      - input: ref('hospital_national_figures')
        rows: []
      - input: ref('int_hrrp_typical_figures')
        rows: []
      - input: ref('int_hrrp_excess')
        format: csv
        rows: |
          fiscal_year,ccn,uses_peers,payment_share,excess_share,base_operating_payments
          2018,a,false,0.03,0.01,1000000
          2018,b,false,0.03,0.04,1000000
      - input: ref('int_hrrp_modifiers')
        rows: []
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospital_constants')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,adjustment_factor,annual_impact
        a,0.99,-10000
        b,0.97,-30000

  - name: a_peer_median_is_over_all_of_a_groups_hospitals_in_a_national_input
    description: Hospital c counts with under 25 discharges. FY2020 has enough rows but too few hospitals.
    model: hrrp_peer_medians
    given:
      - input: ref('hospital_national_figures')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,cases,rate
          hrrp,2019,a,readm_hf,25,0.9
          hrrp,2019,b,readm_hf,25,1
          hrrp,2019,c,readm_hf,24,1.4
          hrrp,2019,d,readm_hf,25,1
          hrrp,2019,e,readm_hf,25,1.1
          hrrp,2019,a,readm_ami,25,0.8
          hrrp,2019,b,readm_ami,25,
          hrrp,2020,a,readm_hf,25,0.9
          hrrp,2020,a,readm_ami,25,0.9
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,peer_group,min_national_hospitals
          2019,a,1,5
          2019,b,1,5
          2019,c,1,5
          2019,d,2,5
          2019,e,2,5
          2020,a,1,2
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospital_constants')
        rows: []
    expect:
      format: csv
      rows: |
        fiscal_year,peer_group,measure_id,peer_median
        2019,1,readm_hf,1
        2019,2,readm_hf,1.05
        2019,1,readm_ami,0.8
        2020,1,readm_hf,
        2020,1,readm_ami,

  - name: a_users_peer_median_comes_before_the_printed_and_that_before_the_computed
    model: hrrp_peer_medians
    given:
      - input: ref('hospital_national_figures')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate
          hrrp,2019,a,readm_hf,0.9
          hrrp,2019,a,readm_ami,0.9
          hrrp,2019,a,readm_copd,0.9
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,peer_group,min_national_hospitals
          2019,a,1,1
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,peer_median
          hrrp,2019,a,readm_hf,1.01
          hrrp,2019,a,readm_ami,1.01
      - input: ref('stg_hospital_constants')
        format: csv
        rows: |
          fiscal_year,name,measure_id,peer_group,value
          2019,hrrp_peer_median,readm_hf,1,1.02
          2019,hrrp_peer_median,readm_ami,2,1.03
    expect:
      format: csv
      rows: |
        measure_id,peer_median
        readm_hf,1.02
        readm_ami,1.01
        readm_copd,0.9

  - name: a_public_ratio_counts_as_an_estimate_and_a_suppressed_one_not_at_all
    model: hrrp_conditions
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,is_from_public_ratios
          hrrp,2023,a,readm_hf,1.09,true
          hrrp,2023,a,readm_pneumonia,1.5,false
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn,uses_peers
          2023,a,true
      - input: ref('hrrp_peer_medians')
        rows: []
      - input: ref('hospital_measures')
      - input: ref('int_hrrp_typical_figures')
        format: csv
        rows: |
          fiscal_year,measure_id,payment_ratio,peer_median
          2023,readm_hf,0.04,0.99
      - input: ref('hospital_suppressed_measures')
    expect:
      format: csv
      rows: |
        measure_id,excess_share,reason,is_estimate
        readm_hf,0.004,,true
        readm_pneumonia,0,measure_suppressed,false

  - name: a_conditions_penalty_ends_at_its_median_and_saves_only_what_the_cap_leaves
    description: >
      The rate falls from 22% to 20% of 500, and ln(0.22 x 0.8 / (0.2 x 0.78)) / 0.02 is 6.03 more.
    model: hrrp_targets
    given:
      - input: ref('hrrp_conditions')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,discharges,excess_ratio,comparison_ratio,excess_share
          2026,a,readm_hf,500,1.1,1,0.005
          2026,a,readm_ami,500,1,1,0
          2026,capped,readm_hf,,1.1,0.99559,0.005
      - input: ref('hrrp_adjustments')
        format: csv
        rows: |
          fiscal_year,ccn,neutrality_modifier,adjustment_factor,annual_impact
          2026,a,0.96,0.9942,-5800
          2026,capped,0.96,0.97,-30000
      - input: ref('int_hrrp_excess')
        format: csv
        rows: |
          fiscal_year,ccn,excess_share,payment_share,base_operating_payments
          2026,a,0.006,0.03,1000000
          2026,capped,0.04,0.03,1000000
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,expected
          hrrp,2026,a,readm_hf,20
      - input: ref('hrrp_effect_variances')
        format: csv
        rows: |
          fiscal_year,measure_id,expected_rate,effect_variance
          2020,readm_hf,0.3,0.5
          2025,readm_hf,0.3,0.02
    expect:
      format: csv
      rows: |
        ccn,measure_id,target_ratio,fewer_predicted_readmissions,fewer_readmissions,target_factor,dollars_saved
        a,readm_hf,1,10,17,0.9990,4800
        capped,readm_hf,0.9955,,,0.97,0
