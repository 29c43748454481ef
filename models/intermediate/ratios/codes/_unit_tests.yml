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

  - name: the_ratios_use_the_readmission_transfusion_and_exclusion_lists_and_a_code_may_be_on_two
    model: int_code_lists
    given:
      - input: ref('readmission_codes')
        format: csv
        rows: |
          list,code_system,code
          cancer_treatment,diagnosis_ccs,11
      - input: ref('transfusion_codes')
        format: csv
        rows: |
          list,code_system,code
          transfusion,revenue_code,0380
      - input: ref('transfusion_exclusion_codes')
        format: csv
        rows: |
          list,code_system,code
          transfusion_exclusion,diagnosis_ccs,11
    expect:
      format: csv
      rows: |
        list,code_system,code
        cancer_treatment,diagnosis_ccs,11
        transfusion,revenue_code,0380
        transfusion_exclusion,diagnosis_ccs,11

  - name: the_principal_diagnosis_has_the_lowest_sequence_whether_or_not_it_is_on_a_list
    model: int_listed_diagnoses
    given:
      - input: ref('int_claim_codes')
        format: csv
        rows: |
          kind,claim_id,sequence,code,icd_version
          procedure,a,1,X1,10
          diagnosis,a,2,X2,10
          diagnosis,a,3,X1,10
          diagnosis,a,4,Y1,10
          diagnosis,b,1,Z1,10
          diagnosis,b,2,X1,10
          diagnosis,c,,X1,10
          diagnosis,c,5,Y1,10
          diagnosis,d,1,X1,9
      - input: ref('int_code_memberships')
        format: csv
        rows: |
          kind,icd_version,code,list
          diagnosis,10,X1,x
          diagnosis,10,X2,x
          diagnosis,10,Y1,y
          procedure,10,Z1,z
    expect:
      format: csv
      rows: |
        claim_id,list,is_principal
        a,x,true
        a,y,false
        b,x,false
        c,x,false
        c,y,true

  - name: a_procedure_is_on_each_list_that_has_its_code_as_a_procedure_of_its_version
    model: int_listed_procedures
    given:
      - input: ref('int_claim_codes')
        format: csv
        rows: |
          kind,claim_id,sequence,code,icd_version,procedure_date
          procedure,a,2,9904,9,2015-01-02
          procedure,b,1,9904,10,
          procedure,c,1,3995,9,
          diagnosis,d,1,9904,9,
      - input: ref('int_code_memberships')
        format: csv
        rows: |
          kind,icd_version,code,list
          procedure,9,9904,x
          procedure,9,9904,y
          diagnosis,9,9904,z
    expect:
      format: csv
      rows: |
        claim_id,sequence,code,procedure_date,list
        a,2,9904,2015-01-02,x
        a,2,9904,2015-01-02,y
