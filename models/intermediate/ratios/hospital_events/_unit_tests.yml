version: 2

unit_tests:
  - name: acute_care_is_a_short_term_or_critical_access_hospital
    model: int_inpatient_claims
    given:
      - input: ref('billing_codes')
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_type,ccn
          inpatient,010001
          inpatient,010879
          inpatient,010880
          inpatient,011300
          inpatient,012000
          inpatient,013025
          inpatient,01S001
          snf,015000
    expect:
      format: csv
      rows: |
        ccn,is_acute_care
        010001,true
        010879,true
        010880,false
        011300,true
        012000,false
        013025,false
        01S001,false

  - name: claims_that_overlap_or_begin_within_a_day_are_one_admission
    model: int_admissions
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,discharge_date
          a,p,2016-01-01,2016-01-10
          b,p,2016-01-03,2016-01-04
          c,p,2016-01-11,2016-01-15
          d,p,2016-01-17,2016-01-18
    expect:
      format: csv
      rows: |
        admit_date,discharge_date
        2016-01-01,2016-01-15
        2016-01-17,2016-01-18

  - name: an_inpatient_claim_with_revenue_or_value_codes_for_blood_is_one_transfusion
    model: int_transfusions
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,discharge_date
          a,p,2016-01-01,2016-01-09
          b,p,2016-02-01,2016-02-09
          c,p,2016-03-01,2016-03-09
      - input: ref('stg_claims')
        rows: []
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,service_date,revenue_code,hcpcs_code
          a,2016-01-02,0381,
          a,2016-01-03,0391,
          c,2016-03-02,0383,
      - input: ref('stg_claim_values')
        format: csv
        rows: |
          claim_id,value_code
          a,37
          b,37
      - input: ref('int_listed_procedures')
        rows: []
      - input: ref('int_transplants')
        format: csv
        rows: |
          patient_id,transplant_date
          p,2016-02-09
      - input: ref('transfusion_codes')
    expect:
      format: csv
      rows: |
        claim_id,event_date,is_in_transplant_stay
        a,2016-01-01,false
        b,2016-02-01,true

  - name: each_inpatient_transfusion_procedure_is_an_event_once_a_day
    model: int_transfusions
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,discharge_date
          a,p,2016-01-01,2016-01-09
      - input: ref('stg_claims')
        rows: []
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,service_date,revenue_code,hcpcs_code
          a,2016-01-02,0381,
      - input: ref('stg_claim_values')
        rows: []
      - input: ref('int_listed_procedures')
        format: csv
        rows: |
          claim_id,sequence,code,procedure_date,list
          a,1,9904,2016-01-02,transfusion
          a,2,9904,2016-01-02,transfusion
          a,3,9904,2016-01-05,transfusion
      - input: ref('int_transplants')
        rows: []
      - input: ref('transfusion_codes')
    expect:
      format: csv
      rows: |
        claim_id,event_date,is_in_transplant_stay
        a,2016-01-02,false
        a,2016-01-05,false

  - name: outpatient_transfusion_codes_on_one_date_are_one_event
    model: int_transfusions
    given:
      - input: ref('int_inpatient_claims')
        rows: []
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type
          a,p,outpatient
          b,p,carrier
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,service_date,revenue_code,hcpcs_code
          a,2016-01-02,0390,P9016
          a,2016-01-02,0391,36430
          a,2016-01-09,0390,P9021
          b,2016-01-20,,36430
      - input: ref('stg_claim_values')
        rows: []
      - input: ref('int_listed_procedures')
        rows: []
      - input: ref('int_transplants')
        rows: []
      - input: ref('transfusion_codes')
    expect:
      format: csv
      rows: |
        claim_id,event_date,is_in_transplant_stay
        a,2016-01-02,false
        a,2016-01-09,false

  - name: an_always_planned_procedure_or_principal_diagnosis_is_planned
    model: int_hospital_stays
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,ccn,admit_date,discharge_date
          a,p,1,2016-01-01,2016-01-05
          b,q,1,2016-01-01,2016-01-05
          c,r,1,2016-01-01,2016-01-05
      - input: ref('int_listed_diagnoses')
        format: csv
        rows: |
          claim_id,list,is_principal
          a,acute,true
          b,always_planned,true
          c,always_planned,false
      - input: ref('int_listed_procedures')
        format: csv
        rows: |
          claim_id,list
          a,always_planned
    expect:
      format: csv
      rows: |
        claim_id,is_planned
        a,true
        b,true
        c,false

  - name: a_potentially_planned_procedure_is_unplanned_with_an_acute_principal_diagnosis
    model: int_hospital_stays
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,ccn,admit_date,discharge_date
          a,p,1,2016-01-01,2016-01-05
          b,q,1,2016-01-01,2016-01-05
          c,r,1,2016-01-01,2016-01-05
      - input: ref('int_listed_diagnoses')
        format: csv
        rows: |
          claim_id,list,is_principal
          a,acute,true
          b,acute,false
      - input: ref('int_listed_procedures')
        format: csv
        rows: |
          claim_id,list
          a,potentially_planned
          b,potentially_planned
    expect:
      format: csv
      rows: |
        claim_id,is_planned
        a,false
        b,true
        c,false

  - name: a_stay_billed_in_parts_is_named_by_its_last_claim
    model: int_hospital_stays
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,ccn,admit_date,discharge_date
          a,p,1,2016-01-01,2016-01-31
          b,p,1,2016-01-01,2016-02-10
      - input: ref('int_listed_diagnoses')
        rows: []
      - input: ref('int_listed_procedures')
        format: csv
        rows: |
          claim_id,list
          a,potentially_planned
    expect:
      format: csv
      rows: |
        claim_id,is_planned
        b,true

  - name: a_transfer_continues_an_episode_and_admissions_are_numbered_by_year
    model: int_acute_episodes
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,admit_date,discharge_date,is_acute_care
          a,p,1,2015-06-01,2015-06-05,true
          b,p,1,2016-01-01,2016-01-05,true
          c,p,2,2016-01-06,2016-01-09,true
          d,p,3,2016-01-09,2016-01-20,false
          e,p,1,2016-01-20,2016-01-25,true
          f,p,2,2016-01-27,2016-01-30,true
    expect:
      format: csv
      rows: |
        claim_id,opens_episode,closes_episode,admission_number
        a,true,true,1
        b,true,false,1
        c,false,true,1
        e,true,true,2
        f,true,true,3

  - name: a_readmission_is_unplanned_and_within_30_days
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,1,2016-03-01,01,true,
          b,q,1,2016-03-01,01,true,
          c,r,1,2016-03-01,01,true,
          d,s,1,2016-03-01,01,true,
      - input: ref('int_acute_episodes')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,is_planned,opens_episode
          x,p,2016-03-31,false,true
          y,q,2016-04-01,false,true
          z,r,2016-03-10,true,true
          w,r,2016-03-12,false,false
          d,s,2016-03-01,false,true
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-03-01,2016-12-31
          q,9,2016-01-01,2016-03-01
          r,9,2016-01-01,2016-12-31
          s,9,2016-01-01,2016-12-31
      - input: ref('int_deaths')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
          s,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,true,
        b,false,
        c,false,
        d,false,

  - name: a_discharge_with_a_readmission_within_3_days_is_excluded
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,1,2016-03-01,01,true,
          b,q,1,2016-03-01,01,true,
          c,r,1,2016-03-01,01,true,
      - input: ref('int_acute_episodes')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,is_planned,opens_episode
          x,p,2016-03-04,false,true
          y,q,2016-03-05,false,true
          z,r,2016-03-04,true,true
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-03-01,2016-12-31
          q,9,2016-01-01,2016-03-01
          r,9,2016-01-01,2016-12-31
      - input: ref('int_deaths')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,true,readmitted_within_3_days
        b,true,
        c,false,readmitted_within_3_days

  - name: a_death_within_30_days_excludes_a_discharge_with_no_readmission
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,1,2016-03-01,01,true,
          b,q,1,2016-03-01,01,true,
          c,r,1,2016-03-01,01,true,
          d,s,1,2016-03-01,01,true,
      - input: ref('int_acute_episodes')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,is_planned,opens_episode
          z,r,2016-03-20,false,true
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-03-01,2016-12-31
          q,9,2016-01-01,2016-03-01
          r,9,2016-01-01,2016-12-31
          s,9,2016-01-01,2016-03-02
      - input: ref('int_deaths')
        format: csv
        rows: |
          patient_id,death_date
          p,2016-03-31
          q,2016-04-01
          r,2016-03-25
          s,2016-03-02
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
          s,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,false,died_within_30_days
        b,false,
        c,true,
        d,false,died_within_30_days

  - name: death_in_hospital_leaving_against_advice_and_transfer_are_no_index_discharge
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,1,2016-03-01,20,true,
          b,q,1,2016-03-01,07,true,
          c,r,1,2016-03-01,02,true,
          d,s,1,2016-03-01,01,true,
      - input: ref('int_acute_episodes')
        rows: []
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-03-01,2016-12-31
          q,9,2016-01-01,2016-03-01
          r,9,2016-01-01,2016-12-31
          s,9,2016-01-01,2016-03-01
      - input: ref('int_deaths')
        format: csv
        rows: |
          patient_id,death_date
          s,2016-03-01
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
          s,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,false,died_in_hospital
        b,false,left_against_advice
        c,false,transferred
        d,false,died_in_hospital

  - name: cancer_hospitals_other_hospitals_and_three_kinds_of_treatment_are_excluded
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,050146,2016-03-01,01,true,
          b,q,1,2016-03-01,01,false,
          c,r,1,2016-03-01,01,true,psychiatric
      - input: ref('int_acute_episodes')
        rows: []
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-03-01,2016-12-31
          q,9,2016-01-01,2016-03-01
          r,9,2016-01-01,2016-12-31
      - input: ref('int_deaths')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,false,cancer_hospital
        b,false,not_an_acute_care_hospital
        c,false,psychiatric

  - name: a_discharge_after_the_twelfth_admission_or_off_dialysis_is_excluded
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care,excluded_treatment
          a,p,1,2016-03-01,01,true,
          b,q,1,2016-03-01,01,true,
          c,r,1,2016-03-01,01,true,
      - input: ref('int_acute_episodes')
        format: csv
        rows: |
          claim_id,admission_number,closes_episode
          a,12,true
          b,13,true
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-01-01,2016-12-31
          q,9,2016-01-01,2016-12-31
          r,9,2016-03-02,2016-12-31
      - input: ref('int_deaths')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,is_readmitted,reason
        a,false,
        b,false,after_twelfth_admission
        c,false,not_on_dialysis_at_discharge

  - name: a_death_counts_while_attributed_unless_from_street_drugs_or_an_unrelated_accident
    model: int_risk_events
    given:
      - input: ref('int_deaths')
        format: csv
        rows: |
          patient_id,death_date,has_excluded_cause
          p,2016-06-01,false
          q,2016-06-01,true
          r,2016-06-01,false
          s,2015-06-01,false
      - input: ref('int_admissions')
        rows: []
      - input: ref('int_transfusion_events')
        rows: []
      - input: ref('int_attributions')
        format: csv
        rows: |
          measure_id,patient_id,ccn,start_date,end_date
          smr,p,1,2016-01-01,2016-06-01
          smr,q,1,2016-01-01,2016-06-01
      - input: ref('int_risk_spans')
        format: csv
        rows: |
          measure_id,patient_id,start_date,end_date
          smr,p,2016-01-01,2016-06-01
          smr,q,2016-01-01,2016-06-01
      - input: ref('int_medicare_spans')
        rows: []
      - input: ref('int_strr_medicare_spans')
        rows: []
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,start_date,end_date
          smr,2016-01-01,2016-12-31
      - input: ref('stg_patients')
        rows: []
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,reason
        p,
        q,excluded_cause_of_death
        r,not_attributed
        s,outside_the_years_measured

  - name: a_transfusion_out_of_risk_time_says_why
    description: The STrR is for adults, and r turns 18 on the day.
    model: int_risk_events
    given:
      - input: ref('int_deaths')
        rows: []
      - input: ref('int_admissions')
        rows: []
      - input: ref('int_transfusion_events')
        format: csv
        rows: |
          patient_id,event_date,is_in_transplant_stay
          p,2016-06-01,true
          q,2016-06-01,false
          r,2016-06-01,false
          s,2016-06-01,false
      - input: ref('int_attributions')
        format: csv
        rows: |
          measure_id,patient_id,ccn,start_date,end_date
          strr,q,1,2016-01-01,2016-12-31
          strr,r,1,2016-01-01,2016-12-31
          strr,s,1,2016-01-01,2016-12-31
      - input: ref('int_risk_spans')
        rows: []
      - input: ref('int_medicare_spans')
        format: csv
        rows: |
          patient_id,start_date,end_date
          q,2016-01-01,2016-12-31
          r,2016-01-01,2016-12-31
          s,2016-01-01,2016-05-31
      - input: ref('int_strr_medicare_spans')
        format: csv
        rows: |
          patient_id,start_date,end_date
          q,2016-01-01,2016-12-31
          r,2016-01-01,2016-12-31
          s,2016-01-01,2016-05-31
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,start_date,end_date
          strr,2016-01-01,2016-12-31
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          q,1998-06-02
          r,1998-06-01
          s,1950-01-01
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,reason
        p,transplant_stay
        q,too_young
        r,excluded_comorbidity
        s,not_a_medicare_month

  - name: a_refused_or_medicare_advantage_stay_is_no_stay
    model: int_inpatient_claims
    given:
      - input: ref('billing_codes')
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,claim_type,paid_amount,mark
          a,inpatient,0,refused
          b,inpatient,90,medicare_advantage
          c,inpatient,0,
    expect:
      format: csv
      rows: |
        claim_id
        c

  - name: a_transfusion_that_several_bills_of_a_stay_repeat_counts_once
    model: int_transfusions
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,discharge_date
          a,p,2016-01-01,2016-01-31
          b,p,2016-01-01,2016-02-09
          c,q,2016-01-01,2016-01-31
          d,q,2016-01-01,2016-02-09
          e,r,2016-01-01,2016-01-31
          f,r,2016-01-01,2016-02-09
          g,s,2016-01-01,2016-01-09
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,mark
          h,s,outpatient,acute_kidney_injury
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,revenue_code,hcpcs_code
          a,0390,
          c,0390,
          d,0390,
          h,,36430
      - input: ref('stg_claim_values')
        format: csv
        rows: |
          claim_id,value_code,amount
          g,37,0
      - input: ref('int_listed_procedures')
        format: csv
        rows: |
          claim_id,sequence,code,procedure_date,list
          a,1,9904,2016-01-05,transfusion
          a,2,9904,,transfusion
          b,1,9904,2016-01-05,transfusion
          b,2,9904,2016-02-02,transfusion
          e,1,9904,,transfusion
          f,3,9904,,transfusion
      - input: ref('int_transplants')
        rows: []
      - input: ref('transfusion_codes')
    expect:
      format: csv
      rows: |
        patient_id,event_date
        p,2016-01-05
        p,2016-02-02
        q,2016-01-01
        r,2016-01-01

  - name: a_late_charge_does_not_say_how_a_stay_ended
    model: int_hospital_stays
    given:
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,patient_id,admit_date,discharge_date,discharge_status,is_late_charge
          a,p,2016-01-01,2016-01-05,07,false
          b,p,2016-01-01,2016-01-05,,true
      - input: ref('int_listed_diagnoses')
        rows: []
      - input: ref('int_listed_procedures')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,discharge_status
        a,07

  - name: from_2017_a_stay_or_a_day_gives_one_transfusion
    description: b and c bill one stay, and the outpatient claim e shares its day with d.
    model: int_transfusion_events
    given:
      - input: ref('int_transfusions')
        format: csv
        rows: |
          patient_id,claim_id,event_date,is_in_transplant_stay
          p,a,2016-03-01,false
          p,a,2016-03-02,false
          p,b,2017-03-02,false
          p,b,2017-03-03,false
          p,c,2017-03-20,false
          q,d,2017-05-01,false
      - input: ref('int_inpatient_claims')
        format: csv
        rows: |
          claim_id,ccn,admit_date
          a,1,2016-03-01
          b,1,2017-03-01
          c,1,2017-03-01
          d,1,2017-05-01
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,thru_date
          e,q,outpatient,2017-05-01,2017-05-01
      - input: ref('stg_claim_lines')
        rows: []
      - input: ref('stg_claim_values')
        format: csv
        rows: |
          claim_id,value_code
          e,37
      - input: ref('transfusion_codes')
      - input: ref('transfusion_rules')
    expect:
      format: csv
      rows: |
        claim_id,event_date
        a,2016-03-01
        a,2016-03-02
        b,2017-03-02
        d,2017-05-01

  - name: from_2017_an_outpatient_transfusion_needs_a_value_code_or_both_other_codes
    model: int_transfusion_events
    given:
      - input: ref('int_transfusions')
        format: csv
        rows: |
          patient_id,claim_id,event_date
          p,a,2017-01-05
      - input: ref('int_inpatient_claims')
        rows: []
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,from_date,thru_date
          a,p,outpatient,2017-01-01,2017-01-31
          b,p,outpatient,2017-02-01,2017-02-28
          c,p,outpatient,2017-03-01,2017-03-31
          d,p,outpatient,2017-04-01,2017-04-30
          e,p,outpatient,2016-04-01,2016-04-30
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,service_date,revenue_code,hcpcs_code
          a,2017-01-05,0821,P9016
          b,2017-02-05,0391,
          c,2017-03-05,0390,P9016
          c,2017-03-09,0390,P9016
      - input: ref('stg_claim_values')
        format: csv
        rows: |
          claim_id,value_code
          d,37
          e,37
      - input: ref('transfusion_codes')
      - input: ref('transfusion_rules')
    expect:
      format: csv
      rows: |
        claim_id,event_date
        c,2017-03-05
        d,2017-04-01

  - name: an_interim_bill_with_no_status_leaves_the_patient_in_hospital
    model: int_inpatient_claims
    given:
      - input: ref('stg_claims')
        format: csv
        rows: |
          claim_id,claim_type,bill_type,discharge_status
          first,inpatient,112,
          continuing,inpatient,113,
          last,inpatient,114,
          died,inpatient,112,20
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,discharge_status
        first,30
        continuing,30
        last,
        died,20

  - name: a_discharge_to_a_federal_cancer_or_childrens_hospital_is_a_transfer
    model: int_index_discharges
    given:
      - input: ref('int_hospital_stays')
        format: csv
        rows: |
          claim_id,patient_id,hospital_ccn,discharge_date,discharge_status,is_acute_care
          43,p,1,2016-03-01,43,true
          85,p,1,2016-03-01,85,true
          88,p,1,2016-03-01,88,true
          62,p,1,2016-03-01,62,true
          81,p,1,2016-03-01,81,true
      - input: ref('int_acute_episodes')
        rows: []
      - input: ref('int_treatment_spells')
        format: csv
        rows: |
          patient_id,ccn,start_date,end_date
          p,9,2016-01-01,2016-12-31
      - input: ref('int_deaths')
        rows: []
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year,start_date,end_date
          srr,2016,2016-01-01,2016-12-31
      - input: ref('cancer_hospitals')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        claim_id,reason
        43,transferred
        85,transferred
        88,transferred
        62,
        81,
