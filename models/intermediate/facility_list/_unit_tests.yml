version: 2

unit_tests:
  - name: a_ccn_is_typed_by_its_middle_digits_and_may_end_in_f
    model: int_provider_numbers
    given:
      - input: ref('stg_facility_directory')
        format: csv
        rows: |
          ccn
          010801
          011300
          012299
          012300
          012999
          013300
          013799
          013000
          01230F
          01T300
          0123000
      - input: ref('stg_provider_of_services')
        rows: []
      - input: ref('stg_dfc_facilities')
        rows: []
      - input: ref('int_ccn_usage')
        rows: []
      - input: ref('int_facility_list_period')
        rows: []
      - input: ref('ccn_types')
    expect:
      format: csv
      rows: |
        ccn,ccn_type
        010801,hospital
        011300,hospital
        012299,hospital
        012300,hospital_based
        012999,freestanding
        013300,hospital
        013799,satellite
        013000,other
        01230F,federal
        01T300,invalid
        0123000,invalid
