version: 2

unit_tests:
  - name: a_contractors_adjustment_replaces_as_frequency_7_does
    model: stg_claim_actions
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,bill_type
          a,111
          b,117
          c,118
          d,115
          f,11F
          g,11G
          h,11H
          i,11I
          j,11J
          k,11K
          m,11M
          p,11P
          q,11Q
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,step
        a,0
        b,2
        c,1
        d,0
        f,2
        g,2
        h,2
        i,2
        j,2
        k,2
        m,2
        p,2
        q,2

  - name: a_claim_with_no_bill_type_replaces_the_one_that_it_names
    model: stg_claim_actions
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,bill_type,original_claim_id
          a,,
          b,,a
          c,721,a
          d,,d
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,step
        a,0
        b,2
        c,0
        d,0

  - name: an_adjustment_that_only_takes_back_a_payment_is_a_void
    model: stg_claim_actions
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,bill_type,from_date,paid_amount
          a,p,inpatient,111,2016-01-01,900
          b,p,inpatient,117,2016-01-01,-900
          c,p,inpatient,117,2016-01-01,-20
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,step
        a,0
        b,1
        c,2

  - name: an_adjustment_takes_the_claim_it_names_and_no_other
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-02,2016-01-31,2016-02-05,,0,true,false,false
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          c,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,a,2,true,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        c,a

  - name: an_adjustment_naming_no_claim_takes_earlier_ones_with_its_provider_class_and_dates
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,,2,true,false,false
          c,p,outpatient,2,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          d,p,outpatient,1,72,2016-01-01,2016-01-30,2016-02-05,,0,true,false,false
          e,q,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          f,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-02,,0,true,false,false
          g,p,outpatient,1,13,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        b,a

  - name: an_adjustment_naming_an_absent_claim_falls_back_on_dates_unless_it_is_a_clinicians
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,gone,2,true,false,false
          c,p,carrier,,,2016-01-01,2016-01-31,2016-02-05,,0,false,false,false
          d,p,carrier,,,2016-01-01,2016-01-31,2016-03-01,lost,2,false,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        b,a

  - name: on_one_processing_day_an_adjustment_follows_the_original_whatever_their_ids
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,2,true,false,false
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        a,b

  - name: a_void_leaves_the_new_bill_that_was_processed_with_it
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,false
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,,0,true,false,false
          c,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,,1,true,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        c,a

  - name: a_final_action_claim_takes_nothing
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,outpatient,1,72,2016-01-01,2016-01-31,2016-02-05,,0,true,false,true
          b,p,outpatient,1,72,2016-01-01,2016-01-31,2016-03-01,,1,true,false,true
    expect:
      format: csv
      rows: |
        claim_id,taken_id

  - name: a_stay_billed_again_from_its_first_day_takes_its_interim_bills
    model: stg_adjusted_bills
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_class,from_date,thru_date,processed_date,original_claim_id,step,is_institutional,is_interim,is_final_action
          a,p,inpatient,1,11,2016-01-01,2016-01-20,2016-02-05,,0,true,true,false
          b,p,inpatient,1,11,2016-01-01,2016-01-02,2016-02-05,,0,true,false,false
          c,p,inpatient,1,11,2016-01-01,2016-01-31,2016-03-01,,2,true,false,false
    expect:
      format: csv
      rows: |
        claim_id,taken_id
        c,a

  - name: frequency_7_replaces_the_claim_it_names
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,step,processed_date,original_claim_id,is_final_action
          a,0,2016-02-05,,false
          b,2,2016-03-01,a,false
      - input: ref('stg_adjusted_bills')
        format: csv
        rows: |
          claim_id,taken_id,processed_date,is_parent
          b,a,2016-03-01,true
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: frequency_8_voids_the_claim_it_names_and_is_not_a_claim_itself
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,step,processed_date,original_claim_id,is_final_action
          a,0,2016-02-05,,false
          b,1,2016-03-01,a,false
          c,0,2016-04-01,,false
      - input: ref('stg_adjusted_bills')
        format: csv
        rows: |
          claim_id,taken_id,processed_date,is_parent
          b,a,2016-03-01,true
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,voided
        b,voided

  - name: the_latest_processed_version_of_a_claim_stands
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,step,processed_date,original_claim_id,is_final_action
          a,0,2016-02-05,,false
          b,2,2016-03-01,,false
          c,2,2016-04-01,b,false
          d,2,2016-05-01,a,false
      - input: ref('stg_adjusted_bills')
        format: csv
        rows: |
          claim_id,taken_id,processed_date,is_parent
          b,a,2016-03-01,true
          c,b,2016-04-01,true
          d,a,2016-05-01,true
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced
        b,replaced
        c,replaced

  - name: a_void_leaves_the_replacement_that_was_processed_with_it
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,step,processed_date,original_claim_id,is_final_action
          a,0,2016-02-05,,false
          b,2,2016-03-01,a,false
          c,1,2016-03-01,a,false
      - input: ref('stg_adjusted_bills')
        format: csv
        rows: |
          claim_id,taken_id,processed_date,is_parent
          b,a,2016-03-01,true
          c,a,2016-03-01,true
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced
        c,voided

  - name: claims_that_name_one_absent_claim_are_its_versions_but_zero_names_none
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,step,processed_date,original_claim_id,is_final_action
          a,2,2016-02-05,gone,false
          b,2,2016-03-01,gone,false
          c,2,2016-02-05,0,false
          d,2,2016-03-01,0,false
      - input: ref('stg_adjusted_bills')
        format: csv
        rows: |
          claim_id,taken_id,processed_date,is_parent
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: a_final_home_health_claim_replaces_its_request_for_payment
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,frequency,from_date,step,is_final_action
          a,p,home_health,2,2016-01-01,0,false
          b,p,home_health,9,2016-01-01,0,false
          c,p,home_health,2,2016-03-01,0,false
          d,p,snf,2,2016-01-01,0,false
          e,p,snf,9,2016-01-01,0,false
      - input: ref('stg_adjusted_bills')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,superseded_by
        a,b

  - name: a_negative_claim_reverses_the_earliest_with_its_clinician_and_the_opposite_amount
    model: stg_reversed_claims
    given:
      - input: ref('stg_claim_actions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,processed_date,amount,step,is_institutional,is_final_action
          a,p,carrier,2016-01-01,2016-02-01,800,0,false,false
          b,p,carrier,2016-01-01,2016-02-02,800,0,false,false
          c,p,carrier,2016-01-01,2016-02-03,-800,0,false,false
          d,p,carrier,2016-01-01,2016-02-04,800,0,false,false
          e,p,carrier,2016-01-01,2016-02-05,-50,0,false,false
      - input: ref('stg_claim_line_versions')
        format: csv
        rows: |
          claim_id,npi
          a,1
          b,2
          c,2
          d,2
          e,2
      - input: ref('stg_superseded_claims')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,superseded_by
        b,c
        c,c

  - name: a_bill_under_two_ids_counts_once_unless_its_content_differs_or_it_is_final_action
    model: stg_duplicate_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,thru_date,is_final_action
          a,p,outpatient,2016-01-01,2016-01-31,
          b,p,outpatient,2016-01-01,2016-01-31,
          c,p,outpatient,2016-01-01,2016-01-31,
          d,q,outpatient,2016-01-01,2016-01-31,true
          e,q,outpatient,2016-01-01,2016-01-31,true
          f,r,carrier,2016-01-01,2016-01-31,
          g,r,carrier,2016-01-01,2016-01-31,
          h,s,carrier,2016-01-01,2016-01-31,
          i,s,carrier,2016-01-01,2016-01-31,
          j,s,carrier,2016-01-01,2016-01-31,
          k,p,outpatient,2016-01-01,2016-01-31,
      - input: ref('stg_superseded_claims')
        rows: []
      - input: ref('stg_reversed_claims')
        rows: []
      - input: ref('stg_claim_line_versions')
        format: csv
        rows: |
          claim_id,npi
          h,1
          i,1
          j,2
      - input: ref('stg_claim_values')
        format: csv
        rows: |
          claim_id,value_code,amount
          a,D5,1.4
          b,D5,1.4
          c,D5,1.5
      - input: ref('stg_claim_occurrences')
        rows: []
      - input: ref('stg_claim_conditions')
        rows: []
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('stg_claim_procedures')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,superseded_by
        a,b
        h,i
        k,c

  - name: acute_injury_plan_refused_and_swing_bed_claims_are_marked_and_another_payers_are_not
    model: stg_claim_marks
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,claim_type,bill_type,ccn,non_payment_reason,is_medicare_advantage,primary_payer
          a,outpatient,721,,,,
          b,outpatient,721,,,,
          c,outpatient,131,,,,
          d,inpatient,110,,,,
          e,inpatient,111,,N,,
          f,inpatient,111,,,,
          g,inpatient,111,,,true,
          h,inpatient,111,,,,B
          i,inpatient,181,,,,
          j,inpatient,111,01Z300,,,
      - input: ref('billing_codes')
      - input: ref('stg_claim_conditions')
        format: csv
        rows: |
          claim_id,condition_code
          a,84
          c,84
          f,04
      - input: ref('stg_claim_line_versions')
        format: csv
        rows: |
          claim_id,hcpcs_code
          b,G0491
    expect:
      format: csv
      rows: |
        claim_id,mark
        a,acute_kidney_injury
        b,acute_kidney_injury
        d,refused
        e,refused
        f,medicare_advantage
        g,medicare_advantage
        i,not_a_hospital_stay
        j,not_a_hospital_stay

  - name: a_bill_that_follows_an_interim_bill_takes_its_admission_date
    model: stg_continued_bills
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,discharge_status
          a,p,inpatient,1,112,2016-01-01,2016-01-31,
          b,p,inpatient,1,113,2016-02-01,2016-02-29,30
          c,p,inpatient,1,114,2016-03-01,2016-03-04,01
          d,p,inpatient,1,111,2016-03-05,2016-03-09,01
          e,p,inpatient,2,111,2016-02-01,2016-02-03,01
          f,p,inpatient,1,110,2016-01-01,2016-02-10,01
      - input: ref('stg_claim_marks')
        rows: [{claim_id: f, mark: refused}]
      - input: ref('stg_unused_claims')
        rows: []
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,admit_date
        b,2016-01-01
        c,2016-01-01

  - name: a_negative_line_cancels_its_mirror_or_else_reduces_the_earliest
    model: stg_reversed_lines
    given:
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,processed_date
          a,p,2016-02-01
          b,p,2016-02-05
          c,p,2016-02-09
      - input: ref('stg_claim_line_versions')
        format: csv
        rows: |
          claim_id,line_number,hcpcs_code,units,standardized_amount
          a,1,x,1,700
          a,2,x,1,800
          b,1,x,-1,-800
          a,3,y,1,500
          b,2,y,,-100
          a,4,z,1,
          a,5,z,-1,
          b,3,w,-1,-60
          c,1,w,1,60
    expect:
      format: csv
      rows: |
        claim_id,line_number,is_cancelled,standardized_amount
        a,2,true,0
        b,1,true,
        a,3,false,400
        b,2,true,
        a,4,true,
        a,5,true,

  - name: only_a_dialysis_bill_follows_its_facility_and_only_an_inpatient_bill_borrows_its_stays_dates
    model: stg_claim_versions
    # The lookup is disabled in a run without the facility list, and dbt fails on a disabled input.
    config: &with_facility_list
      enabled: >-
        {{ (
          target.profile_name == 'medicare_quality' and var('compute_facility_list', true)
          and var('parts', none) is none and var('programs', none) is none
        ) | as_bool }}
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as processed_date, null as original_claim_id, null as paid_amount,
              null as discharge_status, null as drg, null as standardized_amount, null as qualifying_admit_date,
              null as is_final_action, null as non_payment_reason, null as is_medicare_advantage,
              null as primary_payer, null as source_file, null as source_row
          from (values
              ('a', 'Outpatient', '10001', '0721', date '2016-01-01', date '2016-01-31', null, null),
              ('b', 'outpatient', '10001', '131', date '2016-01-01', date '2016-01-31', null, null),
              ('c', 'Inpatient', '010001', '111', null, null, date '2016-02-01', date '2016-02-05'),
              ('d', 'inpatient', '10001', '111', date '2016-02-03', date '2016-02-04', date '2016-02-01', date '2016-02-05'),
              ('e', 'snf', '010001', '211', null, null, date '2016-02-01', date '2016-02-05')
          ) as given (claim_id, claim_type, ccn, bill_type, from_date, thru_date, admit_date, discharge_date)
    given:
      - &linked_number
        input: ref('int_facility_lookup')
        format: csv
        rows: |
          reported_ccn,facility_ccn
          010001,012500
    expect:
      format: csv
      rows: |
        claim_id,claim_type,ccn,bill_type,from_date,thru_date
        a,outpatient,012500,721,2016-01-01,2016-01-31
        b,outpatient,010001,131,2016-01-01,2016-01-31
        c,inpatient,010001,111,2016-02-01,2016-02-05
        d,inpatient,010001,111,2016-02-03,2016-02-04
        e,snf,010001,211,,

  - name: a_claim_is_unused_for_the_first_of_superseded_reversed_duplicate_and_not_final_action
    model: stg_unused_claims
    given:
      - input: ref('stg_superseded_claims')
        format: csv
        rows: |
          claim_id,superseded_by,reason
          a,x,replaced
      - input: ref('stg_reversed_claims')
        format: csv
        rows: |
          claim_id,superseded_by
          a,y
          b,y
      - input: ref('stg_duplicate_claims')
        format: csv
        rows: |
          claim_id,superseded_by
          b,z
          c,z
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,is_final_action
          c,false
          d,false
          e,true
          f,
    expect:
      format: csv
      rows: |
        claim_id,superseded_by,reason
        a,x,replaced
        b,y,reversed
        c,z,duplicate
        d,,not_final_action

  - name: a_claim_stands_unless_unused_and_keeps_its_mark_and_its_stays_admission_date
    model: stg_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,admit_date
          a,2016-01-01
          b,2016-02-01
          c,2016-03-01
      - input: ref('stg_unused_claims')
        format: csv
        rows: |
          claim_id
          a
      - input: ref('stg_claim_marks')
        format: csv
        rows: |
          claim_id,mark
          c,refused
      - input: ref('stg_continued_bills')
        format: csv
        rows: |
          claim_id,admit_date
          b,2016-01-01
    expect:
      format: csv
      rows: |
        claim_id,admit_date,mark
        b,2016-01-01,
        c,2016-03-01,refused

  - name: a_lines_codes_take_their_fixed_widths_and_lose_a_spreadsheets_decimal
    model: stg_claim_line_versions
    overrides:
      macros:
        input_table: |
          select *, null as line_number, null as service_date, null as modifier_1, null as modifier_2,
              null as modifier_3, null as modifier_4, null as modifier_5, null as units, null as standardized_amount,
              null as npi, null as primary_payer, null as charge_amount, null as source_file, null as source_row
          from (values
              ('a', '821.0', '918', '12', '5', '2', '5856.0'),
              ('b', '00821', 'q4081', '00-0000034', '34', '011', 'n18.6'),
              ('c', ' ', '', '', '', '', '038.0')
          ) as given (claim_id, revenue_code, hcpcs_code, tin, specialty, place_of_service, diagnosis_code)
    given: []
    expect:
      format: csv
      rows: |
        claim_id,revenue_code,hcpcs_code,tin,specialty,place_of_service,diagnosis_code
        a,0821,00918,000000012,05,02,5856
        b,0821,Q4081,000000034,34,11,N186
        c,,,,,,0380

  - name: a_cancelled_line_is_dropped_and_a_partly_reversed_one_keeps_what_is_left
    model: stg_claim_lines
    given:
      - input: ref('stg_claim_line_versions')
        format: csv
        rows: |
          claim_id,line_number,units,standardized_amount
          a,1,1,100
          a,2,3,300
          a,3,1,50
          b,1,1,70
      - input: ref('stg_reversed_lines')
        format: csv
        rows: |
          claim_id,line_number,is_cancelled,units,standardized_amount
          a,1,true,0,0
          a,2,false,2,200
    expect:
      format: csv
      rows: |
        claim_id,line_number,units,standardized_amount
        a,2,2,200
        a,3,1,50
        b,1,1,70

  - name: a_condition_code_has_two_characters
    model: stg_claim_conditions
    overrides:
      macros:
        input_table: |
          select *, null as claim_id, null as source_file, null as source_row
          from (values
              ('4'),
              ('084')
          ) as given (condition_code)
    given: []
    expect:
      format: csv
      rows: |
        condition_code
        04
        84

  - name: an_occurrence_code_has_two_characters
    model: stg_claim_occurrences
    overrides:
      macros:
        input_table: |
          select *, null as claim_id, null as occurrence_date, null as source_file, null as source_row
          from (values
              ('1'),
              ('51.0')
          ) as given (occurrence_code)
    given: []
    expect:
      format: csv
      rows: |
        occurrence_code
        01
        51

  - name: plain_codes_of_another_width_are_still_padded_and_plain_ids_are_left_alone
    model: stg_claim_values
    overrides:
      vars:
        plain_columns: {claim_values: {claim_id: 0, value_code: 1}}
      macros:
        input_table: |
          select ' a' as claim_id, '6' as value_code, null as sequence, null as amount, null as source_file,
              null as source_row
    given: []
    expect:
      rows:
        - {claim_id: ' a', value_code: '06'}

  - name: a_value_code_has_two_characters
    model: stg_claim_values
    overrides:
      macros:
        input_table: |
          select *, null as claim_id, null as sequence, null as amount, null as source_file, null as source_row
          from (values
              ('6'),
              ('048'),
              ('d5')
          ) as given (value_code)
    given: []
    expect:
      format: csv
      rows: |
        value_code
        06
        48
        D5

  - name: a_diagnosis_is_restored_unless_it_is_icd10_and_its_form_shows_its_version_unless_it_starts_with_e_or_v
    model: stg_claim_diagnoses
    overrides:
      macros:
        input_table: |
          select *, null as sequence, null as source_file, null as source_row
          from (values
              ('a', '389', null),
              ('b', '389', '09'),
              ('c', '389', '0'),
              ('d', 'n18.6', null),
              ('e', '585.6', null),
              ('f', 'V45.11', null),
              ('g', 'E11.9', null)
          ) as given (claim_id, code, icd_version)
    given:
      - input: ref('stg_icd9_spellings')
        format: csv
        rows: |
          kind,spelling,code,code_repair
          diagnosis,389,0389,restored
          procedure,389,3890,restored
    expect:
      format: csv
      rows: |
        claim_id,code,icd_version,code_repair
        a,0389,9,restored
        b,0389,9,restored
        c,389,10,
        d,N186,10,
        e,5856,9,
        f,V4511,,
        g,E119,,

  - name: a_procedure_regains_its_zeros_and_its_length_shows_its_version
    model: stg_claim_procedures
    overrides:
      macros:
        input_table: |
          select *, null as sequence, null as procedure_date, null as source_file, null as source_row
          from (values
              ('a', '66', null),
              ('b', '66', '0'),
              ('c', '99.04', null),
              ('d', '30233n1', null),
              ('e', '210093.0', null),
              ('f', '16070', null),
              ('g', '17070', null)
          ) as given (claim_id, code, icd_version)
    given:
      - input: ref('stg_icd9_spellings')
        format: csv
        rows: |
          kind,spelling,code,code_repair
          procedure,66,0066,restored
          diagnosis,66,0660,restored
    expect:
      format: csv
      rows: |
        claim_id,code,icd_version,code_repair
        a,0066,9,restored
        b,66,10,
        c,9904,9,
        d,30233N1,10,
        e,0210093,10,
        f,0016070,10,
        g,17070,,

  - name: a_facility_takes_its_main_numbers_row_then_its_lowest_linked_numbers_then_the_directorys
    model: stg_facilities
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as address, null as city, null as state, null as certified_date, null as closed_date,
              null as offers_in_center_hd, null as source_file, null as source_row
          from (values
              ('010001', 'Linked', null),
              ('12500', 'Main', null),
              ('010003', 'Higher', null),
              ('010002', 'Lower', null),
              ('012800', null, 'Gives only its organisation')
          ) as given (ccn, name, organization)
    given:
      - input: ref('int_facility_lookup')
        format: csv
        rows: |
          reported_ccn,facility_ccn
          010001,012500
          010002,012600
          010003,012600
      - input: ref('int_listed_facilities')
        format: csv
        rows: |
          ccn,name
          012500,Listed
          012600,Listed
          012700,Listed
          012800,Listed
    expect:
      format: csv
      rows: |
        ccn,reported_ccn,name
        012500,012500,Main
        012600,010002,Lower
        012700,,Listed
        012800,012800,Listed

  - name: a_stay_follows_its_facility_and_each_word_is_read_in_its_own_fields_vocabulary
    model: stg_facility_stays
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as admit_date, null as discharge_date, null as sessions_per_week, null as source_file,
              null as source_row, null as sessions_are_estimated
          from (values
              ('a', '10001', 'New ESRD Patient', 'Died', 'In-Center HD'),
              ('b', '012600', 'Transfer In', 'Transfer Out', 'CAPD'),
              ('c', '012600', 'Died', 'New', 'Other')
          ) as given (patient_id, ccn, admit_reason, discharge_reason, modality)
    given:
      - *linked_number
      - input: ref('input_vocabulary')
    expect:
      format: csv
      rows: |
        patient_id,ccn,admit_reason,discharge_reason,modality,modality_as_given
        a,012500,new_patient,death,in_center_hd,in_center_hd
        b,012600,transfer,transfer,pd,capd
        c,012600,,,,other

  - name: each_word_of_a_patient_is_read_in_its_own_fields_vocabulary_and_an_unknown_one_is_null
    model: stg_patients
    overrides:
      macros:
        input_table: |
          select *, null as birth_date, null as death_date, null as source_file, null as source_row
          from (values
              ('a', 'F', 'Asian/Pacific Islander', 'Not Hispanic', '93'),
              ('b', '1', 'Hispanic', 'Hispanic', 'Accident'),
              ('c', 'White', 'F', 'Other', 'Unknown')
          ) as given (patient_id, sex, race, ethnicity, death_cause)
    given:
      - input: ref('input_vocabulary')
    expect:
      format: csv
      rows: |
        patient_id,sex,race,ethnicity,death_cause,race_as_given
        a,female,asian,non_hispanic,street_drugs,asian_pacific_islander
        b,male,other,hispanic,unrelated_accident,hispanic
        c,,,,,f

  - name: a_state_death_rates_race_is_read_as_a_patients_is
    model: stg_state_death_rates
    overrides:
      macros:
        input_table: |
          select *, null as death_rate, null as source_file, null as source_row
          from (values
              ('al', 'African American'),
              ('AL', 'All'),
              ('AL', 'F')
          ) as given (state, race)
    given:
      - input: ref('input_vocabulary')
    expect:
      format: csv
      rows: |
        state,race,race_as_given
        AL,black,african_american
        AL,all,all
        AL,,f

  - name: enrollment_with_no_end_is_still_open
    model: stg_enrollment
    overrides:
      macros:
        input_table: |
          select *, null as start_date, null as has_part_a, null as has_part_b, null as has_part_c,
              null as has_other_primary_payer, null as has_esrd, null as original_reason, null as source_file,
              null as source_row
          from (values
              ('a', date '2016-06-30'),
              ('b', null)
          ) as given (patient_id, end_date)
    given: []
    expect:
      format: csv
      rows: |
        patient_id,end_date
        a,2016-06-30
        b,9000-01-01

  - name: a_ccn_regains_one_leading_zero_and_no_more
    model: stg_published_values
    overrides:
      macros:
        input_table: |
          select *, null as kind, null as year, null as period, null as measure_id, null as text_value,
              null as number_value, null as date_value, null as source_file, null as source_row
          from (values
              ('a', '12500'),
              ('b', '12500.0'),
              ('c', '2500'),
              ('d', '102500'),
              ('e', '01230f'),
              ('f', '01250')
          ) as given (field, ccn)
    given: []
    expect:
      format: csv
      rows: |
        field,ccn
        a,012500
        b,012500
        c,2500
        d,102500
        e,01230F
        f,01250

  - name: a_setting_is_a_number_with_or_without_a_percent_sign_or_else_a_word
    model: stg_qip_rules
    overrides:
      macros:
        input_table: |
          select *, null as payment_year, null as source_file, null as source_row
          from (values
              ('Fistula', 'Benchmark', '79.6%'),
              ('fistula', 'weight', '0'),
              ('SRR', 'scoring', ' Given ')
          ) as given (item, setting, value)
    given: []
    expect:
      format: csv
      rows: |
        item,setting,value,number_value
        fistula,benchmark,79.6%,79.6
        fistula,weight,0,0
        srr,scoring,given,

  - name: a_supplied_result_under_a_linked_number_goes_to_its_facility
    model: stg_measure_results
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as measure_id, null as year, null as numerator, null as denominator, null as rate,
              null as units, null as score, null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_lab_result_under_a_linked_number_goes_to_its_facility
    model: stg_lab_results
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as test, null as collected_date, null as value, null as source_file,
              null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_screening_under_a_linked_number_goes_to_its_facility
    model: stg_screenings
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as screening, null as screening_date, null as reported_date,
              null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_blood_culture_under_a_linked_number_goes_to_its_facility
    model: stg_blood_cultures
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as collected_date, null as is_positive, null as hospital_admit_date,
              null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: an_infection_report_under_a_linked_number_goes_to_its_facility
    model: stg_infection_reports
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as year, null as months_reported, null as ratio, null as observed, null as predicted,
              null as patients, null as has_exception, null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_vaccination_report_under_a_linked_number_goes_to_its_facility
    model: stg_vaccination_reports
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as year, null as submitted_date, null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_cahps_survey_under_a_linked_number_goes_to_its_facility
    model: stg_cahps_surveys
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as year, null as surveys_administered, null as completed_surveys,
              null as attested_ineligible, null as nephrologist_communication, null as quality_of_care,
              null as providing_information, null as nephrologist_rating, null as staff_rating,
              null as facility_rating, null as source_file, null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_medical_evidence_form_under_a_linked_number_goes_to_its_facility
    model: stg_medical_evidence
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as form_date, null as dialysis_start_date,
              null as physician_signature_date, null as return_to_dialysis_date, null as training_start_date,
              null as transplant_date, null as primary_cause, null as height_cm, null as weight_kg,
              null as has_alcohol_dependence, null as has_atherosclerotic_heart_disease,
              null as has_cerebrovascular_disease, null as has_copd, null as has_heart_failure, null as has_diabetes,
              null as has_diabetes_on_insulin, null as has_drug_dependence, null as has_inability_to_ambulate,
              null as has_inability_to_transfer, null as has_cancer, null as has_other_cardiac_disease,
              null as has_peripheral_vascular_disease, null as has_tobacco_use, null as source_file,
              null as source_row
          from (values
              ('10001'),
              ('12600')
          ) as given (ccn)
    given:
      - *linked_number
    expect:
      format: csv
      rows: |
        ccn
        012500
        012600

  - name: a_trigger_is_the_stone_measures_by_default_and_its_code_takes_the_form_of_its_type
    model: stg_triggers
    overrides:
      macros:
        input_table: |
          select *, null as source_file, null as source_row
          from (values
              (null, 'HCPCS', '918'),
              ('Knee', 'DRG', '3'),
              ('', 'Place of Service', '2'),
              (null, 'diagnosis', 'n20.0')
          ) as given (measure_id, code_type, code)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,code_type,code
        stone,hcpcs,00918
        knee,drg,003
        stone,place_of_service,02
        stone,diagnosis,N200

  - name: an_exclusion_is_the_stone_measures_and_looks_at_history_by_default
    model: stg_exclusions
    overrides:
      macros:
        input_table: |
          select *, null as name, null as first_day, null as last_day, null as source_file, null as source_row
          from (values
              (null, 'diagnosis', 'n20.0', null),
              ('Knee', 'hcpcs', '918', 'Trigger')
          ) as given (measure_id, code_type, code, scope)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,code,scope
        stone,N200,history
        knee,00918,trigger

  - name: a_risk_adjustor_is_the_stone_measures_and_looks_at_history_by_default
    model: stg_ra
    overrides:
      macros:
        input_table: |
          select *, null as name, null as first_day, null as last_day, null as source_file, null as source_row
          from (values
              (null, 'diagnosis', 'n20.0', null),
              ('Knee', 'hcpcs', '918', 'Trigger')
          ) as given (measure_id, code_type, code, scope)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,code,scope
        stone,N200,history
        knee,00918,trigger

  - name: an_attribution_code_is_the_stone_measures_by_default_and_has_two_characters
    model: stg_attribution
    overrides:
      macros:
        input_table: |
          select *, null as role, null as source_file, null as source_row
          from (values
              (null, '2'),
              ('Knee', 'as')
          ) as given (measure_id, code)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,code
        stone,02
        knee,AS

  - name: a_sub_group_is_the_stone_measures_by_default_and_its_code_has_five_characters
    model: stg_sub_groups_details
    overrides:
      macros:
        input_table: |
          select *, null as sub_group, null as source_file, null as source_row
          from (values
              (null, '50590.0', 'n20.0'),
              ('Knee', '1402', null)
          ) as given (measure_id, code, diagnosis)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,code,diagnosis
        stone,50590,N200
        knee,01402,

  - name: an_assignment_rule_is_the_stone_measures_at_any_incidence_in_both_periods_by_default
    model: stg_service_assignment
    overrides:
      macros:
        input_table: |
          select *, null as rule_id, null as theme, null as category, null as service_code, null as diagnosis,
              null as within_days, null as source_file, null as source_row
          from (values
              (null, '918.0', null, null),
              ('Knee', '56.0', 'New', 'Post')
          ) as given (measure_id, detail_code, incidence, period)
    given: []
    expect:
      format: csv
      rows: |
        measure_id,detail_code,incidence,period
        stone,918,any,both
        knee,560,new,post

  - name: a_range_of_codes_with_no_last_code_is_its_first_code_alone
    model: stg_service_groups
    overrides:
      macros:
        input_table: |
          select *, null as service_code, null as source_file, null as source_row
          from (values
              ('hcpcs', '918', null),
              ('drg', '3', '14')
          ) as given (code_type, first_code, last_code)
    given: []
    expect:
      format: csv
      rows: |
        first_code,last_code
        00918,00918
        003,014

  - name: a_request_for_payment_is_no_refusal_and_a_bill_for_a_denial_is_one
    model: stg_claim_marks
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,claim_type,bill_type,non_payment_reason
          requested,inpatient,111,P
          ownership,carrier,,P
          exhausted,inpatient,111,B
          for_denial,inpatient,111,
          not_necessary,inpatient,111,
          paid_by_another,inpatient,111,
      - input: ref('billing_codes')
      - input: ref('stg_claim_conditions')
        format: csv
        rows: |
          claim_id,condition_code
          for_denial,21
          not_necessary,C4
          paid_by_another,77
      - input: ref('stg_claim_line_versions')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,mark
        ownership,refused
        exhausted,refused
        for_denial,refused
        not_necessary,refused

  - name: a_bill_type_or_else_a_provider_number_shows_that_an_inpatient_claim_is_not_a_hospitals
    model: stg_claim_marks
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,claim_type,bill_type,ccn
          nonmedical,inpatient,411,011990
          hospice,inpatient,821,011500
          outpatient,inpatient,851,011300
          nursing_number,inpatient,,015000
          hospice_number,inpatient,,011799
          hospital_number,inpatient,,014499
          hospital_bill,inpatient,111,015000
      - input: ref('billing_codes')
      - input: ref('stg_claim_conditions')
        rows: []
      - input: ref('stg_claim_line_versions')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,mark
        nonmedical,not_a_hospital_stay
        hospice,not_a_hospital_stay
        outpatient,not_a_hospital_stay
        nursing_number,not_a_hospital_stay
        hospice_number,not_a_hospital_stay

  - name: an_unknown_status_and_a_tilde_are_no_code
    model: stg_claim_versions
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as patient_id, null as processed_date, null as original_claim_id, null as paid_amount,
              null as claim_type, null as drg, null as standardized_amount, null as qualifying_admit_date,
              null as is_final_action, null as is_medicare_advantage, null as ccn, null as bill_type, null as from_date,
              null as thru_date, null as admit_date, null as discharge_date, null as source_file, null as source_row
          from (values ('a', '0', '~', '~ '), ('b', '1', '00', 'b'))
              as given (claim_id, discharge_status, non_payment_reason, primary_payer)
    given:
      - input: ref('int_facility_lookup')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,discharge_status,non_payment_reason,primary_payer
        a,,,
        b,01,00,B

  - name: an_access_is_known_by_its_code_or_its_words_and_follows_its_facility
    description: Any access with a catheter in use is a catheter. An unknown word has no code.
    model: stg_vascular_accesses
    config: *with_facility_list
    overrides:
      macros:
        input_table: |
          select *, null as reported_date, null as source_file, null as source_row
          from (values
              ('a', '10001', '14.0'),
              ('b', '12600', 'AV Fistula, combined with a catheter'),
              ('c', '12600', 'Other/Unknown'),
              ('d', '12600', 'Shunt')
          ) as given (patient_id, ccn, access_type)
    given:
      - *linked_number
      - input: ref('access_types')
    expect:
      format: csv
      rows: |
        patient_id,ccn,access_code,access_kind
        a,012500,14,fistula
        b,012600,16,catheter
        c,012600,21,catheter
        d,012600,,

  - name: only_a_reports_two_effects_are_read_in_any_case
    model: stg_hrrp_report_coefficients
    overrides:
      macros:
        input_table: |
          select *, '010001' as ccn, null as fiscal_year, 'readm_hf' as measure_id, null as coefficient,
              null as source_file, null as source_row
          from (values (' hosp_effect'), ('Avg_Effect'), (' Renal Failure ')) as given (term)
    given: []
    expect:
      rows: [{term: HOSP_EFFECT}, {term: AVG_EFFECT}, {term: Renal Failure}]

  - name: a_discharges_indicators_lose_their_spaces_and_its_codes_take_their_forms
    model: stg_hrrp_report_discharges
    overrides:
      macros:
        input_table: |
          select *, '010001' as ccn, null as fiscal_year, 'readm_hf' as measure_id, null as report_row,
              null as id_number, null as discharge_date, null as is_readmitted, null as is_planned_readmission,
              null as readmission_date, diagnosis as readmission_diagnosis, null as is_same_hospital,
              null as source_file, null as source_row
          from (values
              ('0.0', 'i50.9', '1', '10002'),
              ('2, 5', 'I110', '03', '330001')
          ) as given (inclusion_indicator, diagnosis, discharge_destination, readmitting_ccn)
    given: []
    expect:
      format: csv
      rows: |
        inclusion_indicator,diagnosis,discharge_destination,readmitting_ccn
        0,I509,01,010002
        "2,5",I110,03,330001

  - name: a_benchmark_under_cms_id_or_none_is_the_stone_measures
    model: stg_mips_benchmarks
    overrides:
      macros:
        input_table: |
          select *, null as year, null as highest_score, null as case_minimum, null as source_file, null as source_row
          from (values (1, 'COST_RUSST_1'), (2, null), (3, 'Knee')) as given (points, measure_id)
    given: []
    expect:
      rows: [{points: 1, measure_id: stone}, {points: 2, measure_id: stone}, {points: 3, measure_id: knee}]

  - name: a_feedback_reports_tin_has_nine_digits_and_no_dash
    model: stg_mips_feedback
    overrides:
      macros:
        input_table: |
          select *, null as year, '1234567893' as npi, null as score, null as episodes, null as source_file,
              null as source_row
          from (values ('90-0000001', 'COST_RUSST_1'), ('1000002', 'Knee')) as given (tin, measure_id)
    given: []
    expect:
      rows: [{tin: "900000001", measure_id: stone}, {tin: "001000002", measure_id: knee}]
