version: 2

unit_tests:
  - name: only_a_carrier_line_can_trigger_and_any_of_its_modifiers_counts
    model: int_trigger_lines
    given:
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,claim_type
          a,carrier
          b,outpatient
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,hcpcs_code,specialty,modifier_1,modifier_3
          a,1,50590,34,,
          a,2,50590,49,RT,55
          a,3,50590,34,AS,GY
          a,4,99213,34,,
          b,5,50590,34,,
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,hcpcs,50590
          s,eligible_specialty,34
          s,post_operative_modifier,55
          s,assistant_modifier,AS
          s,exclusion_modifier,GY
    expect:
      format: csv
      rows: |
        line_number,is_eligible,is_post_operative,is_assistant,is_excluded
        1,true,false,false,false
        2,false,true,false,false
        3,true,false,true,true

  - name: a_subsection_d_hospital_is_short_term_in_a_state_and_not_for_cancer
    model: int_episode_stays
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,admit_date,discharge_date,thru_date,drg
          a,a,inpatient,010879,,,,
          b,b,inpatient,011300,,,,
          c,c,inpatient,400001,,,,
          d,d,inpatient,050146,,,,
          e,e,inpatient,01S001,,,,
      - input: ref('cancer_hospitals')
    expect:
      format: csv
      rows: |
        stay_id,is_subsection_d
        a,true
        b,false
        c,false
        d,false
        e,false

  - name: interim_claims_make_one_stay_with_the_last_drg
    model: int_episode_stays
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,admit_date,discharge_date,thru_date,drg
          a,p,inpatient,010001,2020-01-01,2020-01-31,2020-01-31,690
          b,p,inpatient,010001,2020-01-01,2020-02-05,2020-02-05,668
      - input: ref('cancer_hospitals')
    expect:
      format: csv
      rows: |
        discharge_date,drg
        2020-02-05,668

  - name: a_federal_hospital_is_not_a_subsection_d_hospital
    model: int_episode_stays
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          patient_id,claim_id,claim_type,ccn
          p,a,inpatient,01014F
          q,b,inpatient,010879
      - input: ref('cancer_hospitals')
    expect:
      format: csv
      rows: |
        stay_id,is_subsection_d
        a,false
        b,true

  - name: the_days_costliest_paid_eligible_line_triggers
    model: int_episode_triggers
    given:
      - input: ref('int_trigger_lines')
        format: csv
        rows: |
          measure_id,patient_id,claim_id,line_number,expense_date,standardized_amount,is_eligible,is_post_operative
          s,p,a,1,2020-03-01,500,true,false
          s,p,b,1,2020-03-01,400,true,false
          s,p,c,1,2020-03-01,900,false,false
          s,p,d,1,2020-03-01,900,true,true
          s,p,e,1,2020-03-02,0,true,false
          s,p,f,1,2020-03-03,1,true,false
      - input: ref('int_episode_stays')
        rows: []
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,drg,668
    expect:
      format: csv
      rows: |
        claim_id,stay_id,reason
        a,,
        b,,not_highest_cost
        c,,ineligible_specialty
        d,,post_operative
        e,,no_payment
        f,,

  - name: in_the_first_relevant_stay_only_the_earliest_day_triggers
    model: int_episode_triggers
    given:
      - input: ref('int_trigger_lines')
        format: csv
        rows: |
          measure_id,patient_id,claim_id,line_number,expense_date,standardized_amount,is_eligible,is_post_operative
          s,p,a,1,2020-03-02,100,true,false
          s,p,b,1,2020-03-04,900,true,false
          s,q,c,1,2020-03-02,100,true,false
      - input: ref('int_episode_stays')
        format: csv
        rows: |
          patient_id,stay_id,admit_date,discharge_date,drg
          p,x,2020-03-01,2020-03-04,668
          p,y,2020-03-04,2020-03-09,668
          q,z,2020-03-01,2020-03-04,690
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,drg,668
    expect:
      format: csv
      rows: |
        claim_id,stay_id,reason
        a,x,
        b,x,later_in_stay
        c,,

  - name: the_window_runs_from_90_days_before_the_procedure_or_admission_to_30_after
    model: int_episodes
    given:
      - input: ref('int_episode_triggers')
        format: csv
        rows: |
          measure_id,claim_id,line_number,expense_date,hcpcs_code,stay_id
          s,a,1,2020-05-03,50590,
          s,b,1,2020-05-03,50590,x
      - input: ref('int_episode_stays')
        format: csv
        rows: |
          stay_id,admit_date,discharge_date
          x,2020-05-01,2020-05-05
      - input: ref('int_episode_measures')
        format: csv
        rows: |
          measure_id,pre_trigger_days,post_trigger_days,lookback_days
          s,90,30,120
      - input: ref('int_episode_sub_group_rules')
        format: csv
        rows: |
          measure_id,sub_group,code,diagnosis
          s,eswl,50590,
          s,special,50590,N13
      - input: ref('int_episode_claim_codes')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,trigger_date,start_date,end_date
        a,2020-05-03,2020-02-03,2020-06-02
        b,2020-05-01,2020-02-01,2020-05-31

  - name: the_trigger_code_and_then_its_diagnosis_give_the_sub_group
    model: int_episodes
    given:
      - input: ref('int_episode_triggers')
        format: csv
        rows: |
          measure_id,claim_id,line_number,expense_date,hcpcs_code,stay_id
          s,a,1,2020-05-03,50590,
          s,b,1,2020-05-03,50590,
          s,c,1,2020-05-03,50080,
      - input: ref('int_episode_stays')
        format: csv
        rows: |
          stay_id,admit_date,discharge_date
          x,2020-05-01,2020-05-05
      - input: ref('int_episode_measures')
        format: csv
        rows: |
          measure_id,pre_trigger_days,post_trigger_days,lookback_days
          s,90,30,120
      - input: ref('int_episode_sub_group_rules')
        format: csv
        rows: |
          measure_id,sub_group,code,diagnosis
          s,eswl,50590,
          s,special,50590,N13
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          claim_id,code_type,code
          b,diagnosis,N132
    expect:
      format: csv
      rows: |
        claim_id,sub_group
        a,eswl
        b,special
        c,

  - name: one_line_with_no_assistant_or_exclusion_modifier_makes_a_main_clinician
    model: int_episode_clinicians
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,trigger_date,trigger_end_date
          e,s,p,2020-03-01,2020-03-02
      - input: ref('int_trigger_lines')
        format: csv
        rows: |
          measure_id,patient_id,expense_date,tin,npi,standardized_amount,is_eligible,is_assistant,is_excluded
          s,p,2020-03-01,t,a,1,true,true,false
          s,p,2020-03-02,t,a,1,true,false,false
          s,p,2020-03-01,t,b,1,true,true,false
          s,p,2020-03-01,t,b,1,true,false,true
          s,p,2020-03-01,t,c,1,true,true,true
          s,p,2020-03-03,t,d,1,true,false,false
          s,p,2020-03-01,t,f,0,true,false,false
          s,p,2020-03-01,t,g,1,false,false,false
    expect:
      format: csv
      rows: |
        npi,role
        a,main
        b,assistant

  - name: a_condition_is_sought_in_the_120_days_before_the_trigger_unless_it_says_otherwise
    model: int_episode_conditions
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,trigger_date,expense_date,lookback_days,place_of_service,stay_id
          e,s,p,t,1,2020-05-01,2020-05-01,120,22,
      - input: ref('int_episode_condition_rules')
        format: csv
        rows: |
          measure_id,name,code_type,code,scope,first_day,last_day
          s,a,diagnosis,A,history,,
          s,b,diagnosis,B,history,,
          s,c,diagnosis,C,history,,
          s,d,diagnosis,C,history,0,30
          s,e,diagnosis,C,trigger,,
          s,f,diagnosis,A,trigger,,
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,x,,2020-01-02,diagnosis,A11
          p,y,,2020-01-01,diagnosis,B11
          p,t,,2020-05-01,diagnosis,C11
      - input: ref('int_episode_stays')
        rows: []
      - input: ref('int_episode_claims')
        rows: []
    expect:
      format: csv
      rows: |
        name
        a
        d
        e

  - name: a_procedure_within_a_stay_with_no_relevant_drg_is_in_an_unrelated_stay
    model: int_episode_conditions
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,trigger_date,expense_date,lookback_days,place_of_service,stay_id
          a,s,a,t,1,2020-05-01,2020-05-01,120,21,
          b,s,b,t,1,2020-05-01,2020-05-01,120,21,x
          c,s,c,t,1,2020-05-01,2020-05-01,120,22,
          d,s,d,t,1,2020-05-01,2020-05-01,120,22,
          e,s,e,t,1,2020-05-01,2020-05-01,120,22,
      - input: ref('int_episode_condition_rules')
        format: csv
        rows: |
          measure_id,name,code_type,code,scope,first_day,last_day
          s,u,unrelated_stay,,trigger,,
      - input: ref('int_episode_claim_codes')
        rows: []
      - input: ref('int_episode_stays')
        format: csv
        rows: |
          patient_id,stay_id,admit_date,discharge_date
          c,y,2020-04-30,2020-05-02
          d,z,2020-05-01,2020-05-03
          e,w,2020-04-29,2020-05-01
      - input: ref('int_episode_claims')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id
        a
        c

  - name: a_rule_on_the_trigger_reads_every_claim_of_its_stay_and_its_own_lines_place
    model: int_episode_conditions
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,stay_id,stay_ccn,trigger_date
          e,s,p,a,1,y,h,2020-05-01
      - input: ref('int_episode_condition_rules')
        format: csv
        rows: |
          measure_id,purpose,name,code_type,code,scope
          s,exclusion,on_the_stay,diagnosis,N21,trigger
          s,exclusion,on_another_stay,diagnosis,N10,trigger
          s,adjustor,own_place,place_of_service,21,trigger
          s,adjustor,other_place,place_of_service,22,trigger
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,code_type,code
          p,x,,diagnosis,N210
          p,z,,diagnosis,N10
          p,a,1,place_of_service,21
          p,a,2,place_of_service,22
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,ccn,admit_date
          x,inpatient,h,2020-05-01
          z,inpatient,h,2020-05-09
      - input: ref('int_episode_stays')
        rows: []
    expect:
      format: csv
      rows: |
        name
        on_the_stay
        own_place

  - name: parts_a_and_b_must_cover_every_day_of_the_lookback_and_the_window
    model: int_episode_exclusions
    given:
      - input: ref('int_episode_other_payers')
        rows: []
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,start_date,end_date,is_in_setting,is_subsection_d,sub_group
          a,a,2020-01-02,2020-02-01,2020-05-31,true,,g
          b,b,2020-01-02,2020-02-01,2020-05-31,true,,g
      - input: ref('stg_enrollment')
        format: csv
        rows: |
          patient_id,start_date,end_date,has_part_a,has_part_b,has_part_c,has_other_primary_payer
          a,2020-01-02,2020-03-31,true,true,,
          a,2020-04-01,2020-05-31,true,true,,
          b,2020-01-02,2020-05-30,true,true,,
          b,2020-05-31,2020-12-31,true,false,,
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,death_date
          a,1950-01-01,
          b,1950-01-01,
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,role
          a,main
          b,main
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,reason
        b,not_in_parts_a_and_b

  - name: one_day_of_part_c_or_another_primary_payer_excludes
    model: int_episode_exclusions
    given:
      - input: ref('int_episode_other_payers')
        rows: []
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,start_date,end_date,is_in_setting,is_subsection_d,sub_group
          a,a,2020-01-02,2020-02-01,2020-05-31,true,,g
          b,b,2020-01-02,2020-02-01,2020-05-31,true,,g
      - input: ref('stg_enrollment')
        format: csv
        rows: |
          patient_id,start_date,end_date,has_part_a,has_part_b,has_part_c,has_other_primary_payer
          a,2019-01-01,2021-01-01,true,true,,
          a,2019-01-01,2020-01-01,true,true,true,true
          b,2019-01-01,2021-01-01,true,true,,
          b,2019-01-01,2020-01-02,true,true,true,
          b,2020-05-31,2020-06-30,true,true,,true
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,death_date
          a,1950-01-01,
          b,1950-01-01,
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,role
          a,main
          b,main
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,reason
        b,in_part_c
        b,other_primary_payer

  - name: death_before_the_last_day_or_no_birth_date_excludes
    model: int_episode_exclusions
    given:
      - input: ref('int_episode_other_payers')
        rows: []
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,start_date,end_date,is_in_setting,is_subsection_d,sub_group
          a,a,2020-01-02,2020-02-01,2020-05-31,true,,g
          b,b,2020-01-02,2020-02-01,2020-05-31,true,,g
      - input: ref('stg_enrollment')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,death_date
          a,1950-01-01,2020-05-31
          b,,2020-05-30
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,role
          a,main
          b,main
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,reason
        b,no_birth_date
        b,died_before_episode_end

  - name: an_episode_needs_a_main_clinician_a_listed_setting_and_an_acute_hospital
    model: int_episode_exclusions
    given:
      - input: ref('int_episode_other_payers')
        rows: []
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,start_date,end_date,is_in_setting,is_subsection_d,sub_group
          a,a,2020-01-02,2020-02-01,2020-05-31,true,true,g
          b,b,2020-01-02,2020-02-01,2020-05-31,false,false,
      - input: ref('stg_enrollment')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,death_date
          a,1950-01-01,
          b,1950-01-01,
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,role
          a,main
          b,assistant
      - input: ref('int_episode_conditions')
        format: csv
        rows: |
          episode_id,purpose,name
          a,adjustor,x
          b,exclusion,bladder
    expect:
      format: csv
      rows: |
        episode_id,reason
        b,no_main_clinician
        b,other_place_of_service
        b,not_acute_hospital
        b,no_sub_group
        b,bladder

  - name: parts_a_and_b_may_be_on_separate_spans
    model: int_episode_exclusions
    given:
      - input: ref('int_episode_other_payers')
        rows: []
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,start_date,end_date,sub_group
          e,p,2020-01-01,2020-02-01,2020-06-01,all
          f,q,2020-01-01,2020-02-01,2020-06-01,all
      - input: ref('stg_enrollment')
        format: csv
        rows: |
          patient_id,start_date,end_date,has_part_a,has_part_b
          p,2015-01-01,2020-06-01,true,false
          p,2020-01-01,2021-01-01,false,true
          q,2015-01-01,2021-01-01,true,false
          q,2020-01-02,2021-01-01,false,true
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,role
          e,main
          f,main
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,reason
        f,not_in_parts_a_and_b

  - name: a_claim_or_a_line_can_name_another_primary_payer
    model: int_episode_other_payers
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,from_date,thru_date,primary_payer
          a,2016-01-01,2016-01-09,A
          b,2016-02-01,2016-02-09,
          c,2016-03-01,2016-03-09,M
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,service_date,primary_payer
          b,2016-02-03,W
          b,2016-02-04,C
          b,2016-02-05,
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        start_date,end_date
        2016-01-01,2016-01-09
        2016-02-03,2016-02-03

  - name: an_interim_bill_with_no_drg_takes_that_of_its_stay
    model: int_episode_claims
    given:
      - input: ref('episode_settings')
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,admit_date,thru_date,drg
          a,p,inpatient,2016-01-01,2016-01-31,
          b,p,inpatient,2016-01-01,2016-02-09,871
          c,p,inpatient,2016-03-01,2016-03-09,
      - input: ref('int_trigger_lines')
        rows: [{patient_id: p}]
    expect:
      format: csv
      rows: |
        claim_id,drg
        a,871
        b,871
        c,

  - name: a_code_takes_its_own_date_and_icd_version_or_else_its_claims
    description: Claim a ends on the last day of ICD-9 and b on the first of ICD-10. Claim c is no episode patient's.
    model: int_episode_claim_codes
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_date,thru_date,drg
          a,2015-09-28,2015-09-30,660
          b,2015-09-30,2015-10-01,
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,service_date,diagnosis_code,hcpcs_code,place_of_service
          b,1,2015-10-01,N201,50590,22
          b,2,,,74176,
      - input: ref('stg_claim_diagnoses')
        format: csv
        rows: |
          claim_id,code,icd_version
          a,5920,
          b,N200,
          b,5921,9
          c,N200,10
      - input: ref('stg_claim_procedures')
        format: csv
        rows: |
          claim_id,code,procedure_date
          a,560,2015-09-29
    expect:
      format: csv
      rows: |
        claim_id,line_number,code_type,code,service_date,icd_version
        a,,drg,660,2015-09-28,9
        a,,diagnosis,5920,2015-09-28,9
        a,,procedure,560,2015-09-29,9
        b,,diagnosis,N200,2015-09-30,10
        b,,diagnosis,5921,2015-09-30,9
        b,1,diagnosis,N201,2015-10-01,10
        b,1,hcpcs,50590,2015-10-01,10
        b,1,place_of_service,22,2015-10-01,10
        b,2,hcpcs,74176,2015-09-30,10

  - name: a_case_mix_code_is_no_hcpcs_code
    description: A5102 is both a rehabilitation case-mix code and a urinary drainage bottle.
    model: int_episode_claim_codes
    given:
      - input: ref('int_episode_claims')
        rows: [{claim_id: a}, {claim_id: b}]
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,revenue_code,hcpcs_code
          a,0024,A5102
          b,,A5102
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('stg_claim_procedures')
        rows: []
    expect:
      rows: [{claim_id: b, code: A5102}]

  - name: a_bill_type_that_two_settings_fit_is_one_claim_of_the_longer_code
    model: int_episode_claims
    given:
      - input: ref('episode_settings')
        format: csv
        rows: |
          field,code,setting
          bill_type,2,outpatient
          bill_type,21,snf
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,bill_type
          a,p,inpatient,211
          b,p,inpatient,221
      - input: ref('int_trigger_lines')
        rows: [{patient_id: p}]
    expect:
      rows: [{claim_id: a, claim_type: snf}, {claim_id: b, claim_type: outpatient}]

  - name: an_inpatient_claim_for_a_swing_bed_is_a_snfs_and_one_for_part_b_is_outpatient
    model: int_episode_claims
    given:
      - input: ref('episode_settings')
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,admit_date,from_date
          stay,p,inpatient,010001,111,2016-01-20,2016-02-01
          swing_bill,p,inpatient,010001,181,2016-01-20,2016-02-01
          swing_number,p,inpatient,01Z300,,2016-01-20,2016-02-01
          part_b,p,inpatient,010001,121,2016-01-20,2016-02-01
          critical_access,p,inpatient,011300,851,2016-01-20,2016-02-01
          home,p,inpatient,017000,329,2016-01-20,2016-02-01
          hospice,p,inpatient,011500,811,2016-01-20,2016-02-01
      - input: ref('int_trigger_lines')
        rows: [{patient_id: p}]
    expect:
      format: csv
      rows: |
        claim_id,claim_type,claim_date
        stay,inpatient,2016-01-20
        swing_bill,snf,2016-02-01
        swing_number,snf,2016-02-01
        part_b,outpatient,2016-02-01
        critical_access,outpatient,2016-02-01
        home,home_health,2016-02-01
        hospice,hospice,2016-02-01

  - name: only_a_hospitals_bill_has_a_drg_and_000_is_none
    model: int_episode_claims
    given:
      - input: ref('episode_settings')
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,admit_date,thru_date,drg
          a,p,inpatient,2016-01-01,2016-01-31,669
          b,p,inpatient,2016-01-01,2016-02-09,000
          c,p,snf,2016-02-09,2016-02-20,669
      - input: ref('int_trigger_lines')
        rows: [{patient_id: p}]
    expect:
      format: csv
      rows: |
        claim_id,drg
        a,669
        b,669
        c,
