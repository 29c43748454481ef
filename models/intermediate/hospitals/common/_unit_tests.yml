version: 2

unit_tests:
  - name: a_hospital_measure_needs_its_minimum_of_cases_or_predicted_infections
    model: int_hospital_results
    given:
      - input: ref('stg_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,cases,predicted
          vbp,2019,a,mort_30_hf,88,25,
          vbp,2019,b,mort_30_hf,88,24,
          vbp,2019,c,cdi,1,,1
          vbp,2019,d,cdi,1,,0.999
          vbp,2019,e,hcahps_nurses,80,99,
          vbp,2019,f,pc_01,0,10,
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,has_too_few_cases
        a,false
        b,true
        c,false
        d,true
        e,true
        f,false

  - name: a_rate_in_a_vbp_file_counts_only_with_points
    model: int_hospital_results
    given:
      - input: ref('stg_hospital_results')
        rows: []
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,score,observed,predicted
          vbp,2019,a,cdi,0.5,4,,
          vbp,2019,b,cdi,0.5,,,
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,rate
        a,0.5
        b,

  - name: an_infection_release_lends_weights_only_where_its_ratio_agrees
    description: Ratios agree within 0.002, as 0.502 does with 0.5 and 0.503 does not.
    model: int_hospital_results
    given:
      - input: ref('stg_hospital_results')
        rows: []
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,score,observed,predicted
          vbp,2019,a,ssi_colon,0.5,4,,
          hai,2019,a,ssi_colon,,,2,4
          vbp,2019,b,ssi_colon,0.5,4,,
          hai,2019,b,ssi_colon,,,2,5
          vbp,2019,c,ssi_colon,0.5,4,,
          hai,2019,c,ssi_colon,,,502,1000
          vbp,2019,d,ssi_colon,0.5,4,,
          hai,2019,d,ssi_colon,,,503,1000
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,predicted
        a,4
        b,
        c,1000
        d,

  - name: maryland_puerto_rico_and_critical_access_hospitals_are_outside_vbp
    model: int_program_hospitals
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,origin
          vbp,2019,210001,supplied
          vbp,2019,400001,supplied
          vbp,2019,111300,supplied
          vbp,2019,110001,supplied
          hac,2019,400001,supplied
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospitals')
        rows: []
      - input: ref('hospital_payment_estimates')
        rows: []
      - input: ref('stg_hospital_payments')
        rows: []
      - input: ref('hospital_exclusions')
      - input: ref('cancer_hospitals')
    expect:
      format: csv
      rows: |
        program,ccn,reason
        vbp,210001,maryland
        vbp,400001,puerto_rico
        vbp,111300,critical_access
        vbp,110001,
        hac,400001,puerto_rico

  - name: hospitals_that_are_paid_another_way_are_outside_every_program
    model: int_program_hospitals
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,origin
          vbp,2019,333300,supplied
          hac,2019,330154,supplied
          hrrp,2019,332000,supplied
          hrrp,2019,210001,supplied
          hrrp,2019,400001,supplied
          hrrp,2019,111399,supplied
          hrrp,2019,330879,supplied
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospitals')
        rows: []
      - input: ref('hospital_payment_estimates')
        rows: []
      - input: ref('stg_hospital_payments')
        rows: []
      - input: ref('cancer_hospitals')
      - input: ref('hospital_exclusions')
    expect:
      format: csv
      rows: |
        ccn,reason
        333300,not_ipps
        330154,not_ipps
        332000,not_ipps
        210001,maryland
        400001,puerto_rico
        111399,critical_access
        330879,

  - name: a_hospital_with_a_row_of_its_own_is_still_judged_with_cms_file
    model: int_program_hospitals
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,origin
          hac,2018,010001,supplied
          hac,2018,010002,cms_file
          hac,2019,010001,supplied
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospitals')
        rows: []
      - input: ref('hospital_payment_estimates')
        rows: []
      - input: ref('stg_hospital_payments')
        rows: []
      - input: ref('cancer_hospitals')
      - input: ref('hospital_exclusions')
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,is_from_file
        2018,010001,true
        2018,010002,true
        2019,010001,false

  - name: a_fiscal_year_has_its_own_rules_or_else_the_nearest_earlier_years
    description: VBP withholds 2% and needs 3 domains, HRRP stops at 3% and has quintiles from FY2019, and HAC takes 1%.
    model: int_hospital_years
    given:
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_incomplete_files')
        rows: []
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year
          vbp,2018
          vbp,2019
          vbp,2020
          vbp,2024
          hrrp,2018
          hrrp,2019
          hrrp,2020
          hrrp,2025
          hac,2018
          hac,2019
          hac,2020
          hac,2024
          vbp,2023
          vbp,2030
          hac,2014
      - input: ref('hospital_years')
    expect:
      format: csv
      rows: |
        program,fiscal_year,rules_year,payment_share,min_domains,peer_groups,min_national_hospitals
        vbp,2018,2018,0.02,3,,50
        vbp,2019,2019,0.02,3,,50
        vbp,2020,2020,0.02,3,,50
        vbp,2024,2024,0.02,3,,50
        hrrp,2018,2018,0.03,,,50
        hrrp,2019,2019,0.03,,5,50
        hrrp,2020,2020,0.03,,5,50
        hrrp,2025,2025,0.03,,5,50
        hac,2018,2018,0.01,,,50
        hac,2019,2019,0.01,,,50
        hac,2020,2020,0.01,,,50
        hac,2024,2024,0.01,,,50
        vbp,2023,2023,0,,,50
        vbp,2030,2027,0.02,3,,50
        hac,2014,2015,0.01,,,50

  - name: a_baseline_needs_the_same_minimum_of_cases
    model: int_hospital_results
    given:
      - input: ref('stg_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,baseline_cases
          vbp,2019,a,mort_30_hf,25
          vbp,2019,b,mort_30_hf,24
          vbp,2019,c,mort_30_hf,
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,has_too_few_baseline_cases
        a,false
        b,true
        c,false

  - name: a_readmission_ratio_is_predicted_over_expected_and_an_infection_ratio_observed_over_predicted
    model: int_hospital_results
    given:
      - input: ref('stg_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,observed,predicted,expected
          hrrp,2019,a,readm_hf,,30,22,20
          hrrp,2019,b,readm_hf,0.9,30,22,20
          hac,2019,c,cdi,,3,4,20
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('hospital_measures')
    expect:
      format: csv
      rows: |
        ccn,rate
        a,1.1
        b,0.9
        c,0.75

  - name: a_hospital_files_cells_become_one_row_a_measure_with_fractions_as_percents
    description: >
      Without a printed score, the better of the two kinds of points stands in. An HRRP report joins the HRRP file.
    model: int_hospital_file_values
    given:
      - input: ref('stg_published_values')
        format: csv
        rows: |
          kind,year,ccn,measure_id,field,text_value,number_value
          vbp,2019,1,mort_30_ami,rate,0.87,0.87
          vbp,2019,1,mort_30_ami,benchmark,88%,88
          vbp,2019,1,mort_30_ami,achievement_points,4,4
          vbp,2019,1,mort_30_ami,improvement_points,6,6
          vbp,2019,1,clabsi,rate,0.87,0.87
          vbp,2019,1,clabsi,achievement_points,5,5
          vbp,2019,1,clabsi,score,3,3
          hrrp,2019,1,readm_ami,rate,1.1,1.1
          hrrp_report,2019,1,readm_ami,payment_ratio,N/A,
          hac,2019,2,clabsi,footnote,18,18
          hac,2019,3,clabsi,footnote,4,4
          hac,2019,4,clabsi,footnote,1,1
          hac,2019,5,,total_footnote,*,
          hac,2019,5,,is_penalized,Yes,
          vbp,2019,,clabsi,rate,1,1
          qip,2019,6,srr,rate,1,1
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,is_printed_as_fraction
          mort_30_ami,true
          clabsi,false
    expect:
      format: csv
      rows: |
        program,ccn,measure_id,rate,benchmark,score,penalty,is_not_submitted,is_withheld,has_score_column,has_payment_ratio_column
        vbp,1,mort_30_ami,87,88,6,,false,false,false,false
        vbp,1,clabsi,0.87,,3,,false,false,true,false
        hrrp,1,readm_ami,1.1,,,,false,false,false,true
        hac,2,clabsi,,,,,true,false,false,false
        hac,3,clabsi,,,,,false,true,false,false
        hac,4,clabsi,,,,,false,false,false,false
        hac,5,,,,,YES,false,true,false,false

  - name: own_payments_come_first_column_by_column_and_then_the_nearest_years_estimate
    model: int_program_hospitals
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2024,a
          vbp,2026,a
          vbp,2027,a
          vbp,2028,a
          vbp,2029,a
          vbp,2027,b
      - input: ref('int_hospital_file_values')
        rows: []
      - input: ref('stg_hospitals')
        rows: []
      - input: ref('hospital_payment_estimates')
        format: csv
        rows: |
          fiscal_year,ccn,base_operating_payments,total_payments
          2024,a,,
          2025,a,10,13
          2027,a,20,26
      - input: ref('stg_hospital_payments')
        format: csv
        rows: |
          fiscal_year,ccn,base_operating_payments,total_payments
          2027,a,21,
          2028,a,,30
          2029,a,40,
      - input: ref('cancer_hospitals')
      - input: ref('hospital_exclusions')
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,base_operating_payments,total_payments,base_estimate_year,total_estimate_year
        2024,a,10,13,2025,2025
        2026,a,20,26,2027,2027
        2027,a,21,26,,2027
        2028,a,20,30,2027,
        2029,a,40,40,,2027
        2027,b,,,,
