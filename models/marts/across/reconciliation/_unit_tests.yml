version: 2

unit_tests:
  - name: an_item_names_its_measure_and_stage_and_only_a_difference_has_a_cause
    model: reconciliation
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('programs', none) is none and var('compute_qip', true) and var('compute_stars', true)
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('int_qip_differences')
        format: csv
        rows: |
          payment_year,ccn,measure_id,stage,basis,computed,published,matches,cause
          2018,1,srr,measure_score,stage,5,6,false,approximate_standards
          2018,1,srr,measure_score,end_to_end,6,6,true,
      - input: ref('int_star_differences')
        format: csv
        rows: |
          year,ccn,item,computed,published,matches
          2019,1,2019-12:stars,3,3,true
      - input: ref('int_vbp_differences')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,stage,basis,computed,published,matches,likely_cause
          2019,2,cdi,measure_score,stage,4,4,true,rounded_rates
      - input: ref('int_hrrp_differences')
        format: csv
        rows: |
          fiscal_year,ccn,stage,basis,computed,published,matches
          2020,2,adjustment_factor,end_to_end,0.99,0.98,false
      - input: ref('int_hrrp_discharges_differences')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,stage,basis,computed,published,matches
          2020,2,readm_hf,excess_ratio,end_to_end,1.01,1.01,true
      - input: ref('int_hac_differences')
        format: csv
        rows: |
          fiscal_year,ccn,stage,basis,computed,published,matches,likely_cause
          2021,2,is_penalized,end_to_end,1,0,false,other_cutoff
    expect:
      format: csv
      rows: |
        program,year,item,basis,computed,published,cause
        qip,2018,srr:measure_score:stage,stage,5,6,approximate_standards
        qip,2018,srr:measure_score,end_to_end,6,6,
        stars,2019,2019-12:stars,end_to_end,3,3,
        vbp,2019,cdi:measure_score:stage,stage,4,4,
        hrrp,2020,adjustment_factor,end_to_end,0.99,0.98,unexplained
        hrrp,2020,readm_hf:excess_ratio,end_to_end,1.01,1.01,
        hac,2021,is_penalized,end_to_end,1,0,other_cutoff
