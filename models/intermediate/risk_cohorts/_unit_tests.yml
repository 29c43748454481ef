version: 2

unit_tests:
  - name: two_spells_of_100_days_at_a_facility_are_one_smr_record_of_200
    description: The example in the Measures Manual v1.0, 2.15.2.6.
    model: int_risk_records
    given:
      - input: ref('int_risk_spans')
        format: csv
        rows: |
          measure_id,patient_id,ccn,year,esrd_start_date,start_date,end_date
          smr,p,1,2015,2014-06-01,2015-01-01,2015-04-10
          smr,p,2,2015,2014-06-01,2015-04-11,2015-09-22
          smr,p,1,2015,2014-06-01,2015-09-23,2015-12-31
      - input: ref('int_risk_events')
        rows: []
      - input: ref('esrd_durations')
    expect:
      format: csv
      rows: |
        ccn,duration,days_at_risk,events
        1,2,200,0
        2,2,165,0

  - name: shr_records_are_cut_at_6_months_and_1_2_3_and_5_years_of_esrd
    model: int_risk_records
    given:
      - input: ref('int_risk_spans')
        format: csv
        rows: |
          measure_id,patient_id,ccn,year,esrd_start_date,start_date,end_date
          shr,p,1,2015,2014-09-01,2015-01-01,2015-12-31
          shr,q,2,2015,2010-12-31,2015-01-01,2015-12-31
      - input: ref('int_risk_events')
        format: csv
        rows: |
          measure_id,patient_id,event_date,reason
          shr,p,2015-02-28,
          shr,p,2015-03-01,
          shr,p,2015-03-02,
          shr,p,2015-03-03,not_attributed
      - input: ref('esrd_durations')
    expect:
      format: csv
      rows: |
        ccn,duration,days_at_risk,events
        1,1,59,1
        1,2,184,2
        1,3,122,0
        2,5,364,0
        2,6,1,0

  - name: a_bmi_is_valid_from_10_or_for_a_child_5_to_under_70
    model: int_patient_risk_factors
    given:
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,sex,race
          p,1950-01-01,male,white
          q,1950-01-01,male,white
          r,2000-01-01,male,white
          s,1950-01-01,male,white
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id,primary_cause,height_cm,weight_kg,has_copd,has_diabetes_on_insulin
          p,,200,40,,
          q,,200,39,,
          r,,100,5,,
          s,,200,280,,
      - input: ref('int_esrd_starts')
        format: csv
        rows: |
          program,patient_id,esrd_start_date
          dfc,p,2010-01-01
          dfc,q,2010-01-01
          dfc,r,2010-01-01
          dfc,s,2010-01-01
      - input: ref('age_groups')
      - input: ref('ratio_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,bmi
        p,10
        q,
        r,5
        s,

  - name: a_missing_race_or_cause_is_other_and_leaves_only_age_and_sex_to_impute_from
    model: int_patient_risk_factors
    given:
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date,sex,race
          p,1950-01-01,female,black
          q,1950-01-01,male,
          r,1950-01-01,male,white
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id,primary_cause,height_cm,weight_kg,has_copd,has_diabetes_on_insulin
          p,diabetes,,,false,true
          q,hypertension,,,false,false
      - input: ref('int_esrd_starts')
        format: csv
        rows: |
          program,patient_id,esrd_start_date
          dfc,p,2010-01-01
          dfc,q,2010-01-01
          dfc,r,2010-01-01
          dfc,s,2010-01-01
      - input: ref('age_groups')
      - input: ref('ratio_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,race,is_cause_missing,is_comorbidity_missing,has_diabetes,has_any_comorbidity,narrow_group
        p,black,false,false,true,true,60_to_74 female black diabetes
        q,other,false,false,false,false,
        r,white,true,true,false,false,

  - name: diabetes_is_known_by_its_name_or_its_icd_code
    model: int_patient_risk_factors
    given:
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-01-01
          q,1950-01-01
          r,1950-01-01
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id,primary_cause
          p,e11.22
          q,25040
          r,i12.0
      - input: ref('int_esrd_starts')
        format: csv
        rows: |
          program,patient_id,esrd_start_date
          dfc,p,2015-01-01
          dfc,q,2015-01-01
          dfc,r,2015-01-01
      - input: ref('age_groups')
      - input: ref('ratio_rules')
      - input: ref('determination_rules')
    expect:
      format: csv
      rows: |
        patient_id,has_diabetic_esrd
        p,true
        q,true
        r,false

  - name: nursing_home_status_is_that_of_the_calendar_year_before
    model: int_nursing_home_years
    given:
      - input: ref('stg_nursing_home_stays')
        format: csv
        rows: |
          patient_id,start_date,end_date
          p,2015-12-31,2016-02-01
          q,2016-01-01,
          r,2014-03-01,2014-03-02
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          year
          2015
          2016
    expect:
      format: csv
      rows: |
        patient_id,year
        p,2016
        r,2015

  - name: comorbidities_come_from_institutional_claims_in_the_365_days_to_discharge
    model: int_discharge_comorbidities
    given:
      - input: ref('int_readmission_records')
        format: csv
        rows: |
          record_id,patient_id,discharge_date
          1,p,2015-12-31
      - input: ref('int_claim_codes')
        format: csv
        rows: |
          kind,patient_id,claim_type,thru_date,icd_version,code
          diagnosis,p,snf,2014-12-31,9,a
          diagnosis,p,snf,2014-12-30,9,b
          diagnosis,p,carrier,2015-06-01,9,c
          diagnosis,p,inpatient,2016-01-01,9,d
      - input: ref('condition_categories')
        format: csv
        rows: |
          icd_version,code,condition_category
          9,a,85
          9,b,111
          9,c,2
          9,d,79
      - input: ref('comorbidity_groups')
      - input: ref('ratio_rules')
    expect:
      format: csv
      rows: |
        comorbidity_group
        heart_failure
