version: 2

unit_tests:
  - name: a_code_is_listed_by_its_longest_ccs_prefix_or_its_own_start_within_its_icd_version
    model: int_code_memberships
    given:
      - input: ref('int_claim_codes')
        format: csv
        rows: |
          kind,icd_version,code
          diagnosis,10,C3490
          diagnosis,10,C3410
          diagnosis,10,V5811
          diagnosis,9,V5811
          diagnosis,10,D5912
      - input: ref('int_code_lists')
        format: csv
        rows: |
          list,code_system,code
          lung,diagnosis_ccs,19
          chemotherapy,diagnosis_ccs,45
          anemia,diagnosis_icd10,D59.1
      - input: ref('ccs_diagnoses')
        format: csv
        rows: |
          icd_version,code_prefix,ccs
          10,C34,19
          10,C349,42
          9,V58,45
      - input: ref('ccs_procedures')
        format: csv
        rows: |
          icd_version,code_prefix,ccs
          9,C34,19
    expect:
      format: csv
      rows: |
        icd_version,code,list
        10,C3410,lung
        9,V5811,chemotherapy
        10,D5912,anemia

  - name: eleven_diagnosis_groups_are_high_risk
    description: Measures Manual v1.0, 2.12.3. One made-up code for each CCS group meets the seed's own list.
    model: int_code_memberships
    given:
      - input: ref('int_claim_codes')
        format: sql
        rows: |
          select 'diagnosis' as kind, '10' as icd_version, concat('CCS', lpad(cast(n as string), 4, '0')) as code
          from range(1, 2622) as numbers (n)
      - input: ref('int_code_lists')
        format: sql
        rows: select * from readmission_codes where list = 'high_risk'
      - input: ref('ccs_diagnoses')
        format: sql
        rows: |
          select '10' as icd_version, concat('CCS', lpad(cast(n as string), 4, '0')) as code_prefix, n as ccs
          from range(1, 2622) as numbers (n)
      - input: ref('ccs_procedures')
        rows: []
    expect:
      format: csv
      rows: |
        code,list
        CCS0005,high_risk
        CCS0006,high_risk
        CCS0056,high_risk
        CCS0057,high_risk
        CCS0061,high_risk
        CCS0151,high_risk
        CCS0182,high_risk
        CCS0186,high_risk
        CCS0190,high_risk
        CCS0210,high_risk
        CCS0243,high_risk
