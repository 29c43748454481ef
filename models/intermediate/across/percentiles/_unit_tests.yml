version: 2

unit_tests:
  - name: a_percentile_follows_the_measures_direction_and_needs_enough_providers_on_one_scale
    model: int_percentiles
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_qip', true) and var('compute_vbp', true) and var('compute_hrrp', true)
        and var('compute_hac', true) }}
    given:
      - input: ref('percentile_rules')
        format: csv
        rows: |
          program,min_providers,min_national_providers,min_national_states,infections_rebased_year
          qip,3,4,2,
          vbp,3,4,2,2019
          hrrp,3,4,2,
          hac,3,3,2,
      - input: ref('providers')
        format: csv
        rows: |
          ccn,state
          1,OH
          2,OH
          3,OH
          4,PA
      - input: ref('int_qip_years')
        format: csv
        rows: |
          payment_year,total_points,minimum_total_score
          2012,30,26
          2022,100,
          2024,100,57
      - input: ref('qip_definition_changes')
        format: csv
        rows: |
          measure_id,payment_year
          catheter,2021
      - input: ref('esrd_measures')
        format: csv
        rows: |
          measure_id,direction,is_ratio
          shr,-1,true
          strr,-1,true
          catheter,-1,false
      - input: ref('qip_thresholds')
        format: csv
        rows: |
          payment_year,measure_id,achievement_threshold,is_event_rate
          2024,shr,187.5,true
          2024,catheter,18,false
      - input: ref('qip_total_scores')
        format: csv
        rows: |
          payment_year,ccn,total_performance_score
          2012,1,28
          2022,1,
          2024,1,40
          2024,2,60
          2024,3,60
          2024,4,80
      - input: ref('qip_measure_scores')
        format: csv
        rows: |
          payment_year,ccn,measure_id,rate,score,reason
          2022,1,shr,1.25,,measure_suppressed
          2024,1,shr,100,10,
          2024,2,shr,150,4,
          2024,4,shr,200,0,
          2024,3,shr,90,,too_few_patient_years
          2024,1,strr,,7,
          2024,1,catheter,12,5,
      - input: ref('vbp_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_performance_score
          2019,5,30
      - input: ref('vbp_break_even')
        format: csv
        rows: |
          fiscal_year,ccn,break_even_total
          2019,5,35
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,direction,is_percent,counted_by
          cdi,-1,false,predicted
      - input: ref('vbp_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,score
          2018,5,cdi,0.75,2
          2019,5,cdi,0.5,6
      - input: ref('vbp_thresholds')
        rows: []
      - input: ref('hrrp_adjustments')
        format: csv
        rows: |
          fiscal_year,ccn,adjustment_factor,reason,is_estimate
          2020,1,0.99,estimated,true
          2020,2,1,not_ipps,false
      - input: ref('hrrp_conditions')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,excess_ratio,comparison_ratio,reason
          2020,1,readm_hf,1.25,1,
          2020,1,readm_ami,1.5,1,too_few_cases
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score,cutoff
          2017,1,7,6.5
          2020,1,-1,0.25
          2020,2,0,0.25
          2020,3,1,0.25
      - input: ref('hac_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,z_score,points
          2017,1,cdi,,7
    # Of the four totals, 60 beats one and ties two, itself among them: (1 + 2 / 2) / 4. Of three, the best is at
    # 2.5 / 3. HAC's three hospitals are enough for the nation, but lie in one state.
    expect:
      format: csv
      rows: |
        program,year,ccn,measure_id,scale,defined_in,value,standard,percentile,worse_quartile,median,better_quartile,state_percentile,state_median,is_national
        qip,2012,1,total,out_of_30,,28,26,,,,,,,false
        qip,2024,1,total,out_of_100,,40,57,13,50,60,70,17,60,true
        qip,2024,2,total,out_of_100,,60,57,50,50,60,70,67,60,true
        qip,2024,3,total,out_of_100,,60,57,50,50,60,70,67,60,true
        qip,2024,4,total,out_of_100,,80,57,88,50,60,70,,,true
        qip,2022,1,shr,ratio,,1.25,,,,,,,,false
        qip,2024,1,shr,per_100,,100,187.5,83,200,150,100,,,true
        qip,2024,2,shr,per_100,,150,187.5,50,200,150,100,,,true
        qip,2024,4,shr,per_100,,200,187.5,17,200,150,100,,,true
        qip,2024,1,strr,points,,7,,,,,,,,true
        qip,2024,1,catheter,percent,2021,12,18,,,,,,,true
        vbp,2019,5,total,out_of_100,,30,35,,,,,,,false
        vbp,2018,5,cdi,ratio,,0.75,,,,,,,,false
        vbp,2019,5,cdi,ratio,2019,0.5,,,,,,,,false
        hrrp,2020,1,total,factor,,0.99,1,,,,,,,false
        hrrp,2020,1,readm_hf,ratio,,1.25,1,,,,,,,false
        hac,2017,1,total,decile,,7,6.5,,,,,,,false
        hac,2017,1,cdi,decile,,7,,,,,,,,false
        hac,2020,1,total,z_score,,-1,0.25,83,1,0,-1,83,0,false
        hac,2020,2,total,z_score,,0,0.25,50,1,0,-1,50,0,false
        hac,2020,3,total,z_score,,1,0.25,17,1,0,-1,17,0,false
