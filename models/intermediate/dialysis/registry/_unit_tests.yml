version: 2

unit_tests:
  - name: a_year_is_measured_by_its_registry_rows_and_late_months_before_it_are_a_look_back
    description: Calcium and claims of 2016 make no year.
    model: int_registry_years
    given:
      - input: ref('stg_lab_results')
        format: csv
        rows: |
          test,collected_date
          calcium,2016-03-01
          calcium,2025-11-04
          ktv_hd,2026-01-05
          phosphorus,2026-10-01
      - input: ref('stg_vascular_accesses')
        format: csv
        rows: |
          reported_date
          2026-08-03
      - input: ref('stg_screenings')
        rows: []
      - input: ref('stg_waitlistings')
        rows: []
      - input: ref('stg_facility_stays')
        format: csv
        rows: |
          admit_date
          2015-01-01
      - input: ref('int_dialysis_claims')
        format: csv
        rows: |
          month
          2016-03-01
          2024-03-01
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        year,first_date,last_date,is_look_back
        2025,2025-11-01,2025-12-31,true
        2026,2026-01-01,2026-08-31,false

  - name: data_through_ends_the_last_year_and_later_rows_make_none
    model: int_registry_years
    overrides:
      vars: {data_through: '2026-06-15'}
    given:
      - input: ref('stg_lab_results')
        format: csv
        rows: |
          test,collected_date
          ktv_hd,2026-01-05
          ktv_hd,2026-09-05
          ktv_hd,2027-01-05
      - input: ref('stg_vascular_accesses')
        rows: []
      - input: ref('stg_screenings')
        rows: []
      - input: ref('stg_waitlistings')
        rows: []
      - input: ref('stg_facility_stays')
        rows: []
      - input: ref('int_dialysis_claims')
        rows: []
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        year,first_date,last_date
        2026,2026-01-01,2026-06-15

  - name: a_stay_ends_at_death_or_before_a_transplant_and_claims_place_only_a_patient_with_no_stay
    model: int_registry_stays
    given:
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-12-31,false
      - input: ref('stg_facility_stays')
        format: csv
        rows: |
          patient_id,ccn,admit_date
          died,1,2025-01-01
          grafted,1,2025-01-01
      - input: ref('int_dialysis_claims')
        format: csv
        rows: |
          claim_id,patient_id,ccn,from_date,thru_date,paid_amount
          a,died,2,2026-01-01,2026-01-31,1
          b,moved,1,2026-01-01,2026-01-31,1
          c,moved,1,2026-03-01,2026-03-31,1
          d,moved,2,2026-05-01,2026-05-03,1
          e,silent,1,2026-01-01,2026-01-31,1
          f,silent,1,2026-03-01,2026-03-31,1
          g,unpaid,1,2026-01-01,2026-01-31,0
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,death_date
          died,2026-03-10
      - input: ref('int_transplants')
        format: csv
        rows: |
          patient_id,transplant_date
          grafted,2020-01-01
          grafted,2026-03-10
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,ccn,start_date,end_date
        died,1,2025-01-01,2026-03-10
        grafted,1,2025-01-01,2026-03-09
        moved,1,2026-01-01,2026-04-30
        moved,2,2026-05-01,2026-05-03
        silent,1,2026-01-01,2027-03-31

  - name: a_month_is_the_facilitys_that_has_the_patient_on_every_day_and_admitted_them_last
    model: int_registry_months
    given:
      - input: ref('int_registry_stays')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date,modality
          whole,1,2026-01-01,2026-01-15,in_center_hd
          whole,1,2026-01-16,2026-01-31,home_hd
          whole,2,2026-01-10,2026-01-12,in_center_hd
          late,1,2026-01-02,2026-12-31,in_center_hd
          died,1,2026-01-01,2026-01-30,in_center_hd
          switched,1,2026-01-01,2026-01-15,in_center_hd
          switched,1,2026-01-16,2026-12-31,pd
          billed,1,2026-01-01,2026-12-31,
          unknown,1,2026-01-01,2026-12-31,
          shared,1,2026-01-01,2026-12-31,in_center_hd
          shared,2,2026-01-01,2026-12-31,in_center_hd
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-01-31,false
      - input: ref('int_claim_modalities')
        format: csv
        rows: |
          patient_id,ccn,month,claim_modality
          billed,1,2026-01-01,pd
          whole,1,2026-01-01,pd
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,death_date
          died,2026-01-30
      - input: ref('int_esrd_starts')
        rows: []
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,ccn,therapy,reason,last_day_reason
        whole,1,hd,,
        whole,2,hd,not_at_facility_all_month,discharged_before_month_end
        late,1,hd,not_at_facility_all_month,
        died,1,hd,died_before_month_end,died_before_month_end
        switched,1,changed,,
        billed,1,pd,,
        unknown,1,,,
        shared,1,hd,,
        shared,2,hd,attributed_elsewhere,attributed_elsewhere

  - name: hospice_limits_its_own_months_and_a_diagnosis_twelve
    model: int_limited_life_months
    given:
      - input: ref('stg_claim_lines')
        rows: []
      - input: ref('int_registry_months')
        format: csv
        rows: |
          patient_id,month
          cancer,2026-01-01
          cancer,2026-02-01
          hospice,2026-01-01
          hospice,2026-02-01
          other,2026-01-01
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,thru_date
          a,cancer,inpatient,2025-02-01,2025-02-01
          b,hospice,hospice,2026-01-20,2026-01-31
          c,other,inpatient,2026-01-01,2026-01-02
      - input: ref('stg_claim_diagnoses')
        format: csv
        rows: |
          claim_id,code,icd_version
          a,C7951,10
          c,G932,10
      - input: ref('life_expectancy_codes')
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,month
        cancer,2026-01-01
        hospice,2026-01-01

  - name: no_report_is_a_catheter_and_the_count_restarts_after_a_broken_month
    description: February has its own report beside another facility's later one, and March only another's.
    model: int_registry_access_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,age,therapy,reason
          1,p,2025-11-01,false,60,hd,
          1,p,2025-12-01,false,60,hd,
          1,p,2026-01-01,true,60,hd,
          1,p,2026-02-01,true,60,hd,
          1,p,2026-03-01,true,60,hd,
          1,p,2026-04-01,true,60,hd,not_at_facility_all_month
          1,p,2026-05-01,true,60,hd,
          1,p,2026-06-01,true,60,hd,
      - input: ref('stg_vascular_accesses')
        format: csv
        rows: |
          ccn,patient_id,reported_date,access_code,access_kind
          1,p,2025-11-05,19,catheter
          1,p,2025-12-05,21,catheter
          1,p,2026-02-01,19,catheter
          1,p,2026-02-05,14,fistula
          2,p,2026-02-20,19,catheter
          2,p,2026-03-20,16,catheter
          1,p,2026-05-05,19,catheter
          1,p,2026-06-05,17,graft
      - input: ref('int_limited_life_months')
        format: csv
        rows: |
          patient_id,month
          p,2026-05-01
          p,2026-06-01
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,month,access_code,catheter_months,reason
        p,2026-01-01,,3,
        p,2026-02-01,14,0,
        p,2026-03-01,16,1,
        p,2026-04-01,,0,not_at_facility_all_month
        p,2026-05-01,19,1,limited_life_expectancy
        p,2026-06-01,17,0,

  - name: pppw_takes_age_and_listing_on_the_last_day_and_leaves_out_nursing_homes_and_hospice
    model: int_registry_pppw_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,birth_date
          1,listed,2026-01-01,true,1951-02-01
          1,removed,2026-01-01,true,1970-01-01
          1,old,2026-01-01,true,1951-01-31
          1,home,2026-01-01,true,1970-01-01
          1,hospice,2026-01-01,true,1970-01-01
      - input: ref('stg_waitlistings')
        format: csv
        rows: |
          patient_id,listed_date,removed_date
          listed,2026-01-31,2026-02-01
          removed,2025-01-01,2026-01-31
      - input: ref('stg_nursing_home_stays')
        format: csv
        rows: |
          patient_id,start_date,end_date
          home,2025-12-01,2026-01-01
          listed,2025-12-01,2025-12-31
      - input: ref('stg_claims')
        format: csv
        rows: |
          patient_id,claim_type,from_date,thru_date
          hospice,hospice,2026-01-31,2026-02-10
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,reason,outcome
        listed,,waitlisted
        removed,,not_waitlisted
        old,aged_75_or_over,not_waitlisted
        home,in_nursing_home,not_waitlisted
        hospice,in_hospice,not_waitlisted

  - name: a_claim_is_of_another_frequency_at_four_a_week_or_two_and_a_short_one_is_never_infrequent
    description: Claim d's value has expired, and claim g was not paid.
    model: int_registry_ktv_claims
    given:
      - input: ref('int_claim_modalities')
        format: csv
        rows: |
          claim_id,month,from_date,claim_modality,claim_days,claim_hd_sessions
          a,2026-02-01,2026-02-01,in_center_hd,28,12
          b,2026-02-01,2026-02-01,in_center_hd,28,16
          c,2026-02-01,2026-02-01,in_center_hd,7,2
          d,2026-02-01,2026-02-01,in_center_hd,6,1
          e,2026-02-01,2026-02-01,in_center_hd,6,4
          f,2026-02-01,2026-02-01,in_center_hd,28,12
          g,2026-02-01,2026-02-01,in_center_hd,28,12
      - input: ref('int_dialysis_claims')
        format: csv
        rows: |
          claim_id,paid_amount
          a,1
          b,1
          c,1
          d,1
          e,1
          f,
          g,0
      - input: ref('int_ktv_claim_values')
        format: csv
        rows: |
          program,claim_id,ktv,is_expired,has_frequent_code
          dfc,a,1.3,false,false
          dfc,b,1.3,false,false
          dfc,c,1.3,false,false
          dfc,d,1.3,true,false
          dfc,e,1.3,false,false
          dfc,f,8.88,false,true
          dfc,g,1.3,false,false
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-12-31,false
      - input: ref('registry_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_other_frequency,ktv
        a,false,1.3
        b,true,1.3
        c,true,1.3
        d,false,
        e,true,1.3
        f,true,8.88

  - name: the_last_ktv_stands_while_it_is_valid_and_a_claim_replaces_one_that_is_missing_or_out_of_range
    model: int_registry_ktv_values
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,age,therapy,is_in_center
          1,last,2026-06-01,true,18,hd,false
          1,billed,2026-06-01,true,50,hd,false
          1,wild,2026-06-01,true,50,hd,false
          1,stale,2026-06-01,true,50,hd,false
          1,pd,2026-06-01,true,50,pd,false
          1,stale_pd,2026-06-01,true,50,pd,false
          1,child,2026-06-01,true,17,pd,false
          1,home_child,2026-06-01,true,17,hd,false
      - input: ref('stg_lab_results')
        format: csv
        rows: |
          patient_id,test,collected_date,value
          last,ktv_hd,2026-06-01,1.5
          last,ktv_hd,2026-06-30,1.19
          billed,ktv_hd,2026-06-05,5.01
          wild,ktv_hd,2026-06-05,5.01
          stale,ktv_hd,2026-05-31,1.5
          pd,ktv_pd,2026-03-01,1.7
          stale_pd,ktv_pd,2026-02-28,2
          child,ktv_pd,2026-01-01,1.7
      - input: ref('int_registry_ktv_claims')
        format: csv
        rows: |
          claim_id,patient_id,month,thru_date,therapy,ktv
          a,last,2026-06-01,2026-06-30,hd,1.5
          b,billed,2026-06-01,2026-06-15,hd,1.2
          c,billed,2026-06-01,2026-06-30,hd,9.99
      - input: ref('registry_ktv_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,measure_id,ktv,outcome
        last,ktv_adult_hd,1.19,ktv_below_target
        billed,ktv_adult_hd,1.2,ktv_meets_target
        wild,ktv_adult_hd,5.01,ktv_out_of_range
        stale,ktv_adult_hd,,ktv_not_reported
        pd,ktv_adult_pd,1.7,ktv_meets_target
        stale_pd,ktv_adult_pd,,ktv_not_reported
        child,ktv_pediatric_pd,1.7,ktv_below_target

  - name: hemodialysis_ktv_needs_day_91_and_three_sessions_a_week_by_the_stay_or_else_the_claims
    model: int_registry_ktv_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,age,therapy,esrd_days
          1,thrice,2026-06-01,true,50,hd,90
          1,new,2026-06-01,true,50,hd,89
          1,four,2026-06-01,true,50,hd,90
          1,visited,2026-06-01,true,50,hd,90
          1,billed,2026-06-01,true,50,hd,90
          1,unknown,2026-06-01,true,50,hd,90
          1,frequent,2026-06-01,true,50,hd,90
      - input: ref('int_registry_ktv_values')
        format: csv
        rows: |
          ccn,patient_id,month,measure_id,is_from_registry
          1,thrice,2026-06-01,ktv_adult_hd,true
          1,new,2026-06-01,ktv_adult_hd,true
          1,four,2026-06-01,ktv_adult_hd,true
          1,visited,2026-06-01,ktv_adult_hd,true
          1,billed,2026-06-01,ktv_adult_hd,true
          1,unknown,2026-06-01,ktv_adult_hd,true
          1,frequent,2026-06-01,ktv_adult_hd,false
      - input: ref('int_registry_stays')
        format: csv
        rows: |
          ccn,patient_id,start_date,end_date,sessions_per_week
          1,thrice,2026-01-01,2026-12-31,3
          2,thrice,2026-01-01,2026-12-31,4
          1,four,2026-01-01,2026-12-31,4
          2,visited,2026-01-01,2026-12-31,3
          1,frequent,2026-01-01,2026-12-31,3
      - input: ref('int_registry_ktv_claims')
        format: csv
        rows: |
          ccn,patient_id,month,therapy,is_other_frequency
          1,thrice,2026-06-01,hd,true
          1,billed,2026-06-01,hd,false
          1,frequent,2026-06-01,hd,true
      - input: ref('registry_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,reason
        thrice,
        new,esrd_under_90_days
        four,not_thrice_weekly
        visited,
        billed,
        unknown,frequency_unknown
        frequent,not_thrice_weekly

  - name: calcium_is_high_over_10_2_on_the_mean_of_three_months_last_values_or_with_none
    model: int_registry_calcium_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,birth_date,therapy,esrd_days
          1,level,2026-03-01,true,2008-01-01,changed,90
          1,high,2026-03-01,true,1970-01-01,pd,90
          1,none,2026-03-01,true,1970-01-01,hd,90
          1,young,2026-03-01,true,2008-01-02,hd,90
      - input: ref('stg_lab_results')
        format: csv
        rows: |
          patient_id,test,collected_date,value
          level,calcium,2026-01-02,12
          level,calcium,2026-01-20,10
          level,calcium,2026-03-05,10.4
          level,calcium,2026-03-06,20.1
          high,calcium,2026-02-05,9
          high,calcium,2026-02-05,10.21
          none,calcium,2025-12-31,9
      - input: ref('registry_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,average_calcium,reason,outcome
        level,10.2,,calcium_not_high
        high,10.21,,calcium_high
        none,,,calcium_not_reported
        young,,too_young,calcium_not_reported

  - name: depression_screening_counts_a_patient_of_90_days_once_in_their_last_whole_month
    model: int_registry_depression_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,is_over,birth_date
          1,p,2026-02-01,true,true,2014-10-31
          1,p,2026-03-01,true,true,2014-10-31
          1,late,2026-03-01,true,true,1970-01-01
          1,short,2026-03-01,true,true,1970-01-01
          1,child,2026-03-01,true,true,2014-11-01
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-12-31,false
      - input: ref('int_registry_stays')
        format: csv
        rows: |
          ccn,patient_id,start_date,end_date
          1,p,2025-01-01,2026-03-31
          1,late,2026-01-01,2026-03-31
          1,short,2026-01-02,2026-03-31
          1,child,2026-01-01,2026-03-31
      - input: ref('stg_screenings')
        format: csv
        rows: |
          ccn,patient_id,screening,screening_date,reported_date
          1,p,depression,2026-01-10,2027-01-31
          1,late,depression,2026-01-10,2027-02-01
      - input: ref('screening_periods')
    expect:
      format: csv
      rows: |
        patient_id,month,reason,outcome
        p,2026-02-01,counted_in_another_month,screened
        p,2026-03-01,,screened
        late,2026-03-01,,not_screened
        short,2026-03-01,too_few_days_at_facility,not_screened
        child,2026-03-01,too_young,not_screened

  - name: an_input_is_counted_for_the_patients_who_need_it_in_the_months_that_are_over
    model: int_registry_input_counts
    given:
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-02-15,false
      - input: ref('int_registry_months')
        rows: []
      - input: ref('int_registry_ktv_months')
        rows: []
      - input: ref('int_registry_calcium_months')
        rows: []
      - input: ref('int_registry_access_months')
        format: csv
        rows: |
          ccn,month,access_code,reason
          1,2026-01-01,14,
          1,2026-01-01,,
          1,2026-01-01,,too_young
          1,2026-02-01,,
      - input: ref('int_registry_pppw_months')
        rows: []
      - input: ref('int_registry_depression_months')
        rows: []
      - input: ref('stg_lab_results')
        rows: []
      - input: ref('stg_vascular_accesses')
        rows: []
    expect:
      format: csv
      rows: |
        input_name,month,exposure,found
        vascular_accesses,2026-01-01,2,1

  - name: reports_that_stop_early_in_a_year_under_way_are_lagging
    model: int_registry_missing_months
    given:
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-02-28,false
      - input: ref('int_registry_input_counts')
        format: csv
        rows: |
          input_name,ccn,month,exposure,found
          vascular_accesses,1,2026-01-01,20,20
          vascular_accesses,1,2026-02-01,20,0
          calcium_results,1,2026-01-01,20,0
      - input: ref('registry_inputs')
      - input: ref('coverage_rules')
      - input: ref('int_given_tables')
        rows: []
    expect:
      format: csv
      rows: |
        input_name,month,gap
        vascular_accesses,2026-02-01,lagging
        calcium_results,2026-01-01,absent

  - name: a_look_back_is_short_where_patients_came_before_the_first_report_or_all_stays_begin_with_the_year
    model: int_registry_look_backs
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured,esrd_days
          1,a,2025-12-01,false,500
          2,b,2025-12-01,false,500
          3,c,2026-01-01,true,0
      - input: ref('int_registry_input_counts')
        format: csv
        rows: |
          input_name,ccn,month
          vascular_accesses,1,2026-01-01
          vascular_accesses,2,2026-01-01
          vascular_accesses,3,2026-01-01
      - input: ref('stg_lab_results')
        rows: []
      - input: ref('stg_vascular_accesses')
        format: csv
        rows: |
          ccn,reported_date
          1,2026-01-05
          2,2025-12-05
          3,2026-01-05
      - input: ref('stg_facility_stays')
        rows: []
    expect:
      format: csv
      rows: |
        input_name,ccn
        earlier_accesses,1
        earlier_stays,3

  - name: an_absent_input_withholds_its_measures_and_a_short_look_back_only_marks_them
    model: int_registry_gaps
    given:
      - input: ref('stg_facility_stays')
        rows: []
      - input: ref('int_registry_months')
        rows: []
      - input: ref('int_registry_missing_months')
        format: csv
        rows: |
          input_name,ccn,month,gap
          vascular_accesses,1,2026-01-01,absent
      - input: ref('int_missing_months')
        format: csv
        rows: |
          input_name,ccn,month,gap
          dialysis_claims,1,2026-01-01,absent
      - input: ref('int_registry_look_backs')
        format: csv
        rows: |
          input_name,ccn,month
          earlier_accesses,2,2026-01-01
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-12-31,false
      - input: ref('registry_measure_inputs')
    expect:
      format: csv
      rows: |
        measure_id,ccn,gap,is_withheld
        catheter,1,absent,true
        standardized_fistula,1,absent,true
        catheter,2,short_look_back,false

  - name: a_month_counts_in_its_own_ktv_group_and_the_pooled_rate_and_a_catheter_from_its_third_month
    model: int_registry_patient_months
    given:
      - input: ref('int_registry_ktv_months')
        format: csv
        rows: |
          ccn,patient_id,month,measure_id,is_adult,therapy,outcome
          1,k,2026-01-01,ktv_adult_hd,true,hd,ktv_meets_target
      - input: ref('int_registry_access_months')
        format: csv
        rows: |
          ccn,patient_id,month,access_kind,catheter_months
          1,two,2026-01-01,catheter,2
          1,three,2026-01-01,,3
      - input: ref('int_registry_calcium_months')
        format: csv
        rows: |
          ccn,patient_id,month,outcome
          1,none,2026-01-01,calcium_not_reported
          1,lagging,2026-02-01,calcium_high
          1,under_way,2026-03-01,calcium_high
      - input: ref('int_registry_pppw_months')
        rows: []
      - input: ref('int_registry_depression_months')
        rows: []
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-03-15,false
      - input: ref('int_registry_missing_months')
        format: csv
        rows: |
          input_name,ccn,month,gap
          calcium_results,1,2026-02-01,lagging
      - input: ref('registry_ktv_rules')
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        measure_id,patient_id,in_numerator,reason,outcome
        ktv_adult_hd,k,true,,ktv_meets_target
        ktv_comprehensive,k,true,,ktv_meets_target
        ktv_adult_pd,k,false,other_modality,
        ktv_pediatric_hd,k,false,too_old,
        ktv_pediatric_pd,k,false,too_old,
        catheter,two,false,,catheter_under_three_months
        catheter,three,true,,catheter_three_months
        standardized_fistula,two,false,,catheter
        standardized_fistula,three,false,,no_access_report
        hypercalcemia,none,true,,calcium_not_reported
        hypercalcemia,lagging,false,input_missing,
        hypercalcemia,under_way,false,period_not_over,

  - name: a_rate_needs_its_input_a_year_of_its_own_and_enough_patients
    model: int_registry_results
    given:
      - input: ref('int_registry_patient_months')
        format: csv
        rows: |
          measure_id,ccn,patient_id,month,in_numerator,reason
          catheter,1,a,2026-01-01,true,
          catheter,1,a,2026-02-01,false,
          catheter,1,b,2026-01-01,false,
          catheter,2,c,2026-01-01,false,
          catheter,2,d,2026-01-01,false,too_young
          catheter,3,e,2026-01-01,false,
          catheter,1,a,2025-12-01,false,
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,last_date,is_look_back
          2025,2025-12-31,true
          2026,2026-06-30,false
      - input: ref('int_registry_gaps')
        format: csv
        rows: |
          measure_id,ccn,month,is_withheld
          catheter,3,2026-01-01,true
      - input: ref('esrd_measures')
        format: csv
        rows: |
          measure_id,min_units
          catheter,2
    expect:
      format: csv
      rows: |
        ccn,year,numerator,denominator,reason,projected_from
        1,2026,1,3,,2026-06-30
        2,2026,0,1,too_few_patients,2026-06-30
        3,2026,0,1,input_missing,2026-06-30
        1,2025,0,1,look_back_only,

  - name: todays_definitions_rule_a_measured_year_whose_payment_year_calls_for_them
    model: int_registry_ruled_years
    given:
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year
          2016
          2026
      - input: ref('int_qip_definitions')
        format: csv
        rows: |
          performance_year,program
          2016,qip
          2025,registry
          2026,registry
    expect:
      format: csv
      rows: |
        year
        2026

  - name: the_tasks_are_the_last_months_missing_reports_and_second_month_catheters
    model: int_registry_tasks
    given:
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,first_date,last_date,is_look_back
          2026,2026-01-01,2026-06-30,false
      - input: ref('int_registry_ktv_months')
        format: csv
        rows: |
          ccn,patient_id,month,measure_id,outcome
          1,a,2026-06-01,ktv_adult_hd,ktv_not_reported
          1,b,2026-05-01,ktv_adult_hd,ktv_not_reported
          1,c,2026-06-01,ktv_adult_hd,ktv_below_target
          2,x,2026-06-01,ktv_adult_hd,ktv_not_reported
      - input: ref('int_registry_calcium_months')
        format: csv
        rows: |
          ccn,patient_id,month,has_value_in_month,outcome
          1,d,2026-06-01,false,calcium_not_high
      - input: ref('int_registry_access_months')
        format: csv
        rows: |
          ccn,patient_id,month,access_code,catheter_months
          1,e,2026-06-01,,1
          1,f,2026-06-01,19,1
          1,g,2026-06-01,19,2
          1,h,2026-06-01,19,3
      - input: ref('int_registry_gaps')
        format: csv
        rows: |
          ccn,measure_id,month,is_withheld,gap
          2,ktv_adult_hd,2026-06-01,true,facility_missing
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,measure_id,outcome
        a,ktv_adult_hd,ktv_not_reported
        d,hypercalcemia,no_calcium
        e,catheter,no_access_report
        g,catheter,catheter_under_three_months

  - name: a_diagnosis_on_a_line_alone_limits_life_expectancy
    model: int_limited_life_months
    given:
      - input: ref('int_registry_months')
        format: csv
        rows: |
          patient_id,month
          cancer,2026-01-01
          other,2026-01-01
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,thru_date
          a,cancer,carrier,2025-06-01,2025-06-01
          b,other,carrier,2025-06-01,2025-06-01
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,diagnosis_code
          a,C7951
          b,G932
      - input: ref('life_expectancy_codes')
      - input: ref('registry_rules')
    expect:
      format: csv
      rows: |
        patient_id,month
        cancer,2026-01-01

  - name: estimated_sessions_mark_the_hemodialysis_ktv_of_their_months
    model: int_registry_gaps
    given:
      - input: ref('int_registry_missing_months')
        rows: []
      - input: ref('int_missing_months')
        rows: []
      - input: ref('int_registry_look_backs')
        rows: []
      - input: ref('int_registry_years')
        rows: []
      - input: ref('registry_measure_inputs')
      - input: ref('stg_facility_stays')
        format: csv
        rows: |
          ccn,patient_id,admit_date,discharge_date,sessions_are_estimated
          1,a,2025-01-01,2026-01-31,true
          1,a,2026-02-01,,false
          2,b,2025-01-01,,
      - input: ref('int_registry_months')
        format: csv
        rows: |
          ccn,patient_id,month,is_measured
          1,a,2025-12-01,false
          1,a,2026-01-01,true
          1,a,2026-02-01,true
          2,b,2026-01-01,true
    expect:
      format: csv
      rows: |
        measure_id,ccn,month,gap,is_withheld
        ktv_adult_hd,1,2026-01-01,estimated,false
        ktv_pediatric_hd,1,2026-01-01,estimated,false
        ktv_comprehensive,1,2026-01-01,estimated,false

  - name: a_rate_from_estimated_sessions_is_an_estimate
    model: int_registry_results
    given:
      - input: ref('int_registry_patient_months')
        format: csv
        rows: |
          measure_id,ccn,patient_id,month,in_numerator
          ktv_adult_hd,1,a,2026-01-01,true
          ktv_adult_hd,2,b,2026-01-01,true
          catheter,1,a,2026-01-01,true
      - input: ref('int_registry_years')
        format: csv
        rows: |
          year,last_date,is_look_back
          2026,2026-12-31,false
      - input: ref('int_registry_gaps')
        format: csv
        rows: |
          measure_id,ccn,month,gap,is_withheld
          ktv_adult_hd,1,2026-01-01,estimated,false
          ktv_adult_hd,2,2026-01-01,short_look_back,false
      - input: ref('esrd_measures')
        format: csv
        rows: |
          measure_id,min_units
          ktv_adult_hd,1
          catheter,1
    expect:
      format: csv
      rows: |
        measure_id,ccn,has_input_gap,is_estimate
        ktv_adult_hd,1,true,true
        ktv_adult_hd,2,true,false
        catheter,1,false,false
