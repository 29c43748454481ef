version: 2

unit_tests:
  - name: a_reports_figures_are_kept_apart_from_those_of_other_files
    model: int_hrrp_report_figures
    given:
      - input: ref('stg_published_values')
        format: csv
        rows: |
          kind,year,ccn,measure_id,field,number_value
          hrrp_report,2025,1,readm_hf,rate,1.012345
          hrrp,2025,1,readm_hf,rate,1.0124
          hrrp_report,2025,1,,stays,900
    expect:
      format: csv
      rows: |
        measure_id,rate,stays
        readm_hf,1.012345,
        ,,900

  - name: a_printed_ratio_without_its_sheet_is_a_difference_unless_the_report_has_no_sheet_at_all
    model: int_hrrp_discharges_differences
    given:
      - input: ref('int_hrrp_report_figures')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,cases,readmissions,dual_stays
          2025,1,readm_hf,1.0123,30,4,
          2025,1,readm_ami,0.98,12,1,
          2025,1,readm_cabg,,,,
          2025,1,,,,,20
          2025,2,readm_hf,1.1,40,5,
      - input: ref('hrrp_recomputed_ratios')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,excess_ratio,discharges,readmissions,matches
          2025,1,readm_hf,1.01234,30,5,false
      - input: ref('hrrp_dual_shares')
        format: csv
        rows: |
          fiscal_year,ccn,listed_stays
          2025,1,20
    expect:
      format: csv
      rows: |
        ccn,measure_id,stage,matches,likely_cause
        1,readm_hf,excess_ratio,false,rounded_rates
        1,readm_hf,discharges,true,differs_from_rows
        1,readm_hf,readmissions,false,differs_from_rows
        1,readm_ami,excess_ratio,false,discharges_missing
        1,,dual_stays,true,differs_from_rows
