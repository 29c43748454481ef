version: 2

unit_tests:
  - name: codes_in_no_ccs_category_are_counted_by_year
    model: int_code_coverage
    given:
      - input: ref('int_claim_codes')
        format: csv
        rows: |
          kind,icd_version,code,thru_date,source_file,source_row
          diagnosis,10,C3490,2023-05-01,a.csv,2
          diagnosis,10,C3490,2024-05-01,a.csv,3
          diagnosis,10,X999,2024-05-01,a.csv,4
          diagnosis,10,X999,2024-06-01,a.csv,5
          diagnosis,9,C3490,2024-05-01,a.csv,6
          procedure,10,C3490,2024-05-01,b.csv,2
      - input: ref('ccs_diagnoses')
        format: csv
        rows: |
          icd_version,code_prefix
          10,C34
          10,C349
      - input: ref('ccs_procedures')
        rows: []
    expect:
      format: csv
      rows: |
        kind,year,codes,unmapped_codes,source_row
        diagnosis,2023,1,0,
        diagnosis,2024,4,3,4
        procedure,2024,1,1,2

  - name: a_standing_claim_has_its_lines_diagnoses_too_and_a_code_of_no_version_is_icd10_from_october_2015
    model: int_claim_codes
    given:
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,thru_date
          a,2015-09-30
          b,2015-10-01
      - input: ref('stg_claim_diagnoses')
        format: csv
        rows: |
          claim_id,sequence,code,icd_version
          a,1,V4511,
          b,1,E119,
          b,2,5856,9
          replaced,1,5856,9
      - input: ref('stg_claim_procedures')
        format: csv
        rows: |
          claim_id,sequence,code,icd_version,procedure_date
          a,1,9904,9,2015-09-29
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,diagnosis_code
          a,N186
          a,
          b,389
      - input: ref('stg_icd9_spellings')
        format: csv
        rows: |
          kind,spelling,code
          diagnosis,389,0389
          procedure,389,3890
    expect:
      format: csv
      rows: |
        kind,claim_id,sequence,code,icd_version,procedure_date
        diagnosis,a,1,V4511,9,
        diagnosis,b,1,E119,10,
        diagnosis,b,2,5856,9,
        diagnosis,a,,N186,10,
        diagnosis,b,,0389,9,
        procedure,a,1,9904,9,2015-09-29
