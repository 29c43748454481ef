version: 2

unit_tests:
  - name: an_episode_goes_to_each_clinician_and_once_to_their_group
    model: int_scored_attributions
    given:
      - input: ref('mips_episodes')
        format: csv
        rows: |
          episode_id,reason
          e,
          f,outlier
      - input: ref('int_episode_clinicians')
        format: csv
        rows: |
          episode_id,tin,npi
          e,t,a
          e,t,b
          f,t,a
    expect:
      format: csv
      rows: |
        episode_id,tin,npi
        e,t,a
        e,t,b
        e,t,

  - name: hccs_come_from_the_lookback_after_edits_and_hierarchies
    model: int_episode_hccs
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,trigger_date,age,sex
          e,p,2020-01-02,2020-05-01,70,female
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          patient_id,service_date,claim_type,code_type,icd_version,code
          p,2020-01-02,carrier,diagnosis,10,E1122
          p,2020-04-30,inpatient,diagnosis,10,E119
          p,2020-04-30,outpatient,diagnosis,10,D66
          p,2020-05-01,carrier,diagnosis,10,I509
          p,2020-01-01,carrier,diagnosis,10,A419
          p,2020-03-01,dme,diagnosis,10,J449
      - input: ref('condition_categories')
        format: csv
        rows: |
          icd_version,code,condition_category
          10,E119,19
          10,E1122,18
          10,I509,85
          10,D66,46
          10,A419,2
          10,J449,111
      - input: ref('hcc_edits')
        format: csv
        rows: |
          code,sex,first_age,last_age,condition_category
          D66,female,0,200,48
      - input: ref('hcc_hierarchies')
    expect:
      format: csv
      rows: |
        category
        18
        48

  - name: long_term_care_is_90_days_with_no_14_in_the_community
    description: The spell must reach the lookback, as g's does. A return on the trigger day does not bring h's into it.
    model: int_episode_long_term_care
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,trigger_date
          a,a,2020-01-02,2020-05-01
          b,b,2020-01-02,2020-05-01
          c,c,2020-01-02,2020-05-01
          d,d,2020-01-02,2020-05-01
          f,f,2020-01-02,2020-05-01
          g,g,2020-01-02,2020-05-01
          h,h,2020-04-24,2020-05-01
      - input: ref('stg_nursing_home_stays')
        format: csv
        rows: |
          patient_id,start_date,end_date
          a,2020-02-01,
          b,2020-02-02,
          c,2020-01-01,2020-02-29
          c,2020-03-14,
          d,2020-01-01,2020-02-29
          d,2020-03-15,
          f,2019-01-01,2020-01-01
          g,2019-01-01,2020-01-02
          h,2019-01-01,2020-04-23
          h,2020-05-01,
      - input: ref('episode_rules')
    expect:
      format: csv
      rows: |
        episode_id
        a
        c
        g

  - name: disability_interacts_only_under_65_and_esrd_counts_in_the_lookback
    model: int_episode_adjustors
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,trigger_date,age,drg
          a,a,2020-01-02,2020-05-01,64,
          b,b,2020-01-02,2020-05-01,65,
          c,c,2020-01-02,2020-05-01,64,
          d,d,2020-01-02,2020-05-01,70,
      - input: ref('int_episode_hccs')
        format: csv
        rows: |
          episode_id,category
          a,6
          b,6
          c,6
      - input: ref('hcc_interactions')
      - input: ref('stg_enrollment')
        format: csv
        rows: |
          patient_id,start_date,end_date,has_esrd,original_reason
          a,2019-01-01,2020-01-01,true,1
          b,2019-01-01,2020-01-02,true,3
          c,2020-05-01,2020-12-31,true,0
          d,2020-04-30,2020-12-31,true,0
      - input: ref('int_episode_long_term_care')
        rows: []
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,covariate
        a,hcc_6
        a,disabled_with_hcc_6
        a,originally_disabled
        b,hcc_6
        b,originally_disabled
        b,esrd
        c,hcc_6
        d,esrd

  - name: an_interaction_needs_both_sides_and_the_stays_drg_is_an_adjustor
    model: int_episode_adjustors
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,patient_id,lookback_date,trigger_date,age,drg
          a,a,2020-01-02,2020-05-01,70,669
      - input: ref('int_episode_hccs')
        format: csv
        rows: |
          episode_id,category
          a,2
          a,84
      - input: ref('hcc_interactions')
      - input: ref('stg_enrollment')
        rows: []
      - input: ref('int_episode_long_term_care')
        rows: []
      - input: ref('int_episode_conditions')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,covariate
        a,hcc_2
        a,hcc_84
        a,sepsis_with_respiratory_failure
        a,drg_669

  - name: a_small_age_band_joins_the_next_toward_65_to_69
    model: int_episode_age_bands
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          measure_id,year,sub_group,age
          s,2020,g,60
          s,2020,g,60
          s,2020,g,70
          s,2020,g,70
          s,2020,g,75
          s,2020,g,90
          s,2020,g,90
      - input: ref('episode_age_bands')
        format: csv
        rows: |
          band,first_age,last_age,step
          young,0,64,-1
          reference,65,69,0
          a,70,74,1
          b,75,79,2
          c,80,200,3
      - input: ref('episode_rules')
        format: csv
        rows: |
          min_cell_episodes
          3
    expect:
      format: csv
      rows: |
        band,counted_band
        young,
        a,
        b,b
        c,b

  - name: an_adjustor_needs_enough_included_episodes_in_its_sub_group
    model: int_episode_covariates
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,measure_id,year,sub_group,reason
          a,s,2020,g,
          b,s,2020,g,
          c,s,2020,h,
          d,s,2020,h,in_part_c
      - input: ref('int_episode_adjustors')
        format: csv
        rows: |
          episode_id,covariate
          a,esrd
          b,esrd
          c,esrd
          d,esrd
      - input: ref('episode_age_bands')
      - input: ref('int_episode_age_bands')
        rows: []
      - input: ref('episode_rules')
        format: csv
        rows: |
          min_cell_episodes
          2
    expect:
      format: csv
      rows: |
        episode_id,covariate
        a,intercept
        b,intercept
        c,intercept
        a,esrd
        b,esrd

  - name: expected_costs_are_winsorized_and_renormalized_before_and_after_outliers_go
    description: Raising 0 to 100 lifts the mean from 100 to 125, so all shrink by 0.8. The two left average 80 and go to 100.
    model: int_episode_expected_costs
    given:
      - input: ref('int_episode_predictions')
        format: csv
        rows: |
          episode_id,measure_id,year,sub_group,observed_cost,predicted_cost
          a,s,2020,g,70,0
          b,s,2020,g,90,100
          c,s,2020,g,180,100
          d,s,2020,g,60,200
      - input: ref('episode_rules')
        format: csv
        rows: |
          winsor_percentile,low_outlier_percentile,high_outlier_percentile
          30,25,75
    expect:
      format: csv
      rows: |
        episode_id,renormalized_cost,is_outlier,expected_cost
        a,80,false,100
        b,80,false,100
        c,80,true,
        d,160,true,

  - name: an_age_band_stands_alone_with_15_episodes_and_not_with_14
    model: int_episode_age_bands
    given:
      - input: ref('int_episode_cohort')
        format: sql
        rows: |
          select 's' as measure_id, 2020 as year, 'g' as sub_group, cast(null as string) as reason,
            case when n <= 15 then 70 else 64 end as age
          from range(1, 30) as numbers (n)
      - input: ref('episode_age_bands')
        format: csv
        rows: |
          band,first_age,last_age,step
          young,0,64,-1
          reference,65,69,0
          old,70,200,1
      - input: ref('episode_rules')
    expect:
      format: csv
      rows: |
        band,counted_band
        young,
        old,old

  - name: costs_are_raised_to_the_half_percentile_and_residuals_kept_from_the_1st_to_the_99th
    description: Of 200, the lowest rises halfway to the next, so all shrink by 39,900 / 40,000. Two residuals go at each end.
    model: int_episode_expected_costs
    given:
      - input: ref('int_episode_predictions')
        format: sql
        rows: |
          select cast(n as string) as episode_id, 's' as measure_id, 2020 as year, 'g' as sub_group,
            cast(coalesce(predicted, 200) as decimal(38, 6)) as predicted_cost,
            cast(coalesce(observed, 200) as decimal(18, 4)) as observed_cost
          from range(1, 201) as numbers (n)
          left join (
            values (1, 0, 400), (2, 200, 450), (3, 200, 300), (198, 200, 100), (199, 200, 50), (200, 300, 100)
          ) as ends (position, predicted, observed) on n = position
      - input: ref('episode_rules')
    expect:
      format: csv
      rows: |
        renormalized_cost,is_outlier
        99.75,true
        199.5,true
        199.5,true
        299.25,true
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false
        199.5,false

  - name: an_episodes_first_exclusion_comes_before_a_gap_in_the_input
    description: Only April's gaps withhold episodes. The patient turns 66 on the day that b is triggered.
    model: int_episode_cohort
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,trigger_date
          a,p,2016-03-09
          b,p,2016-03-10
          c,p,2016-04-30
          d,p,2016-04-30
      - input: ref('int_assigned_services')
        format: csv
        rows: |
          episode_id,amount,is_estimated
          a,100,false
          a,20.5,true
          c,7,false
      - input: ref('int_episode_exclusions')
        format: csv
        rows: |
          episode_id,position,reason
          d,2,died_before_episode_end
          d,1,other_primary_payer
      - input: ref('int_episode_input_gaps')
        format: csv
        rows: |
          input_name,month,is_withheld
          inpatient claims,2016-03-01,false
          outpatient claims,2016-04-01,true
          diagnoses,2016-04-01,true
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,birth_date
          p,1950-03-10
    expect:
      format: csv
      rows: |
        episode_id,age,observed_cost,estimated_cost,reason
        a,65,120.5,20.5,
        b,66,0,0,
        c,66,7,0,input_missing
        d,66,0,0,other_primary_payer

  - name: the_episode_fingerprint_covers_the_costs_and_terms_of_included_episodes_only
    description: >
      With h the first 32 bits of an MD5, the parts are h('a|2016|urs|100.0000') and h('a|intercept') +
      h('a|age_70_74'). The fingerprint is c and ten digits of the MD5 of the sum of h('part|total').
    model: int_episode_fingerprint
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,year,sub_group,observed_cost,reason
          a,2016,urs,100,
          b,2016,urs,200,in_part_c
      - input: ref('int_episode_covariates')
        format: csv
        rows: |
          episode_id,covariate
          a,intercept
          a,age_70_74
    expect:
      format: csv
      rows: |
        fingerprint
        c42fcfee966

  - name: episode_coefficients_are_current_only_under_the_cohorts_fingerprint
    model: int_episode_fit_status
    given:
      - input: ref('int_episode_fingerprint')
        format: csv
        rows: |
          fingerprint
          same
          changed
      - input: ref('int_episode_covariates')
        format: csv
        rows: |
          episode_id,covariate
          a,intercept
      - input: ref('fitted_episode_coefficients')
        format: csv
        rows: |
          covariate,fingerprint
          intercept,same
    expect:
      format: csv
      rows: |
        fingerprint,is_fit_current
        same,true
        changed,false

  - name: an_input_with_no_included_episode_needs_no_fit
    model: int_episode_fit_status
    given:
      - input: ref('int_episode_fingerprint')
        format: csv
        rows: |
          fingerprint
          changed
      - input: ref('int_episode_covariates')
        rows: []
      - input: ref('fitted_episode_coefficients')
        format: csv
        rows: |
          covariate,fingerprint
          intercept,same
    expect:
      format: csv
      rows: |
        fingerprint,is_fit_current
        changed,true

  - name: an_empty_stretch_withholds_episodes_if_a_steady_input_should_have_had_enough_rows_in_it
    description: >
      February and March have two of the five episodes. At the rate of the other three they should have 2 inpatient
      claims, which is enough, and 1.33 outpatient claims, which is not. Diagnoses are in one month only, so not steady.
    model: int_episode_input_gaps
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          trigger_date
          2016-01-15
          2016-02-15
          2016-03-15
          2016-04-15
          2016-05-15
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,claim_date
          a,inpatient,2016-01-15
          b,inpatient,2016-04-15
          c,inpatient,2016-04-16
          d,outpatient,2016-01-15
          e,outpatient,2016-04-15
      - input: ref('stg_claim_diagnoses')
        format: csv
        rows: |
          claim_id
          b
          c
      - input: ref('stg_enrollment')
        rows: []
      - input: ref('coverage_rules')
        format: csv
        rows: |
          episode_min_rows,episode_steady_months
          2,2
    expect:
      format: csv
      rows: |
        input_name,month,is_withheld
        inpatient claims,2016-02-01,true
        inpatient claims,2016-03-01,true

  - name: a_wholly_absent_input_and_enrollment_under_other_ids_are_named_but_withhold_nothing
    description: >
      February should have 2 outpatient claims with diagnoses, but its one episode is too few to make that a gap.
    model: int_episode_input_gaps
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          patient_id,trigger_date
          p,2016-01-15
          p,2016-02-15
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,claim_date
          a,outpatient,2016-01-15
          b,outpatient,2016-01-16
      - input: ref('stg_claim_diagnoses')
        format: csv
        rows: |
          claim_id
          a
          b
      - input: ref('stg_enrollment')
        format: csv
        rows: |
          patient_id
          q
      - input: ref('coverage_rules')
        format: csv
        rows: |
          episode_min_rows,episode_steady_months
          2,1
    expect:
      format: csv
      rows: |
        input_name,month,is_withheld
        inpatient claims,2016-01-01,false
        inpatient claims,2016-02-01,false
        enrollment under the same ids,2016-01-01,false
        enrollment under the same ids,2016-02-01,false

  - name: a_predicted_cost_sums_the_current_coefficients_of_the_episodes_measure_year_and_sub_group
    description: The only coefficient for d was fitted on another input.
    model: int_episode_predictions
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,measure_id,year,sub_group
          a,stone,2016,urs
          b,stone,2016,urs
          c,stone,2016,eswl
          d,stone,2017,urs
      - input: ref('int_episode_covariates')
        format: csv
        rows: |
          episode_id,covariate
          a,intercept
          a,age_70_74
          b,intercept
          c,intercept
          d,intercept
      - input: ref('fitted_episode_coefficients')
        format: csv
        rows: |
          measure_id,year,sub_group,covariate,coefficient,fingerprint
          stone,2016,urs,intercept,5000.1,same
          stone,2016,urs,age_70_74,-200.2,same
          stone,2016,eswl,intercept,4000,same
          other,2016,urs,intercept,9000,same
          stone,2017,urs,intercept,6000,stale
      - input: ref('int_episode_fit_status')
        format: csv
        rows: |
          fingerprint
          same
    expect:
      format: csv
      rows: |
        episode_id,predicted_cost
        a,4799.9
        b,5000.1
        c,4000
