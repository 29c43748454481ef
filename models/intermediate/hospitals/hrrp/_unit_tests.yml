version: 2

unit_tests:
  - name: peer_groups_are_quintiles_of_dual_eligible_stays
    model: int_hrrp_hospitals
    given:
      - input: ref('hospital_national_figures')
        rows: []
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,dual_proportion
          hrrp,2019,a,0.5
          hrrp,2019,b,0.1
          hrrp,2019,c,0.2
          hrrp,2019,d,0.3
          hrrp,2019,e,0.4
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,peer_groups,min_national_hospitals
          hrrp,2019,5,5
    expect:
      format: csv
      rows: |
        ccn,peer_group
        a,5
        b,1
        c,2
        d,3
        e,4

  - name: the_older_method_sums_each_conditions_payments_times_its_ratio_above_1
    description: For a, 0.1 x 0.25 + 0.2 x 0.05. A ratio of 1 adds nothing, even where its payments are unknown.
    model: int_hrrp_excess
    given:
      - input: ref('int_hrrp_hospitals')
        format: csv
        rows: |
          fiscal_year,ccn
          2019,a
          2019,b
      - input: ref('hrrp_conditions')
        format: csv
        rows: |
          fiscal_year,ccn,excess_ratio,payment_ratio,excess_share,reason
          2019,a,1.25,0.1,0.02,
          2019,a,1.05,0.2,0.004,
          2019,a,0.9,0.1,0,
          2019,a,1.5,0.1,0,too_few_cases
          2019,b,1,,0,
    expect:
      format: csv
      rows: |
        ccn,excess_share,older_excess_share
        a,0.024,0.035
        b,0,0

  - name: the_modifier_saves_what_the_older_method_would_with_both_under_the_cap
    description: The cap is 25%. FY2019 must save 37.5, and a is capped at 25, so b's 6.25 doubles. FY2020 lands on the cap.
    model: int_hrrp_modifiers
    given:
      - input: ref('int_hrrp_excess')
        format: csv
        rows: |
          fiscal_year,ccn,uses_peers,payment_share,min_national_hospitals,excess_share,older_excess_share,base_operating_payments
          2019,a,true,0.25,2,0.5,0.5,100
          2019,b,true,0.25,2,0.0625,0.125,100
          2020,a,true,0.25,2,0.0625,0.25,100
          2020,b,true,0.25,2,0.0625,0.25,100
          2021,a,true,0.25,2,0.0625,0.125,100
    expect:
      format: csv
      rows: |
        fiscal_year,modifier
        2019,2
        2020,4

  - name: the_typical_median_is_the_years_middle_one_if_all_five_are_known
    model: int_hrrp_typical_figures
    given:
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,peer_groups
          hrrp,2023,5
          hrrp,2025,5
      - input: ref('hrrp_typical_figures')
        format: csv
        rows: |
          measure_id,peer_median
          readm_hf,0.9
      - input: ref('hospital_national_figures')
    expect:
      format: csv
      rows: |
        fiscal_year,peer_median
        2023,0.9
        2025,0.9955

  - name: one_hospitals_peer_group_follows_from_the_years_limits
    model: int_hrrp_hospitals
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,dual_proportion
          hrrp,2025,a,0.148
          hrrp,2025,b,0.149
          hrrp,2025,c,0.5
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,peer_groups,min_national_hospitals
          hrrp,2025,5,50
      - input: ref('hospital_national_figures')
    expect:
      format: csv
      rows: |
        ccn,peer_group
        a,1
        b,2
        c,5

  - name: an_hrrp_figure_matches_within_0_0001_and_rounding_explains_less_than_0_0002
    model: int_hrrp_differences
    given:
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,predicted,expected,rate,adjustment_factor
          hrrp,2019,1,readm_ami,11,10,1.1001,
          hrrp,2019,2,readm_ami,11,10,1.10015,
          hrrp,2019,3,readm_ami,11,10,1.1003,
          hrrp,2019,4,readm_ami,11,0,1.1,
          vbp,2019,5,clabsi,11,10,1.1,
          hrrp,2019,1,,,,,0.99
          hrrp,2019,2,,,,,0.98
      - input: ref('hrrp_adjustments')
        format: csv
        rows: |
          fiscal_year,ccn,adjustment_factor
          2019,1,0.99
          2019,2,
          2019,3,0.99
      - input: ref('hrrp_peer_medians')
        format: csv
        rows: |
          fiscal_year,peer_group,measure_id,computed_median,published_median
          2019,1,readm_ami,0.99,0.995
          2019,2,readm_ami,0.99,
    expect:
      format: csv
      rows: |
        ccn,stage,basis,computed,published,matches,likely_cause
        1,excess_ratio,stage,1.1,1.1001,true,rounded_rates
        2,excess_ratio,stage,1.1,1.10015,false,rounded_rates
        3,excess_ratio,stage,1.1,1.1003,false,
        ,peer_median_1,stage,0.99,0.995,false,
        1,adjustment_factor,end_to_end,0.99,0.99,true,rounded_rates
        2,adjustment_factor,end_to_end,,0.98,false,

  - name: estimated_payments_give_no_modifier
    model: int_hrrp_modifiers
    given:
      - input: ref('int_hrrp_excess')
        format: csv
        rows: |
          fiscal_year,ccn,uses_peers,payment_share,min_national_hospitals,excess_share,older_excess_share,base_operating_payments,base_estimate_year
          2019,a,true,0.03,1,0.015625,0.0078125,128,
          2019,b,true,0.03,1,0.01,0.01,100,2027
          2020,a,true,0.03,1,0.02,0.01,100,2027
    expect:
      format: csv
      rows: |
        fiscal_year,modifier
        2019,0.5

  - name: an_excess_share_rises_from_the_peer_median_and_the_factor_stops_at_the_cap
    model: int_hrrp_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hrrp,2019,1
          hrrp,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hrrp,2019,0.03
          hrrp,2020,0.03
      - input: ref('hrrp_conditions')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,excess_ratio,comparison_ratio,payment_ratio,excess_share,is_estimate
          2020,1,hf,1.12,1.02,0.05,0.005,false
      - input: ref('hrrp_adjustments')
        format: csv
        rows: |
          fiscal_year,ccn,neutrality_modifier,adjustment_factor
          2020,1,0.96,0.9952
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,direction,is_percent
          hf,-1,false
    expect:
      rows:
        - steps: "\
            field hf unit=ratio now=1.12 by=1e-4 better=-1 shows=hf.share ends=1.02;\
            node hf.share stored=0.00500000000 add=hf plus=-1.0200000\
            \ pieces=:0:0,1e-9:0.05000000000:0, round=1e-11:.49999999999999999999:.5;\
            node hrrp.share add=hf.share;\
            node hrrp.factor given=hrrp.share:0 plus=1.0000 rank=1;\
            node hrrp.factor stored=0.9952 round=1e-4:.5:.5 add=0.9600000*hrrp.share pieces=:-1:1,0.03000:0:0.9700,"
