version: 2

unit_tests:
  - name: a_usrds_number_is_a_ccn_only_by_a_crosswalk_that_gives_just_one
    model: stg_usrds__facilities
    given:
      - input: ref('base_usrds_treatments')
        format: csv
        rows: |
          patient_id,provider_number
          a,1
          b,.
          c,
      - input: ref('base_usrds_clinical')
        format: csv
        rows: |
          provider_number
          1
          2
          102500
      - input: ref('base_usrds_forms')
        format: csv
        rows: |
          provider_number
          3
      - input: ref('base_usrds_crosswalk')
        format: csv
        rows: |
          provider_number,ccn
          1,012500
          1,12500
          2,022500
          2,022501
          3,
          4,042500
    expect:
      format: csv
      rows: |
        provider_number,ccn,ccns
        1,012500,1
        2,USRDS-2,2
        3,USRDS-3,0
        102500,USRDS-102500,0

  - name: a_usrds_code_that_is_not_known_goes_on_as_it_is
    model: stg_usrds__patients
    given:
      - input: ref('base_usrds_patients')
        format: csv
        rows: |
          patient_id,race,ethnicity
          a,4,Y
          b,,n
          c,,U
          d,,1
    expect:
      format: csv
      rows: |
        patient_id,race,ethnicity
        a,4,hispanic
        b,,non_hispanic
        c,,unknown
        d,,1

  - name: a_treatment_code_is_dialysis_or_a_stop_or_unknown
    model: stg_usrds__periods
    given:
      - input: ref('base_usrds_treatments')
        format: csv
        rows: |
          patient_id,provider_number,treatment
          a,1,2
          b,1,3
          c,1,7
          d,,9
          e,1,a
          f,1,T
          g,1,Q
          h,1,
      - input: ref('stg_usrds__facilities')
        format: csv
        rows: |
          provider_number,ccn
          1,012500
    expect:
      format: csv
      rows: |
        patient_id,ccn,is_dialysis,modality,stop_reason
        a,012500,true,in_center_hd,
        b,012500,true,home_hd,
        c,012500,true,pd,
        d,,true,other_pd,
        e,012500,true,,
        f,012500,false,,transplant
        g,012500,false,,
        h,012500,false,,

  - name: the_next_days_period_says_why_a_stay_ended
    model: stg_usrds__stays
    given:
      - input: ref('stg_usrds__periods')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date,start_day,death,is_dialysis,stop_reason
          a,X,2024-01-01,2024-01-31,1,0,true,
          a,X,2024-02-01,2024-02-29,32,0,true,
          a,Y,2024-03-01,2024-03-31,61,0,true,
          a,Z,2024-04-01,,92,0,false,transplant
          b,X,2024-01-01,2024-01-31,9,1,true,
          c,X,2024-01-01,2024-01-31,9,0,true,
          c,,2024-02-01,2024-02-29,40,0,false,recovery
          c,,2024-03-01,,69,0,true,
      - input: ref('base_usrds_forms')
        format: csv
        rows: |
          patient_id
          z
    expect:
      format: csv
      rows: |
        patient_id,ccn,admit_date,discharge_date,admit_reason,discharge_reason
        a,X,2024-01-01,2024-01-31,new_patient,
        a,X,2024-02-01,2024-02-29,,transfer
        a,Y,2024-03-01,2024-04-01,,transplant
        b,X,2024-01-01,2024-01-31,,death
        c,X,2024-01-01,2024-01-31,,recovery

  - name: the_latest_forms_sessions_stand_in_for_in_center_stays_only
    model: stg_usrds__stays
    given:
      - input: ref('stg_usrds__periods')
        format: csv
        rows: |
          patient_id,ccn,is_dialysis,modality
          a,X,true,in_center_hd
          a,X,true,home_hd
          b,X,true,in_center_hd
      - input: ref('base_usrds_forms')
        format: csv
        rows: |
          patient_id,form_date,sessions_per_week
          a,2010-01-01,4
          a,2020-01-01,3
          a,2021-01-01,
    expect:
      format: csv
      rows: |
        patient_id,modality,sessions_per_week,sessions_are_estimated
        a,in_center_hd,3,true
        a,home_hd,,false
        b,in_center_hd,,false

  - name: a_report_month_is_read_in_either_order_or_not_at_all
    model: stg_usrds__months
    given:
      - input: ref('base_usrds_clinical')
        format: csv
        rows: |
          patient_id,provider_number,report_month
          a,1,202012
          b,1,122020
          c,1,12020
          d,,202013
          e,1,JAN20
      - input: ref('stg_usrds__facilities')
        format: csv
        rows: |
          provider_number,ccn
          1,012500
    expect:
      format: csv
      rows: |
        patient_id,ccn,month
        a,012500,2020-12-01
        b,012500,2020-12-01
        c,012500,2020-01-01
        d,,
        e,012500,

  - name: each_value_of_a_month_is_a_lab_result
    model: stg_usrds__lab_results
    given:
      - input: ref('stg_usrds__months')
        format: csv
        rows: |
          patient_id,ccn,month,ktv_hd,ktv_pd,calcium,phosphorus
          a,X,2024-01-01,1.3,,9.5,
          b,X,2024-01-01,,1.9,,5
          c,,2024-01-01,1.3,,,
    expect:
      format: csv
      rows: |
        patient_id,test,collected_date,value
        a,ktv_hd,2024-01-01,1.3
        a,calcium,2024-01-01,9.5
        b,ktv_pd,2024-01-01,1.9
        b,phosphorus,2024-01-01,5

  - name: a_month_with_no_access_is_no_report
    model: stg_usrds__accesses
    given:
      - input: ref('stg_usrds__months')
        format: csv
        rows: |
          patient_id,ccn,month,access_type
          a,X,2024-01-01,19
          b,X,2024-01-01,
    expect:
      format: csv
      rows: |
        patient_id,reported_date,access_type
        a,2024-01-01,19

  - name: a_listing_needs_a_patient_and_a_date
    model: stg_usrds__waitlistings
    given:
      - input: ref('base_usrds_waitlist')
        format: csv
        rows: |
          candidate_id,listed_date,removed_date,source_file
          a,2024-01-01,,ki
          b,2024-01-01,2024-06-01,ki
          ,2024-01-01,,ki
          c,,,ki
          d,2024-01-01,2024-12-31,kp
    expect:
      format: csv
      rows: |
        patient_id,removed_date,is_file_closed
        a,,false
        b,2024-06-01,false
        d,2024-12-31,true

  - name: each_row_of_tx_is_a_transplant
    model: stg_usrds__transplants
    given:
      - input: ref('base_usrds_transplants')
        format: csv
        rows: |
          patient_id,transplant_date,file_marker
          a,2010-01-01,1
          a,2024-01-01,
    expect:
      format: csv
      rows: |
        patient_id,transplant_date
        a,2010-01-01
        a,2024-01-01

  - name: a_comorbidity_is_y_or_n_and_any_box_shows_diabetes
    model: stg_usrds__forms
    given:
      - input: ref('base_usrds_forms')
        format: csv
        rows: |
          patient_id,provider_number,copd,diabetes_on_insulin,diabetes_on_tablets
          a,1,Y,N,Y
          b,,N,N,
          c,,U,,
          d,,2,,
      - input: ref('stg_usrds__facilities')
        format: csv
        rows: |
          provider_number,ccn
          1,012500
    expect:
      format: csv
      rows: |
        patient_id,ccn,has_copd,has_diabetes,has_unknown_code
        a,012500,true,true,false
        b,,false,false,false
        c,,,,false
        d,,,,true
