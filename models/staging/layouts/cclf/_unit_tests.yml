version: 2

unit_tests:
  - name: an_id_is_followed_to_the_most_recent
    model: stg_cclf__current_ids
    given:
      - input: ref('base_cclf_ids')
        format: csv
        rows: |
          previous_id,current_id,file_date
          a,b,2024-01-01
          b,c,2024-01-01
          c,c,2024-01-02
          d,f,2024-01-01
          d,e,2024-01-02
          g,h,2024-01-01
          h,g,2024-01-02
    expect:
      format: csv
      rows: |
        previous_id,current_id
        a,c
        b,c
        d,e
        g,g
        h,g

  - name: the_latest_delivery_describes_a_beneficiary_and_shows_who_left
    model: stg_cclf__beneficiaries
    given:
      - input: ref('base_cclf_beneficiaries')
        format: csv
        rows: |
          patient_id,race,status,death_date,source_file
          old,1,11,2024-04-02,P.ZC8Y24.D240410.T1
          new,2,10,9999-12-31,P.ZC8Y24.D240510.T1
          left,5,10,,P.ZC8Y24.D240410.T1
      - input: ref('stg_cclf__current_ids')
        format: csv
        rows: |
          previous_id,current_id
          old,new
    expect:
      format: csv
      rows: |
        patient_id,race,has_esrd,death_date,left_date
        new,black,true,2024-04-02,
        left,other,false,,2024-04-30

  - name: the_feed_fills_only_the_blanks_of_the_users_own_patient
    model: stg_cclf__patients
    overrides:
      macros:
        rows_before: >
          select 'a' as patient_id, date '1950-01-01' as birth_date, cast(null as date) as death_date, 'F' as sex,
          cast(null as string) as race, cast(null as string) as ethnicity, 'cardiac' as death_cause, 'own.csv' as
          source_file, 2 as source_row
    given:
      - input: ref('stg_cclf__beneficiaries')
        format: csv
        rows: |
          patient_id,birth_date,death_date,sex,source_file,source_row
          a,1951-01-01,2024-04-02,1,cclf8.txt,7
          b,1940-01-01,,1,cclf8.txt,8
    expect:
      format: csv
      rows: |
        patient_id,birth_date,death_date,sex,death_cause,source_file,source_row
        a,1950-01-01,2024-04-02,F,cardiac,own.csv,2
        b,1940-01-01,,1,,cclf8.txt,8

  - name: each_part_runs_until_the_month_of_death_or_of_leaving_the_feed
    model: stg_cclf__enrollment
    overrides:
      macros:
        rows_before: >
          select 'own' as patient_id
    given:
      - input: ref('stg_cclf__beneficiaries')
        format: csv
        rows: |
          patient_id,part_a_date,part_b_date,death_date,left_date
          died,2015-06-01,2015-07-01,2024-02-10,2024-04-30
          left,2015-06-01,2024-05-01,,2024-04-30
          stays,2015-06-01,,,
          own,2015-06-01,2015-06-01,,
    expect:
      format: csv
      rows: |
        patient_id,start_date,end_date,has_part_a,has_part_b
        died,2015-06-01,2024-02-29,true,false
        died,2015-07-01,2024-02-29,false,true
        left,2015-06-01,2024-04-30,true,false
        stays,2015-06-01,,true,false

  - name: an_institutional_claims_latest_delivery_stands
    model: stg_cclf__part_a_headers
    given:
      - input: ref('base_cclf_part_a')
        format: csv
        rows: |
          claim_id,patient_id,ccn,billing_ccn,paid_amount,file_date,source_file
          a,old,,010001,100,,z.D240410.txt
          a,old,,010001,90,,a.D240510.txt
          b,other,010002,010001,70,2024-06-01,a.D240410.txt
          b,other,010002,010001,80,,a.D240510.txt
      - input: ref('stg_cclf__current_ids')
        format: csv
        rows: |
          previous_id,current_id
          old,new
    expect:
      format: csv
      rows: |
        claim_id,patient_id,ccn,paid_amount
        a,new,010001,90
        b,other,010002,70

  - name: a_clinicians_lines_latest_delivery_stands
    model: stg_cclf__part_b_rows
    given:
      - input: ref('base_cclf_part_b')
        format: csv
        rows: |
          claim_id,line_number,patient_id,denial,source_file
          a,1,old,0,a.D240410.txt
          a,1,old,1,a.D240510.txt
          a,2,old,0,a.D240410.txt
      - input: ref('stg_cclf__current_ids')
        format: csv
        rows: |
          previous_id,current_id
          old,new
    expect:
      format: csv
      rows: |
        line_number,patient_id,denial
        1,new,
        2,new,0

  - name: a_clinicians_claim_is_denied_only_if_every_line_is
    model: stg_cclf__part_b_headers
    given:
      - input: ref('stg_cclf__part_b_rows')
        format: csv
        rows: |
          claim_id,line_number,from_date,thru_date,paid_amount,denial
          a,1,2024-01-02,2024-01-02,0,D
          a,2,2024-01-01,2024-01-03,80,
          b,1,2024-01-01,2024-01-01,0,D
          b,2,2024-01-01,2024-01-01,0,E
    expect:
      format: csv
      rows: |
        claim_id,from_date,thru_date,paid_amount,denial
        a,2024-01-01,2024-01-03,80,
        b,2024-01-01,2024-01-01,0,D

  - name: claims_are_related_by_provider_and_dates_or_by_control_number
    model: stg_cclf__related_claims
    given:
      - input: ref('stg_cclf__part_a_headers')
        format: csv
        rows: |
          claim_id,patient_id,ccn,from_date,thru_date,paid_amount
          a,p,012500,2024-01-01,2024-01-31,-100
      - input: ref('stg_cclf__part_b_headers')
        format: csv
        rows: |
          claim_id,patient_id,control_number,npi,from_date,thru_date,paid_amount
          b,p,007,9,2024-01-01,2024-01-01,80
          c,p,,9,2024-01-01,2024-01-01,80
    expect:
      format: csv
      rows: |
        claim_id,family,amount
        a,A|p|12500|2024-01-01|2024-01-31,100
        b,B|p|7,80
        c,B|p|9|2024-01-01|2024-01-01,80

  - name: a_cancellation_takes_an_earlier_claim_of_its_amount_and_first_the_one_that_it_names
    model: stg_cclf__standing_claims
    given:
      - input: ref('stg_cclf__related_claims')
        format: csv
        rows: |
          claim_id,family,adjustment,effective_date,amount,control_number,original_control_number
          a1,by_amount,0,2024-02-01,100,,
          a2,by_amount,0,2024-02-02,50,,
          a3,by_amount,1,2024-02-03,50,,
          b1,by_number,0,2024-02-01,100,A,
          b2,by_number,0,2024-02-02,100,B,
          b3,by_number,1,2024-02-03,100,C,B
          c1,earliest,0,2024-02-01,100,,
          c2,earliest,0,2024-02-02,100,,
          c3,earliest,1,2024-02-02,100,,
          d1,another_amount,0,2024-02-01,100,,
          d2,another_amount,1,2024-02-02,0,,
          d3,another_amount,2,2024-02-02,90,,
          e1,before_the_files,1,2024-02-02,100,,
          e2,before_the_files,2,2024-02-02,100,,
    expect:
      format: csv
      rows: |
        claim_id
        a1
        b1
        c2
        d3
        e2

  - name: an_adjustment_with_no_cancellation_replaces_one_earlier_original
    model: stg_cclf__standing_claims
    given:
      - input: ref('stg_cclf__related_claims')
        format: csv
        rows: |
          claim_id,family,adjustment,effective_date,amount
          first,a,0,2024-02-01,100
          second,a,0,2024-02-02,50
          adjustment,a,2,2024-02-03,90
    expect:
      format: csv
      rows: |
        claim_id
        second
        adjustment

  - name: a_cclf_claim_is_final_action_only_if_it_stands
    model: stg_cclf__claims
    given:
      - input: ref('stg_cclf__part_a_headers')
        format: csv
        rows: |
          claim_id,type_code,facility_type,service_class,drg,paid_amount
          stay,60,1,1,0291,9000
          cancelled,40,7,2,0000,100
      - input: ref('stg_cclf__part_b_headers')
        format: csv
        rows: |
          claim_id,type_code,paid_amount,denial
          visit,71,0,D
      - input: ref('stg_cclf__standing_claims')
        format: csv
        rows: |
          claim_id
          stay
          visit
    expect:
      format: csv
      rows: |
        claim_id,claim_type,bill_type,drg,standardized_amount,non_payment_reason,is_final_action
        stay,inpatient,111,291,9000,,true
        cancelled,outpatient,721,,100,,false
        visit,carrier,,,,D,true

  - name: revenue_centers_payments_are_used_only_if_they_add_up_to_the_claims
    model: stg_cclf__revenue_lines
    overrides:
      macros:
        rows_before: >
          select 'own' as claim_id, 5 as paid_amount
    given:
      - input: ref('base_cclf_lines')
        format: csv
        rows: |
          claim_id,line_number,revenue_code,service_date,line_from_date,paid_amount,source_file
          a,1,0821,2024-01-02,2024-01-01,70,a.D240410.txt
          a,1,0821,2024-01-02,2024-01-01,100,a.D240510.txt
          a,2,0001,9999-12-31,2024-01-01,100,a.D240510.txt
          b,1,0821,,2024-01-01,60,a.D240510.txt
          own,1,0821,,2024-01-01,5,a.D240510.txt
      - input: ref('stg_cclf__part_a_headers')
        format: csv
        rows: |
          claim_id,paid_amount
          a,100
          b,100
    expect:
      format: csv
      rows: |
        claim_id,line_number,service_date,standardized_amount
        a,1,2024-01-02,100
        a,2,2024-01-01,0
        b,1,2024-01-01,
        own,1,2024-01-01,5

  - name: a_denied_cclf_line_has_no_cost
    model: stg_cclf__part_b_lines
    given:
      - input: ref('stg_cclf__part_b_rows')
        format: csv
        rows: |
          line_number,processing,denial,allowed_amount,paid_amount,npi,claim_npi
          1,A,,100,80,1,2
          2,,,,80,,2
          3,N,,100,80,,
          4,A,0,100,80,,
    expect:
      format: csv
      rows: |
        line_number,standardized_amount,npi
        1,100,1
        2,80,2
        3,0,
        4,0,

  - name: external_causes_follow_the_other_diagnoses_and_the_principal_is_given_once
    model: stg_cclf__diagnoses
    overrides:
      macros:
        rows_before: >
          select 'a' as claim_id, 'E119' as code
    given:
      - input: ref('stg_cclf__part_a_headers')
        format: csv
        rows: |
          claim_id,principal,icd_version
          a,I5023,0
      - input: ref('stg_cclf__part_b_headers')
        format: csv
        rows: |
          claim_id,diagnosis_12,icd_version
          b,I10,0
      - input: ref('base_cclf_diagnoses')
        format: csv
        rows: |
          claim_id,product_type,sequence,code,icd_version,source_file
          a,D,1,I5023,0,a.D240510.txt
          a,D,2,N185,0,a.D240410.txt
          a,D,2,N186,U,a.D240510.txt
          a,D,3,E119,0,a.D240510.txt
          a,1,1,W18,0,a.D240510.txt
          a,E,1,W19,0,a.D240510.txt
    expect:
      format: csv
      rows: |
        claim_id,sequence,code,icd_version
        a,0,I5023,0
        a,2,N186,
        a,101,W18,0
        a,201,W19,0
        b,12,I10,0

  - name: a_procedures_latest_delivery_stands
    model: stg_cclf__procedures
    given:
      - input: ref('base_cclf_procedures')
        format: csv
        rows: |
          claim_id,sequence,code,source_file
          a,1,30233N0,a.D240410.txt
          a,1,30233N1,a.D240510.txt
          a,2,,a.D240510.txt
    expect:
      format: csv
      rows: |
        claim_id,sequence,code
        a,1,30233N1

  - name: a_cancellation_leaves_a_bill_of_another_type
    model: stg_cclf__standing_claims
    given:
      - input: ref('stg_cclf__related_claims')
        format: csv
        rows: |
          claim_id,family,bill_class,adjustment,effective_date,amount
          a1,a,72,0,2024-02-01,3000
          a2,a,13,1,2024-02-05,80
          a3,a,13,2,2024-02-05,90
          b1,b,72,0,2024-02-01,3000
          b2,b,13,0,2024-02-02,80
          b3,b,13,1,2024-02-05,0
    expect:
      format: csv
      rows: |
        claim_id
        a1
        a3
        b1

  - name: the_feeds_fifth_reason_for_entitlement_is_none
    model: stg_cclf__beneficiaries
    given:
      - input: ref('base_cclf_beneficiaries')
        format: csv
        rows: |
          patient_id,original_reason
          a,3
          b,4
      - input: ref('stg_cclf__current_ids')
        rows: []
    expect:
      format: csv
      rows: |
        patient_id,original_reason
        a,3
        b,
