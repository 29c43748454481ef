version: 2

unit_tests:
  - name: a_missing_standard_leaves_the_total_unknown_in_a_year_with_no_seed_rows
    model: vbp_total_scores
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          vbp,2019,1
          vbp,2022,1
          vbp,2022,2
      - input: ref('int_vbp_totals')
        format: csv
        rows: |
          scenario,fiscal_year,ccn,total_performance_score
          computed,2019,1,50
          computed,2022,1,50
      - input: ref('int_vbp_points')
        format: csv
        rows: |
          fiscal_year,ccn,origin,reason
          2019,1,supplied,no_standard
          2022,1,supplied,no_standard
      - input: ref('vbp_standards')
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share,min_national_hospitals
          vbp,2019,0.02,50
          vbp,2022,0.02,50
      - input: ref('stg_hospital_constants')
        format: csv
        rows: |
          fiscal_year,name,value
          2019,vbp_slope,3
          2022,vbp_slope,3
    expect:
      format: csv
      rows: |
        fiscal_year,ccn,total_performance_score,adjustment_factor,reason
        2019,1,50,1.01,
        2022,1,,,needs_national_figures
        2022,2,,1,too_few_domains
