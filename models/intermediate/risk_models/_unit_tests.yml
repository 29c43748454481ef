version: 2

unit_tests:
  - name: a_missing_value_takes_the_mean_of_the_narrowest_group_that_has_one
    model: int_patient_covariates
    given:
      - input: ref('int_patient_risk_factors')
        format: csv
        rows: |
          patient_id
          p
          q
          r
          s
      - input: ref('int_patient_values')
        format: csv
        rows: |
          patient_id,narrow_group,wide_group,variable,value
          p,n,w,comorbidity_index,4
          q,n,w,comorbidity_index,
          r,rare,w,comorbidity_index,
          s,,other,comorbidity_index,
      - input: ref('fitted_imputations')
        format: csv
        rows: |
          variable,group_key,mean
          comorbidity_index,n,1
          comorbidity_index,w,2
          comorbidity_index,all,3
    expect:
      format: csv
      rows: |
        patient_id,comorbidity_index
        p,4
        q,1
        r,2
        s,3

  - name: the_smrs_age_and_bmi_are_piecewise_and_interact_as_listed
    model: int_smr_covariates
    given:
      - input: ref('int_record_factors')
        format: csv
        rows: |
          measure_id,age,race,ethnicity,is_female,has_diabetic_esrd,esrd_months,duration_covariate,log_bmi
          smr,70,black,hispanic,true,true,6,esrd_6_to_12_months,0.25
    expect:
      format: csv
      rows: |
        covariate,value
        age_over_60,10
        age_over_60:race_black,10
        is_female,1
        has_diabetic_esrd,1
        log_bmi,0.25
        log_bmi_over_3_5,0.25
        race_black,1
        ethnicity_hispanic,1
        ethnicity_hispanic:non_white,1
        has_diabetic_esrd:race_black,1
        first_year:race_black,1
        first_year:is_female,1
        has_diabetic_esrd:is_female,1
        is_female:race_black,1

  - name: the_smr_pools_three_years_of_esrd_and_more
    model: int_smr_covariates
    given:
      - input: ref('int_record_factors')
        format: csv
        rows: |
          measure_id,age,race,ethnicity,is_female,has_diabetic_esrd,esrd_months,duration_covariate,log_bmi
          smr,10,white,non_hispanic,false,true,60,esrd_5_years_or_more,-0.5
    expect:
      format: csv
      rows: |
        covariate,value
        age_under_14,-4
        age_14_to_60,-46
        has_diabetic_esrd,1
        log_bmi,-0.5
        esrd_3_years_or_more,1
        has_diabetic_esrd:esrd_3_years_or_more,1

  - name: the_shr_has_its_four_interactions_and_no_race
    model: int_shr_covariates
    given:
      - input: ref('int_record_factors')
        format: csv
        rows: |
          measure_id,age_covariate,duration_covariate,year_covariate,is_female,has_diabetic_esrd,has_any_comorbidity,is_comorbidity_missing,race
          shr,age_75_or_more,esrd_1_to_2_years,year_2015,true,true,false,false,black
    expect:
      format: csv
      rows: |
        covariate
        age_75_or_more
        year_2015
        is_female
        has_diabetic_esrd
        has_no_comorbidity
        has_diabetic_esrd:esrd_1_to_2_years
        has_diabetic_esrd:is_female
        has_diabetic_esrd:age_75_or_more
        is_female:age_75_or_more

  - name: the_strr_has_single_comorbidities_and_no_sex
    model: int_strr_covariates
    given:
      - input: ref('int_record_factors')
        format: csv
        rows: |
          measure_id,age_covariate,duration_covariate,is_female,has_diabetic_esrd,has_copd,has_any_comorbidity
          strr,age_25_to_44,esrd_1_to_2_years,true,true,true,true
    expect:
      format: csv
      rows: |
        covariate
        age_25_to_44
        has_diabetic_esrd
        has_copd
        has_any_comorbidity
        has_diabetic_esrd:esrd_1_to_2_years
        has_diabetic_esrd:age_25_to_44

  - name: expected_deaths_follow_the_baseline_curve_and_admissions_the_daily_rate
    model: int_expected_events
    given:
      - input: ref('int_risk_predictors')
        format: csv
        rows: |
          measure_id,duration,days_at_risk,predictor
          smr,2,200,0
          shr,2,200,0
      - input: ref('fitted_baselines')
        format: csv
        rows: |
          model,step,baseline
          smr,2,0.001
          smr,200,0.125
          shr,2,0.0078125
    expect:
      format: csv
      rows: |
        measure_id,expected
        smr,0.125
        shr,1.5625

  - name: expected_readmissions_use_the_median_facility_and_the_discharging_hospital
    model: int_expected_readmissions
    given:
      - input: ref('int_readmission_records')
        format: csv
        rows: |
          record_id,hospital_ccn,year
          1,a,2017
          2,b,2017
      - input: ref('int_srr_covariates')
        format: csv
        rows: |
          record_id,covariate,value
          1,is_female,1
      - input: ref('int_fit_years')
        format: csv
        rows: |
          measure_id,year,fit_year
          srr,2017,2016
      - input: ref('fitted_coefficients')
        format: csv
        rows: |
          model,year,covariate,coefficient
          srr,2016,median_facility,-1
          srr,2016,is_female,0.25
          srr,2015,is_female,9
      - input: ref('fitted_provider_effects')
        format: csv
        rows: |
          year,provider_type,ccn,effect
          2016,hospital,a,0.5
          2016,facility,b,3
    expect:
      format: csv
      rows: |
        record_id,predictor
        1,-0.25
        2,-1

  - name: a_reference_fit_applies_its_nearest_year
    model: int_fit_years
    overrides: {vars: {reference_fit: true}}
    given:
      - input: ref('int_ratio_years')
        format: csv
        rows: |
          measure_id,year
          shr,2015
          shr,2016
          shr,2017
          srr,2017
      - input: ref('fitted_models')
        format: csv
        rows: |
          model,first_year,last_year,is_fitted
          shr,2015,2016,true
          srr,2015,2015,true
          srr,2016,2016,false
    expect:
      format: csv
      rows: |
        measure_id,year,fit_year,year_covariate
        shr,2015,2015,year_2015
        shr,2016,2016,
        shr,2017,2016,
        srr,2017,2015,
