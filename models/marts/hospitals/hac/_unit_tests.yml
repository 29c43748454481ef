version: 2

unit_tests:
  - name: a_hac_value_is_winsorized_and_then_standardized
    model: hac_measure_scores
    given:
      - input: ref('int_hac_decile_points')
        rows: []
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,is_not_submitted,reason
          2019,a,cdi,0,false,
          2019,b,cdi,1.25,false,
          2019,c,cdi,7,false,
      - input: ref('hac_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,lower_bound,upper_bound,mean,sd
          2019,cdi,0.25,2,1,0.5
    expect:
      format: csv
      rows: |
        ccn,z_score
        a,-1.5
        b,0.5
        c,2

  - name: a_measure_not_submitted_takes_the_highest_z_score_and_a_waived_one_none
    model: hac_measure_scores
    given:
      - input: ref('int_hac_decile_points')
        rows: []
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,is_not_submitted,reason
          2019,a,cdi,,true,
          2019,b,cdi,,false,waived
      - input: ref('hac_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,lower_bound,upper_bound,mean,sd
          2019,cdi,0.25,2,1,0.5
    expect:
      format: csv
      rows: |
        ccn,z_score
        a,2
        b,

  - name: hac_standards_are_the_mean_and_deviation_of_values_held_within_the_5th_and_95th_percentiles
    description: Of 20 values, the bounds average the two at each end. Held within 1 and 7, their squares about 4 sum to 76, or 19 x 4.
    model: hac_standards
    given:
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,measure_id,rate,is_not_submitted,reason
          2019,cdi,0,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,2,false,
          2019,cdi,3,false,
          2019,cdi,4,false,
          2019,cdi,4,false,
          2019,cdi,5,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,6,false,
          2019,cdi,8,false,
          2019,cdi,9,true,
          2019,cdi,9,false,too_few_cases
          2019,mrsa,1,false,
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          hac,2019,20
      - input: ref('stg_hospital_constants')
        rows: []
    expect:
      format: csv
      rows: |
        measure_id,lower_bound,upper_bound,mean,sd
        cdi,1,7,4,2

  - name: a_users_hac_standards_come_first_if_all_four_are_given
    description: Of three values the bounds are the ends, so 1, 2 and 3 have a mean of 2 and a deviation of 1.
    model: hac_standards
    given:
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,measure_id,rate,is_not_submitted
          2019,cdi,1,false
          2019,cdi,2,false
          2019,cdi,3,false
          2019,mrsa,1,false
          2019,mrsa,2,false
          2019,mrsa,3,false
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          hac,2019,3
      - input: ref('stg_hospital_constants')
        format: csv
        rows: |
          fiscal_year,name,measure_id,value
          2019,hac_lower,cdi,0.25
          2019,hac_upper,cdi,2
          2019,hac_mean,cdi,1
          2019,hac_sd,cdi,0.5
          2019,hac_lower,mrsa,0.25
          2019,hac_upper,mrsa,2
          2019,hac_mean,mrsa,1
    expect:
      format: csv
      rows: |
        measure_id,lower_bound,upper_bound,mean,sd,source
        cdi,0.25,2,1,0.5,user
        mrsa,1,3,2,1,derived

  - name: the_hac_penalty_is_for_a_total_strictly_above_the_75th_percentile_outside_maryland
    model: hac_total_scores
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,reason
          hac,2019,a,
          hac,2019,b,
          hac,2019,c,
          hac,2019,d,
          hac,2019,e,
          hac,2019,m,maryland
      - input: ref('int_hac_totals')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score
          2019,a,1
          2019,b,2
          2019,c,3
          2019,d,4
          2019,e,5
          2019,m,9
      - input: ref('int_hac_withheld_totals')
        rows: []
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hac,2019,0.01
      - input: ref('int_hac_cutoffs')
        format: csv
        rows: |
          fiscal_year,cutoff,penalized_above
          2019,4,4
      - input: ref('vbp_total_scores')
        rows: []
      - input: ref('hrrp_adjustments')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,is_penalized,margin
        a,false,3
        b,false,2
        c,false,1
        d,false,0
        e,true,-1
        m,false,

  - name: hac_dollars_are_an_estimate_if_the_payments_or_an_earlier_impact_are_not_known
    model: hac_total_scores
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,total_payments,total_estimate_year
          hac,2019,own,10000,
          hac,2019,estimated,10000,2027
          hac,2019,unknown,10000,
      - input: ref('int_hac_totals')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score
          2019,own,5
          2019,estimated,1
          2019,unknown,5
      - input: ref('int_hac_withheld_totals')
        rows: []
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hac,2019,0.01
      - input: ref('int_hac_cutoffs')
        format: csv
        rows: |
          fiscal_year,cutoff,penalized_above
          2019,4,4
      - input: ref('vbp_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,adjustment_factor,annual_impact,is_impact_estimate
          2019,own,1.01,100,false
          2019,unknown,,,false
      - input: ref('hrrp_adjustments')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,annual_impact,dollars_at_stake,is_impact_estimate
        own,-101,101,false
        estimated,0,100,true
        unknown,-100,100,true

  - name: a_hac_target_crosses_the_cutoff_in_either_direction_within_the_winsorizing_limits
    description: >
      For the first, 0.15 x 1 + 0.85 x z is 0.35 at z = 0.23529, and PSI-90 would need -3.33.
    model: hac_targets
    given:
      - input: ref('hac_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,domain,domain_weight,rate,z_score,points
          2019,over,psi_90,1,15,1.5,1,
          2019,over,cdi,2,85,1.5,1,
          2019,under,cdi,2,85,1,0,
          2019,alone,mrsa,2,85,,1,
          2015,decile,cauti,2,65,,,9
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,is_penalized,margin
          2019,over,true,-0.65
          2019,under,false,0.35
          2019,alone,true,-0.65
          2015,decile,true,-2
      - input: ref('int_hac_cutoffs')
        format: csv
        rows: |
          fiscal_year,penalized_above
          2019,0.35
          2015,7.00005
      - input: ref('hac_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,lower_bound,upper_bound,mean,sd,source
          2019,psi_90,0,2,1,0.5,user
          2019,cdi,0,2,1,0.5,user
      - input: ref('int_hac_decile_bounds')
        format: csv
        rows: |
          fiscal_year,measure_id,points,upper_bound
          2015,cauti,7,0.9
          2015,cauti,8,1.2
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          hac,2019,50
          hac,2015,50
    expect:
      format: csv
      rows: |
        ccn,measure_id,target_z_score,target_rate,target_points,reason
        over,psi_90,,,,no_value_suffices
        over,cdi,0.2352,1.1176,,
        under,cdi,0.3501,1.1751,,
        alone,mrsa,0.35,,,limits_unknown
        decile,cauti,,0.9,7,
