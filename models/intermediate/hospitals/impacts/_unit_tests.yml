version: 2

unit_tests:
  - name: without_its_payment_a_programs_dollars_are_known_only_while_it_changes_nothing
    model: int_impact_steps
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none and var('programs', none) is none
        and var('compute_vbp', true) and var('compute_hrrp', true) and var('compute_hac', true) }}
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,total_payments
          hrrp,2020,1,1000
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hrrp,2020,0.03
      - input: ref('hospital_impacts')
        format: csv
        rows: |
          fiscal_year,ccn,hrrp_impact,combined_impact,known_impact
          2020,1,0,0,0
      - input: ref('vbp_total_scores')
        rows: []
      - input: ref('hrrp_adjustments')
        rows: []
      - input: ref('hac_total_scores')
        rows: []
    expect:
      rows:
        - steps: "\
            node hrrp.dollars stored=0.00 add=hrrp.factor pieces=::,;\
            node hrrp.dollars given=hrrp.factor:1 plus=0 rank=1;\
            node all.dollars stored=0.00 add=hrrp.dollars;\
            node all.known stored=0.00 known=hrrp.dollars"
