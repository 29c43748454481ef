version: 2

unit_tests:
  - name: stays_that_touch_are_one_span_and_death_ends_an_open_one
    model: int_facility_spans
    given:
      - input: ref('stg_facility_stays')
        format: csv
        rows: |
          ccn,patient_id,admit_date,discharge_date
          1,p,2016-01-01,2016-03-15
          1,p,2016-02-01,2016-02-10
          1,p,2016-03-16,2016-04-10
          1,p,2016-04-12,
      - input: ref('stg_patients')
        format: csv
        rows: |
          patient_id,death_date
          p,2016-09-09
    expect:
      format: csv
      rows: |
        start_date,end_date
        2016-01-01,2016-04-10
        2016-04-12,2016-09-09

  - name: days_at_a_facility_need_not_be_consecutive
    model: int_stay_months
    given:
      - input: ref('int_facility_spans')
        format: csv
        rows: |
          ccn,patient_id,start_date,end_date
          1,p,2015-12-22,2016-01-05
          1,p,2016-01-20,2016-02-29
      - input: ref('int_input_years')
        format: csv
        rows: |
          input_name,year
          lab_results,2016
    expect:
      format: csv
      rows: |
        month,is_there_on_last_day,is_there_all_month,days_in_three_months
        2016-01-01,true,false,27
        2016-02-01,true,true,56
