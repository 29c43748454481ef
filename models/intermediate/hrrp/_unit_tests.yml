version: 2

unit_tests:
  - name: peer_groups_are_quintiles_of_dual_eligible_stays
    model: int_hrrp_hospitals
    given:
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
