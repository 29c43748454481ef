version: 2

unit_tests:
  - name: a_program_that_leaves_a_hospital_out_adds_nothing_and_an_unknown_impact_leaves_no_sum
    model: hospital_impacts
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2019,1
          hrrp,2019,1
          hac,2019,1
          hrrp,2019,2
          vbp,2019,3
          hrrp,2019,3
          vbp,2020,1
      - input: ref('vbp_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,annual_impact
          2019,1,10
          2019,3,10
          2020,1,7
      - input: ref('hrrp_adjustments')
        format: csv
        rows: |
          fiscal_year,ccn,annual_impact,is_impact_estimate
          2019,1,-20,false
          2019,2,-5,true
          2019,3,,true
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,annual_impact
          2019,1,-19.9
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,vbp_impact,hrrp_impact,hac_impact,combined_impact,is_estimate,known_impact,unknown_programs
        2019,1,10,-20,-19.9,-29.9,false,-29.9,
        2019,2,,-5,,-5,true,-5,
        2019,3,10,,,,false,10,hrrp
        2020,1,7,,,7,false,7,
