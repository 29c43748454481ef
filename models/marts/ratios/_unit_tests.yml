version: 2

unit_tests:
  - name: a_facility_is_flagged_when_large_enough_and_its_interval_is_on_one_side_of_1
    model: esrd_standardized_ratios
    given:
      - input: ref('int_waitlist_totals')
        rows: []
      - input: ref('stg_national_rates')
        rows: []
      - input: ref('fitted_coefficients')
        rows: []
      - input: ref('int_ratio_result_gaps')
        format: csv
        rows: |
          measure_id,year,ccn,is_withheld
          shr,2016,f,true
          shr,2016,g,false
      - input: ref('int_ratio_totals')
        format: csv
        rows: |
          measure_id,year,ccn,observed,expected,is_large_enough
          shr,2016,a,9,3,true
          shr,2016,b,1,3,true
          shr,2016,c,5,3,true
          shr,2016,d,9,3,false
          shr,2016,e,9,,true
      - input: ref('fitted_intervals')
        format: csv
        rows: |
          measure_id,year,ccn,lower_limit,upper_limit,p_value
          shr,2016,a,1.01,5,0.04
          shr,2016,b,0.1,0.99,0.04
          shr,2016,c,1,2,0.05
          shr,2016,d,1.01,5,0.04
      - input: ref('int_fit_status')
        format: csv
        rows: |
          is_reference_fit
          false
      - input: ref('esrd_measures')
      - input: ref('transfusion_codes')
      - input: ref('transfusion_exclusion_codes')
      - input: ref('readmission_codes')
      - input: ref('comorbidity_groups')
      - input: ref('cancer_hospitals')
    expect:
      format: csv
      rows: |
        ccn,category,reason
        a,worse_than_expected,
        b,better_than_expected,
        c,as_expected,
        d,,too_few_patient_years
        e,,no_fit
        f,,input_missing

  - name: an_event_counts_unless_it_has_a_reason_or_its_month_is_left_out_of_that_ratio
    model: esrd_ratio_events
    given:
      - input: ref('int_risk_events')
        format: csv
        rows: |
          claim_id,measure_id,ccn,event_date,reason
          a,shr,1,2016-01-31,
          b,shr,1,2016-01-31,too_young
          c,shr,1,2016-02-15,
          d,shr,2,2016-02-15,
      - input: ref('int_index_discharges')
        format: csv
        rows: |
          claim_id,ccn,discharge_date,is_readmitted,reason
          e,1,2016-02-15,true,
          f,1,2016-03-15,false,transferred
      - input: ref('int_ratio_gaps')
        format: csv
        rows: |
          measure_id,ccn,month,is_left_out
          shr,1,2016-01-01,false
          shr,1,2016-02-01,true
          shr,1,2016-02-01,true
          srr,1,2016-03-01,true
    expect:
      format: csv
      rows: |
        claim_id,measure_id,is_counted,is_readmitted,reason
        a,shr,true,,
        b,shr,false,,too_young
        c,shr,false,,input_missing
        d,shr,true,,
        e,srr,true,true,
        f,srr,false,false,input_missing

  - name: each_event_is_in_its_year_as_counted_or_under_its_reason_even_with_no_facility
    model: esrd_ratio_attrition
    given:
      - input: ref('esrd_ratio_events')
        format: csv
        rows: |
          measure_id,ccn,event_date,reason
          shr,1,2016-01-01,
          shr,1,2016-12-31,
          shr,1,2015-12-31,
          smr,1,2016-12-31,
          shr,,2016-01-01,not_attributed
      - input: ref('reason_codes')
        format: csv
        rows: |
          reason,description
          counted,It counts.
    expect:
      format: csv
      rows: |
        year,ccn,measure_id,reason,description,events
        2016,1,shr,counted,It counts.,2
        2015,1,shr,counted,It counts.,1
        2016,1,smr,counted,It counts.,1
        2016,,shr,not_attributed,,1

  - name: a_rate_is_the_ratio_times_the_national_rate_given_or_else_the_fits_own
    description: A ratio is on the scale of its fit's year, so another year's rate does not serve.
    model: esrd_standardized_ratios
    given:
      - input: ref('int_ratio_totals')
        format: csv
        rows: |
          measure_id,year,fit_year,ccn,observed,expected
          shr,2025,2024,a,15,10
          srr,2025,2024,a,5,10
          strr,2025,2024,a,5,10
      - input: ref('stg_national_rates')
        format: csv
        rows: |
          measure_id,year,rate
          shr,2024,150
          strr,2025,30
      - input: ref('fitted_coefficients')
        format: csv
        rows: |
          model,year,covariate,coefficient
          shr,2024,event_rate,140
          srr,2024,event_rate,27
          srr,2024,age,1
      - input: ref('int_waitlist_totals')
        rows: []
      - input: ref('fitted_intervals')
        rows: []
      - input: ref('int_fit_status')
        format: csv
        rows: |
          is_reference_fit
          true
      - input: ref('esrd_measures')
      - input: ref('int_ratio_result_gaps')
        rows: []
      - input: ref('transfusion_codes')
        rows: []
      - input: ref('transfusion_exclusion_codes')
        rows: []
      - input: ref('readmission_codes')
        rows: []
      - input: ref('comorbidity_groups')
        rows: []
      - input: ref('cancer_hospitals')
        rows: []
    expect:
      format: csv
      rows: |
        measure_id,event_rate
        shr,225
        srr,13.5
        strr,

  - name: a_higher_swr_is_better
    model: esrd_standardized_ratios
    given:
      - input: ref('int_ratio_totals')
        rows: []
      - input: ref('stg_national_rates')
        rows: []
      - input: ref('fitted_coefficients')
        rows: []
      - input: ref('int_waitlist_totals')
        format: csv
        rows: |
          measure_id,year,ccn,observed,expected,reason
          swr,2026,a,9,3,
          swr,2026,b,0,6,
          swr,2026,c,9,,no_national_fit
      - input: ref('fitted_intervals')
        format: csv
        rows: |
          measure_id,year,ccn,lower_limit,upper_limit,p_value
          swr,2026,a,1.4,5.7,0.01
          swr,2026,b,0,0.6,0.01
      - input: ref('int_fit_status')
        format: csv
        rows: |
          is_reference_fit
          true
      - input: ref('esrd_measures')
      - input: ref('int_ratio_result_gaps')
        rows: []
      - input: ref('transfusion_codes')
        rows: []
      - input: ref('transfusion_exclusion_codes')
        rows: []
      - input: ref('readmission_codes')
        rows: []
      - input: ref('comorbidity_groups')
        rows: []
      - input: ref('cancer_hospitals')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,ratio,category,reason
        a,3,better_than_expected,
        b,0,worse_than_expected,
        c,,,no_national_fit

  - name: a_standardized_rate_is_flagged_against_the_norm_and_a_crude_one_says_why
    model: esrd_standardized_rates
    # Some of these inputs are disabled with their part.
    config:
      enabled: >-
        {{ target.profile_name == 'medicare_quality' and var('parts', none) is none
        and var('compute_measures', true) }}
    given:
      - input: ref('int_crude_rates')
        format: csv
        rows: |
          measure_id,year,ccn,numerator,denominator,reason
          pppw,2026,a,30,200,
          pppw,2026,b,30,200,
          pppw,2026,c,30,200,
          pppw,2026,d,30,200,
          pppw,2026,e,30,200,too_few_patients
      - input: ref('int_adjusted_rates')
        format: csv
        rows: |
          measure_id,year,ccn,is_adjusted,rate_numerator,lower_limit,upper_limit,p_value
          pppw,2026,a,true,5000,21,30,0.01
          pppw,2026,b,true,2000,5,19,0.01
          pppw,2026,c,true,4000,15,25,1
          pppw,2026,d,false,3000,,,
          pppw,2026,e,true,5000,21,30,0.01
      - input: ref('int_adjustment_fits')
        format: csv
        rows: |
          measure_id,year,ccn,fit_year,reason
          pppw,2026,a,2025,
          pppw,2026,b,2025,
          pppw,2026,c,2025,
          pppw,2026,e,2025,
          pppw,2026,d,,no_national_fit
      - input: ref('fitted_coefficients')
        format: csv
        rows: |
          model,year,covariate,coefficient
          pppw,2025,norm_rate,0.2
      - input: ref('int_fit_status')
        format: csv
        rows: |
          is_reference_fit
          true
    expect:
      format: csv
      rows: |
        ccn,crude_rate,standardized_rate,category,reason
        a,15,25,better_than_expected,
        b,15,10,worse_than_expected,
        c,15,20,as_expected,
        d,15,,,no_national_fit
        e,,,,too_few_patients

  - name: a_fit_of_other_data_gives_no_ratio
    model: esrd_standardized_ratios
    given:
      - input: ref('int_ratio_totals')
        format: csv
        rows: |
          measure_id,year,ccn,observed,expected,is_large_enough
          smr,2016,a,9,3,true
      - input: ref('int_waitlist_totals')
        format: csv
        rows: |
          measure_id,year,ccn,observed,expected
          swr,2026,a,8,2
      - input: ref('fitted_intervals')
        format: csv
        rows: |
          measure_id,year,ccn,lower_limit,upper_limit,p_value
          smr,2016,a,1.4,5.7,0.01
      - input: ref('int_fit_status')
        format: csv
        rows: |
          is_fit_current,are_intervals_current
          false,true
      - input: ref('esrd_measures')
      - input: ref('stg_national_rates')
        rows: []
      - input: ref('fitted_coefficients')
        rows: []
      - input: ref('int_ratio_result_gaps')
        rows: []
      - input: ref('transfusion_codes')
        rows: []
      - input: ref('transfusion_exclusion_codes')
        rows: []
      - input: ref('readmission_codes')
        rows: []
      - input: ref('comorbidity_groups')
        rows: []
      - input: ref('cancer_hospitals')
        rows: []
    expect:
      format: csv
      rows: |
        measure_id,observed,expected,ratio,lower_limit,category,reason
        smr,9,,,,,no_fit
        swr,8,,,,,no_fit
