version: 2

unit_tests:
  - name: months_are_gathered_by_age_and_years_of_esrd_and_a_withheld_facility_has_none
    model: int_rate_records
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('compute_measures', true) }}
    given:
      - input: ref('esrd_patient_months')
        format: csv
        rows: |
          program,measure_id,ccn,patient_id,month,in_denominator,in_numerator
          registry,standardized_fistula,1,p,2025-01-01,true,true
          registry,standardized_fistula,1,p,2025-02-01,true,false
          registry,standardized_fistula,1,p,2025-03-01,true,true
          registry,standardized_fistula,1,p,2025-04-01,false,false
          registry,standardized_fistula,1,p,2025-06-01,true,true
          registry,pppw,1,p,2025-02-01,true,false
          registry,pppw,2,p,2025-07-01,true,false
      - input: ref('int_crude_rates')
        format: csv
        rows: |
          measure_id,year,ccn,reason
          standardized_fistula,2025,1,
          pppw,2025,1,too_few_patients
          pppw,2025,2,input_missing
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1965-02-15
      - input: ref('int_patient_risk_factors')
        format: csv
        rows: |
          patient_id,esrd_start_date
          p,2024-06-01
    expect:
      format: csv
      rows: |
        measure_id,age,esrd_years,months,events
        standardized_fistula,59,0,2,1
        standardized_fistula,60,0,1,1
        standardized_fistula,60,1,1,1
        pppw,60,,1,0

  - name: the_swr_follows_a_new_patient_to_a_listing_a_transplant_death_or_one_year
    description: The input ends in January 2026, and so does the follow-up of l.
    model: int_waitlist_patients
    given:
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id,ccn,dialysis_start_date
          a,1,2025-01-01
          b,1,2025-01-01
          c,1,2025-01-01
          d,1,2025-01-01
          e,1,2025-01-01
          f,1,2025-01-01
          g,1,2025-01-01
          h,1,2025-01-01
          i,1,2025-01-01
          j,1,2025-01-01
          k,1,2025-01-01
          l,,2025-12-01
          n,,2025-01-01
      - input: ref('int_esrd_starts')
        format: csv
        rows: |
          program,patient_id,esrd_start_date
          dfc,a,2025-01-01
          dfc,b,2025-01-01
          dfc,c,2025-01-01
          dfc,d,2025-01-01
          dfc,e,2025-01-01
          dfc,f,2025-01-01
          dfc,g,2025-01-01
          dfc,h,2025-01-01
          dfc,i,2025-01-01
          dfc,j,2025-01-01
          dfc,k,2025-01-01
          dfc,l,2025-01-01
          dfc,m,2025-01-01
          dfc,n,2025-01-01
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          a,1950-01-02
          b,1950-01-02
          c,1950-01-02
          d,1950-01-02
          e,1950-01-02
          f,1950-01-01
          g,1950-01-02
          h,1950-01-02
          i,1950-01-02
          j,1950-01-02
          k,1950-01-02
          l,1960-01-01
          m,1950-01-02
      - input: ref('stg_facility_stays')
        format: csv
        rows: |
          patient_id,ccn,admit_date
          a,2,2025-01-01
          l,2,2025-12-01
          m,2,2025-01-01
      - input: ref('stg_waitlistings')
        format: csv
        rows: |
          patient_id,listed_date
          a,2025-01-01
          b,2026-01-01
          c,2026-01-02
          g,2024-12-31
      - input: ref('int_transplants')
        format: csv
        rows: |
          patient_id,transplant_date
          d,2025-01-10
          h,2020-01-01
      - input: ref('int_deaths')
        format: csv
        rows: |
          patient_id,death_date
          e,2025-01-20
      - input: ref('stg_nursing_home_stays')
        format: csv
        rows: |
          patient_id,start_date,end_date
          i,2020-01-01,2020-02-01
          k,2025-01-02,
      - input: ref('stg_claims')
        format: csv
        rows: |
          patient_id,claim_type,from_date,thru_date
          j,hospice,2024-12-20,2025-01-01
          k,hospice,2024-12-01,2024-12-31
      - input: ref('int_rate_records')
        format: csv
        rows: |
          measure_id,last_month
          pppw,2026-01-01
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        patient_id,ccn,days_at_risk,events,reason
        a,1,1,1,
        b,1,366,1,
        c,1,366,0,
        d,1,10,1,
        e,1,20,0,
        f,1,,,aged_75_or_over
        g,1,,,listed_before_dialysis
        h,1,,,transplant_before_dialysis
        i,1,,,in_nursing_home
        j,1,,,in_hospice
        k,1,366,0,
        l,2,62,0,
        m,2,,,no_medical_evidence
        n,,,,first_facility_unknown

  - name: the_swr_takes_the_three_years_before_less_any_that_holds_only_survivors
    description: Facility 1 starts with the death of 2023. The years before 2030 are not measured and have none.
    model: int_adjustment_records
    given:
      - input: ref('int_rate_records')
        format: csv
        rows: |
          measure_id,year,ccn,patient_id
          pppw,2026,1,x
          pppw,2030,2,x
      - input: ref('int_waitlist_patients')
        format: csv
        rows: |
          patient_id,ccn,start_date,reason
          a,1,2022-12-31,
          b,1,2023-01-01,
          c,1,2024-06-01,
          d,1,2025-12-31,
          e,1,2026-01-01,
          f,1,2025-06-01,in_hospice
          g,3,2025-06-01,
          h,2,2029-06-01,
      - input: ref('int_deaths')
        format: csv
        rows: |
          patient_id,death_date
          y,2022-05-01
          z,2023-05-01
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        measure_id,year,patient_id
        pppw,2030,x
        pppw,2026,x
        swr,2026,b
        swr,2026,c
        swr,2026,d

  - name: each_measure_has_its_own_covariates
    model: int_adjustment_covariates
    given:
      - input: ref('int_adjustment_records')
        format: csv
        rows: |
          record_id,measure_id,year,patient_id,age,esrd_years
          1,pppw,2025,p,56,
          2,swr,2025,p,18,
          3,standardized_fistula,2025,p,75,5
          4,standardized_fistula,2025,q,60,0
      - input: ref('int_patient_risk_factors')
        format: csv
        rows: |
          patient_id,has_copd,has_diabetic_esrd,bmi,is_comorbidity_missing
          p,true,true,25,false
          q,false,false,,true
      - input: ref('stg_nursing_home_stays')
        format: csv
        rows: |
          patient_id,start_date,end_date
          p,2024-01-01,2024-01-05
          p,2024-12-31,
          q,2025-01-01,
      - input: ref('adjustment_terms')
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        record_id,covariate,value
        1,age,56
        1,age_over_15,41
        1,age_over_55,1
        2,age,18
        2,age_over_12,6
        2,has_copd,1
        3,age_75_or_more,1
        3,esrd_5_to_8_years,1
        3,has_copd,1
        3,has_diabetic_esrd,1
        3,is_overweight,1
        3,in_nursing_home,1
        4,is_bmi_missing,1
        4,is_comorbidity_missing,1

  - name: an_inputs_own_fit_adjusts_only_its_own_year
    model: int_adjustment_fits
    overrides: {vars: {reference_fit: false}}
    given:
      - input: ref('int_adjustment_records')
        format: csv
        rows: |
          measure_id,year,ccn,patient_id,months
          pppw,2025,1,p,12
          pppw,2026,2,q,12
          standardized_fistula,2026,1,p,6
          standardized_fistula,2026,1,q,6
          standardized_fistula,2026,2,p,5
          standardized_fistula,2026,2,q,6
          swr,2026,1,p,
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id
          p
      - input: ref('fitted_models')
        format: csv
        rows: |
          model,year,is_fitted,facilities
          pppw,2024,true,60
          pppw,2025,true,70
          pppw,2026,false,3
          standardized_fistula,2026,true,80
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        measure_id,year,ccn,fit_year,reason
        pppw,2025,1,2025,
        pppw,2026,2,,no_national_fit
        standardized_fistula,2026,1,2026,
        standardized_fistula,2026,2,2026,
        swr,2026,1,,no_national_fit

  - name: a_reference_fit_lends_its_nearest_year_and_the_fistula_rate_needs_half_its_forms
    model: int_adjustment_fits
    overrides: {vars: {reference_fit: true}}
    given:
      - input: ref('int_adjustment_records')
        format: csv
        rows: |
          measure_id,year,ccn,patient_id,months
          pppw,2025,1,p,12
          pppw,2026,2,q,12
          standardized_fistula,2026,1,p,6
          standardized_fistula,2026,1,q,6
          standardized_fistula,2026,2,p,5
          standardized_fistula,2026,2,q,6
          swr,2026,1,p,
      - input: ref('int_first_medical_evidence')
        format: csv
        rows: |
          patient_id
          p
      - input: ref('fitted_models')
        format: csv
        rows: |
          model,year,is_fitted,facilities
          pppw,2024,true,60
          pppw,2025,true,70
          pppw,2026,false,3
          standardized_fistula,2026,true,80
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        measure_id,year,ccn,fit_year,reason
        pppw,2025,1,2025,
        pppw,2026,2,2025,
        standardized_fistula,2026,1,2026,
        standardized_fistula,2026,2,,no_medical_evidence
        swr,2026,1,,no_national_fit

  - name: a_record_takes_the_coefficients_and_baseline_of_its_fits_year
    model: int_adjustment_predictors
    given:
      - input: ref('int_adjustment_records')
        format: csv
        rows: |
          record_id,measure_id,year,ccn,days_at_risk
          1,swr,2026,1,10
          2,pppw,2026,1,
          3,pppw,2026,2,
      - input: ref('int_adjustment_covariates')
        format: csv
        rows: |
          record_id,covariate,value
          1,age,40
          1,has_copd,1
          2,age,40
          3,age,40
      - input: ref('int_adjustment_fits')
        format: csv
        rows: |
          measure_id,year,ccn,fit_year
          swr,2026,1,2025
          pppw,2026,1,2025
          pppw,2026,2,
      - input: ref('fitted_coefficients')
        format: csv
        rows: |
          model,year,covariate,coefficient
          swr,2025,age,0.025
          swr,2025,has_copd,-1
          swr,2024,age,9
          pppw,2025,age,-0.05
      - input: ref('fitted_baselines')
        format: csv
        rows: |
          model,step,baseline
          swr_2025,10,0.25
          swr_2025,11,0.5
          swr_2024,10,0.75
    expect:
      format: csv
      rows: |
        record_id,predictor,expected
        1,0,0.25
        2,-2,

  - name: an_swr_needs_a_fit_enough_patients_and_2_expected_events
    model: int_waitlist_totals
    given:
      - input: ref('int_adjustment_records')
        format: csv
        rows: |
          record_id,measure_id,year,ccn,start_year,days_at_risk,events
          1,swr,2026,a,2025,100,1
          2,swr,2026,a,2025,100,1
          3,swr,2026,b,2025,100,1
          4,swr,2026,b,2025,100,1
          5,swr,2026,c,2024,100,1
          6,swr,2026,d,2025,100,1
      - input: ref('int_adjustment_predictors')
        format: csv
        rows: |
          record_id,expected
          1,1
          2,1
          3,1
          4,0.5
          5,3
      - input: ref('int_adjustment_fits')
        format: csv
        rows: |
          measure_id,year,ccn,reason
          swr,2026,a,
          swr,2026,b,
          swr,2026,c,
          swr,2026,d,no_national_fit
      - input: ref('esrd_measures')
        format: csv
        rows: |
          measure_id,min_units
          swr,2
      - input: ref('adjustment_rules')
    expect:
      format: csv
      rows: |
        ccn,units,observed,expected,first_start_year,reason
        a,0.547570,2,2,2024,
        b,0.547570,2,1.5,2024,too_few_expected_events
        c,0.273785,1,3,2024,too_few_patients
        d,0.273785,1,,2024,no_national_fit
