version: 2

unit_tests:
  - name: total_ktv_pools_the_groups_that_have_a_rate_by_patient_months
    model: int_star_values
    overrides: {vars: {rules: published}}
    given:
      - input: ref('int_star_inputs')
        format: csv
        rows: |
          period,ccn,measure_id,rate,denominator,is_withheld
          p,1,ktv_adult_hd,90,300,false
          p,1,ktv_adult_pd,70,100,false
          p,1,ktv_pediatric_hd,,100,false
      - input: ref('star_measures')
        format: csv
        rows: |
          measure_set,measure_id
          2015,ktv_total
          2015,fistula
          2023,fistula
      - input: ref('star_measure_sources')
      - input: ref('star_measure_sets')
    expect:
      format: csv
      rows: |
        measure_set,measure_id,measure_value
        2015,ktv_total,85
        2018,ktv_total,85
        2023,ktv_total,85

  - name: the_manuals_total_ktv_counts_a_suppressed_groups_months_as_failures
    model: int_star_values
    overrides: {vars: {rules: manual}}
    given:
      - input: ref('int_star_inputs')
        format: csv
        rows: |
          period,ccn,measure_id,rate,denominator,is_withheld
          p,1,ktv_adult_hd,90,300,false
          p,1,ktv_adult_pd,70,100,false
          p,1,ktv_pediatric_hd,,100,false
      - input: ref('star_measures')
        format: csv
        rows: |
          measure_set,measure_id
          2015,ktv_total
          2015,fistula
          2023,fistula
      - input: ref('star_measure_sources')
      - input: ref('star_measure_sets')
    expect:
      format: csv
      rows: |
        measure_set,measure_id,measure_value
        2015,ktv_total,68
        2018,ktv_total,85
        2023,ktv_total,85

  - name: the_2023_method_prefers_the_standardized_fistula_rate
    model: int_star_values
    given:
      - input: ref('int_star_inputs')
        format: csv
        rows: |
          period,ccn,measure_id,rate,denominator,is_withheld
          p,1,fistula,60,,false
          p,1,standardized_fistula,65,,false
      - input: ref('star_measures')
        format: csv
        rows: |
          measure_set,measure_id
          2015,ktv_total
          2015,fistula
          2023,fistula
      - input: ref('star_measure_sources')
      - input: ref('star_measure_sets')
    expect:
      format: csv
      rows: |
        measure_set,measure_id,measure_value
        2015,fistula,60
        2018,fistula,65
        2023,fistula,65
