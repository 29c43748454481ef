version: 2

unit_tests:
  - name: a_beneficiarys_latest_year_describes_them_and_a_real_death_outranks_a_placeholder
    model: stg_ccw__patients
    given:
      - input: ref('base_ccw_beneficiaries')
        format: csv
        rows: |
          patient_id,year,birth_date,death_date,race
          a,2015,1950-01-01,2015-06-01,1
          a,2016,1951-01-01,9999-12-31,2
          b,2016,1940-01-01,,5
          c,2016,1940-01-01,,0
    expect:
      format: csv
      rows: |
        patient_id,birth_date,death_date,race,ethnicity
        a,1951-01-01,2015-06-01,black,non_hispanic
        b,1940-01-01,,other,hispanic
        c,1940-01-01,,,

  - name: each_month_of_entitlement_is_a_span
    model: stg_ccw__enrollment
    given:
      - input: ref('base_ccw_beneficiaries')
        format: csv
        rows: |
          patient_id,year,esrd,entitlement_1,entitlement_2,entitlement_3,entitlement_12,plan_1,plan_2,plan_12
          a,2016,y,1,c,0,2,0,C,4
          no_year,,,3,3,3,3,,,
    expect:
      format: csv
      rows: |
        patient_id,start_date,end_date,has_part_a,has_part_b,has_part_c,has_esrd
        a,2016-01-01,2016-01-31,true,false,false,true
        a,2016-02-01,2016-02-29,true,true,true,true
        a,2016-12-01,2016-12-31,false,true,false,true

  - name: the_latest_claim_describes_a_patient_with_no_beneficiary_row
    model: stg_ccw__claim_patients
    overrides:
      macros:
        rows_before: >
          select 'listed' as patient_id
    given:
      - input: ref('base_ccw_claims')
        format: csv
        rows: |
          patient_id,thru_date,birth_date,race
          listed,2016-01-31,1940-01-01,1
          a,2016-01-31,1960-01-01,1
          a,2016-02-29,1961-01-01,4
          a,2016-03-31,,2
    expect:
      format: csv
      rows: |
        patient_id,birth_date,race
        a,1961-01-01,asian

  - name: a_flattened_claim_counts_once_unless_it_is_not_final_action
    model: stg_ccw__headers
    given:
      - input: ref('base_ccw_claims')
        format: csv
        rows: |
          claim_id,type_code,ccn,final_action,source_file,source_row
          stay,60,010001,F,b.csv,2
          stay,60,010001,F,a.csv,7
          stay,60,010001,F,a.csv,8
          supplies,82,111,,a.csv,2
          supplies,82,222,,a.csv,3
          replaced,60,010001,n,a.csv,4
    expect:
      format: csv
      rows: |
        claim_id,ccn,source_file,source_row
        stay,010001,a.csv,7
        supplies,,a.csv,2

  - name: a_ccw_claim_costs_its_payment_and_the_patients_share
    model: stg_ccw__claims
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,type_code,facility_type,service_class,frequency,paid_amount,deductible,coinsurance,blood_deductible,part_b_deductible,part_b_coinsurance
          stay,60,1,1,7,1000,200,30,4,,
          dialysis,40,7,2,,800,,,,100,200
      - input: ref('base_ccw_first_lines')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,claim_type,bill_type,standardized_amount,is_final_action
        stay,inpatient,117,1234,true
        dialysis,outpatient,721,1100,true

  - name: ccws_codes_mark_denied_and_medicare_advantage_claims
    model: stg_ccw__claims
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,type_code,denial,non_payment_reason,plan_paid
          paid,71,01,,
          paid_to_a_group,71,a,,
          denied,71,D,,
          refused,60,,B,0
          plans_type,62,,,
          plan_paid,60,,,1
      - input: ref('base_ccw_first_lines')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,non_payment_reason,is_medicare_advantage
        paid,,false
        paid_to_a_group,,false
        denied,D,false
        refused,B,false
        plans_type,,true
        plan_paid,,true

  - name: an_earlier_first_line_moves_an_estimated_from_date
    model: stg_ccw__claims
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,from_date
          earlier,2016-01-31
          later,2016-01-31
      - input: ref('base_ccw_first_lines')
        format: csv
        rows: |
          dated_claim_id,first_date
          earlier,2016-01-04
          later,2016-02-01
    expect:
      format: csv
      rows: |
        claim_id,from_date
        earlier,2016-01-04
        later,2016-01-31

  - name: the_principal_diagnosis_comes_first_and_once
    model: stg_ccw__diagnoses
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,principal,principal_version,diagnosis_1,diagnosis_25,diagnosis_version_25
          a,N186,0,N186,D631,0
          b,,,I10,,
    expect:
      format: csv
      rows: |
        claim_id,sequence,code,icd_version
        a,0,N186,0
        a,25,D631,0
        b,1,I10,

  - name: each_ccw_procedure_keeps_its_own_date_and_version
    model: stg_ccw__procedures
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,procedure_2,procedure_version_2,procedure_date_2,procedure_date_3
          a,3995,9,2015-01-02,2015-01-03
    expect:
      format: csv
      rows: |
        claim_id,sequence,code,icd_version,procedure_date
        a,2,3995,9,2015-01-02

  - name: another_primary_payer_covers_the_days_of_an_enrolled_patients_claim
    model: stg_ccw__other_payer_spans
    overrides:
      macros:
        rows_before: >
          select 'a' as patient_id
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          patient_id,primary_payer,from_date,thru_date
          a,A,2016-01-01,2016-01-31
          a,A,2016-02-01,9999-12-31
          a,c,2016-03-01,2016-03-31
          a,,2016-04-01,2016-04-30
          a,A,1900-01-01,2016-05-31
          not_enrolled,A,2016-01-01,2016-01-31
    expect:
      format: csv
      rows: |
        patient_id,start_date,end_date,has_other_primary_payer
        a,2016-01-01,2016-01-31,true
        a,2016-02-01,2016-02-01,true

  - name: a_ccw_line_costs_what_was_allowed_unless_it_is_denied_or_a_total
    model: stg_ccw__lines
    given:
      - input: ref('base_ccw_lines')
        format: csv
        rows: |
          claim_id,final_action,processing,revenue_code,allowed_amount,paid_amount,patient_amount,provider_amount,beneficiary_amount,total_charge,noncovered_charge
          allowed,,A,,100,80,,,,,
          denied,,N,,100,80,,,,,
          total,,,0001,,80,,,,500,
          priced,,,0360,,80,20,70,,500,50
          paid_otherwise,,,0360,,0,20,60,5,,
          replaced,N,A,,100,,,,,,
    expect:
      format: csv
      rows: |
        claim_id,standardized_amount,charge_amount
        allowed,100,
        denied,0,
        total,0,500
        priced,100,450
        paid_otherwise,85,

  - name: a_line_that_another_payer_owed_says_so_even_if_it_names_none
    model: stg_ccw__lines
    given:
      - input: ref('base_ccw_lines')
        rows:
          - {claim_id: allowed, processing: A}
          - {claim_id: unnecessary, processing: "N"}
          - {claim_id: named, processing: S, primary_payer: E}
          - {claim_id: second, processing: S}
          - {claim_id: avoided, processing: "14"}
          - {claim_id: avoided_in_one_byte, processing: "$"}
    expect:
      rows:
        - {claim_id: allowed, primary_payer: null}
        - {claim_id: unnecessary, primary_payer: null}
        - {claim_id: named, primary_payer: E}
        - {claim_id: second, primary_payer: MSP}
        - {claim_id: avoided, primary_payer: MSP}
        - {claim_id: avoided_in_one_byte, primary_payer: MSP}

  - name: a_credit_or_cancellation_is_no_claim_and_benefits_refused_is_a_refusal
    model: stg_ccw__claims
    given:
      - input: ref('stg_ccw__headers')
        format: csv
        rows: |
          claim_id,entry_code,disposition_code,action_code
          debit,1,01,
          replacement,5,1,
          credit,3,01,
          cancellation,1,03,
          stay,,,1
          refused,,,8
      - input: ref('base_ccw_first_lines')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,is_final_action,non_payment_reason
        debit,true,
        replacement,true,
        credit,false,
        cancellation,false,
        stay,true,
        refused,true,R
