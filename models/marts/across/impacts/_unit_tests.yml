version: 2

unit_tests:
  # Facility 2 saves 20,000 for 8 points, and so comes before facility 1, which saves 5,000 for 3. Three points lower,
  # facilities 2 and 3 are in the next band. Hospital 7's ratio of 1.11 would take 0.05 x 0.11, or 0.05% more.
  - name: providers_rank_by_dollars_for_each_point_and_a_small_slip_is_what_is_at_risk
    model: provider_impacts
    # Some of these inputs are disabled with their part.
    config: &with_every_program
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('programs', none) is none and var('compute_qip', true)
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('providers')
        rows:
          - {ccn: "1", organization: Ours}
      - input: ref('risk_slips')
        format: csv
        rows: |
          program,slip
          qip,3
          vbp,3
          hrrp,0.01
          hac,0.1
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score,payment_reduction_pct
          2014,1,50,0.5
          2014,2,35,1
          2014,3,55,0
          2014,4,52,0.5
          2014,5,,
      - input: ref('qip_next_bands')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score,points_to_next_band,payments,dollars_to_next_band
          2014,1,50,3,1000000,5000
          2014,2,35,8,4000000,20000
          2014,3,55,,2000000,
          2014,4,52,1,,
      - input: ref('stg_facility_payments')
        format: csv
        rows: |
          payment_year,ccn
          2014,1
          2014,2
      - input: ref('qip_payment_bands')
        format: csv
        rows: |
          payment_year,payment_reduction_pct,lowest_total,highest_total
          2014,0,53,100
          2014,0.5,43,52
          2014,1,33,42
          2014,1.5,0,32
      - input: ref('qip_forecasts')
        rows:
          - {payment_year: 2016, ccn: "1", expected_reduction_pct: 0.2, reduction_probability: 0.3, expected_impact: -2000}
      - input: ref('vbp_total_scores')
        rows:
          - {fiscal_year: 2020, ccn: "7", adjustment_factor: 0.995, annual_impact: -50000}
      - input: ref('vbp_break_even')
        rows:
          - {fiscal_year: 2020, ccn: "7", total_performance_score: 50, points_needed: 16.6667, dollars_per_point: 3000}
      - input: ref('hrrp_conditions')
        rows:
          - {fiscal_year: 2020, ccn: "7", excess_ratio: 1.1, comparison_ratio: 1, payment_ratio: 0.05}
      - input: ref('int_hrrp_excess')
        rows:
          - {fiscal_year: 2020, ccn: "7", base_operating_payments: 10000000, payment_share: 0.03}
      - input: ref('hrrp_adjustments')
        rows:
          - {fiscal_year: 2020, ccn: "7", neutrality_modifier: 1, adjustment_factor: 0.995, annual_impact: -50000}
      - input: ref('hrrp_targets')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,adjustment_factor,target_factor,fewer_readmissions,dollars_saved
          2020,7,readm_ami,0.995,0.998,30,30000
          2020,7,readm_hf,0.995,0.997,10,20000
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,is_penalized,margin,annual_impact,dollars_at_stake
          2020,7,true,-0.65,-129000,129000
          2020,8,false,0.05,0,70000
          2020,9,false,0.1,0,70000
      - input: ref('int_hospital_years')
        rows:
          - {program: hac, fiscal_year: 2020, payment_share: 0.01}
    expect:
      format: csv
      rows: |
        program,ccn,organization,is_cut,annual_impact,is_impact_unknown,dollars_at_risk,step_size,step_pct,step_dollars,priority,is_estimate
        qip,1,Ours,true,-5000,false,0,3,0.5,5000,2,false
        qip,2,,true,-40000,false,20000,8,0.5,20000,1,false
        qip,3,,false,0,false,10000,,,,,true
        qip,4,,true,,true,,1,0.5,,3,false
        qip,5,,,,true,,,,,,false
        qip_forecast,1,Ours,false,-2000,false,,,,,,true
        vbp,7,,true,-50000,false,9000,16.6667,0.5,50000,1,false
        hrrp,7,,true,-50000,false,5000,10,0.2,20000,1,false
        hac,7,,true,-129000,false,0,0.65,1,129000,1,false
        hac,8,,false,0,false,70000,,,,,false
        hac,9,,false,0,false,0,,,,,false

  - name: an_organisations_sum_counts_what_it_lacks_and_unknown_dollars_are_never_zero
    model: organization_impacts
    config: *with_every_program
    given:
      - input: ref('provider_impacts')
        format: csv
        rows: &impacts |
          program,year,organization,change_pct,is_cut,cut_probability,annual_impact,is_impact_unknown,is_at_risk,dollars_at_risk
          vbp,2020,A,-1,true,,-500,false,true,30
          vbp,2020,A,1,false,,200,false,true,40
          vbp,2020,A,-1,true,,,true,true,
          qip,2020,B,0,false,,0,false,false,0
          qip,2020,B,-1,true,,,true,true,
          qip,2020,,-1,true,,-900,false,false,0
          qip_forecast,2022,B,-0.2,false,0.4,-10,false,false,
          qip_forecast,2022,B,-0.2,false,0.4,-20,false,false,
    expect:
      format: csv
      rows: |
        program,organization,providers,providers_cut,providers_unknown,annual_impact,dollars_lost,dollars_at_risk
        vbp,A,3,2,1,-300,500,70
        qip,B,2,1,1,,,
        qip_forecast,B,2,1,0,-30,30,

  - name: the_whole_inputs_sum_includes_providers_with_no_organisation
    model: program_impacts
    config: *with_every_program
    given:
      - input: ref('provider_impacts')
        format: csv
        rows: *impacts
    expect:
      format: csv
      rows: |
        program,providers,providers_cut,providers_unknown,annual_impact
        vbp,3,2,1,-300
        qip,3,2,1,-900
        qip_forecast,2,1,0,-30

  # The survey lacks 50 points: 40 from its one dimension and 10 from consistency. Safety, as published, lacks 50 too.
  - name: a_cut_is_shared_among_its_measures_by_their_shortfalls
    model: provider_measure_costs
    config: *with_every_program
    given:
      - input: ref('provider_impacts')
        format: csv
        rows: |
          program,year,ccn,is_cut,change_pct,annual_impact
          qip,2020,1,true,-1,-1000
          qip,2020,2,false,0,0
          vbp,2020,7,true,-1,-1000
          hrrp,2020,7,true,-1,
          hac,2020,7,true,-1,-1000
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,weight,score
          2020,1,srr,20,0
          2020,1,strr,60,0
          2020,1,shr,20,10
          2020,1,fistula,,0
          2020,2,srr,100,9
      - input: ref('vbp_domain_scores')
        format: csv
        rows: |
          fiscal_year,ccn,domain,weight,score,score_basis
          2020,7,engagement,50,50,measures
          2020,7,safety,50,50,published
      - input: ref('int_vbp_items')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,domain,measure_id,score
          computed,2020,7,engagement,hcahps_nurses,5
          computed,2020,7,engagement,hcahps_consistency,10
          computed,2020,7,safety,cdi,5
      - input: ref('hrrp_conditions')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,excess_share
          2020,7,readm_hf,0.01
          2020,7,readm_ami,0
      - input: ref('hac_targets')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,share_of_total,z_score
          2020,7,cdi,0.5,2
          2020,7,mrsa,0.5,-0.5
    expect:
      format: csv
      rows: |
        program,ccn,measure_id,share_of_cut,dollars_lost,cost_rank
        qip,1,strr,0.75,750,1
        qip,1,srr,0.25,250,2
        vbp,7,safety,0.5,500,1
        vbp,7,hcahps_nurses,0.4,400,2
        vbp,7,hcahps_consistency,0.1,100,3
        hrrp,7,readm_hf,1,,1
        hac,7,cdi,1,1000,1

  - name: measures_rank_by_dollars_if_all_are_known_and_otherwise_by_percent
    model: organization_measure_costs
    config: *with_every_program
    given:
      - input: ref('provider_measure_costs')
        format: csv
        rows: |
          program,year,organization,measure_id,pct_lost,dollars_lost
          qip,2020,A,srr,0.5,900
          qip,2020,A,shr,1,100
          qip,2020,,shr,0.5,
    expect:
      format: csv
      rows: |
        organization,measure_id,providers,providers_unknown,dollars_lost,share_of_cuts,cost_rank
        A,srr,1,0,900,0.9,1
        A,shr,1,0,100,0.1,2
        ,shr,2,1,100,0.75,1
        ,srr,1,0,900,0.25,2
