version: 2

unit_tests:
  - name: a_birth_date_is_estimated_from_the_earliest_years_age
    model: stg_lds__beneficiaries
    given:
      - input: ref('base_lds_beneficiaries')
        format: csv
        rows: |
          patient_id,year,age,death_date
          capped,15,98,
          capped,2016,98,
          died,2016,66,2016-02-20
          old_file,99,70,
          no_age,2016,,
    expect:
      format: csv
      rows: |
        patient_id,year,birth_date
        capped,2015,1917-07-01
        capped,2016,1917-07-01
        died,2016,1949-08-20
        old_file,1999,1929-07-01
        no_age,2016,

  - name: a_claim_number_that_recurs_gets_its_type_and_year
    model: stg_lds__claim_ids
    given:
      - input: ref('base_lds_claims')
        format: csv
        rows: |
          claim_id,patient_id,type_code,thru_date
          1,a,40,2016-01-31
          1,a,40,2017-01-31
          1,a,20,2016-01-31
          2,a,20,2016-02-15
          2,a,20,2016-02-15
    expect:
      format: csv
      rows: |
        claim_number,claim_id
        1,1-40-2016
        1,1-40-2017
        1,1-20-2016
        2,2

  - name: a_stays_bill_begins_at_admission_or_after_the_previous_bill
    model: stg_lds__claims
    given:
      - input: ref('base_lds_claims')
        format: csv
        rows: |
          claim_id,patient_id,type_code,admit_date,from_date,thru_date
          1,a,20,2016-01-10,,2016-01-31
          2,a,20,2016-01-10,,2016-02-15
          3,a,10,2016-01-10,,2016-03-01
          4,a,40,,2016-04-01,2016-04-30
      - input: ref('stg_lds__claim_ids')
        format: csv
        rows: |
          claim_number,patient_id,type_code,year,claim_id
          1,a,20,2016,1-20-2016
    expect:
      format: csv
      rows: |
        claim_id,from_date,is_undated
        1-20-2016,2016-01-10,true
        2,2016-02-01,true
        3,2016-03-01,true
        4,2016-04-01,false

  - name: a_line_finds_its_claim_by_the_keys_that_its_file_has
    model: stg_lds__detail_claims
    given:
      - input: ref('base_lds_lines')
        format: csv
        rows: |
          claim_id,key_type,key_date,source_file
          1,40,2016-01-31,found.csv
          1,71,2016-01-31,absent.csv
      - input: ref('base_lds_values')
        format: csv
        rows: |
          claim_id,source_file
          1,unclear.csv
      - input: ref('base_lds_occurrences')
        rows: []
      - input: ref('base_lds_conditions')
        rows: []
      - input: ref('stg_lds__claim_ids')
        format: csv
        rows: |
          claim_number,patient_id,type_code,year,claim_id
          1,a,40,2016,1-40-2016
          1,a,40,2017,1-40-2017
    expect:
      format: csv
      rows: |
        source_file,claim_id,claims
        found.csv,1-40-2016,1
        absent.csv,1-71-2016-absent,0
        unclear.csv,1-40-2016,2

  - name: a_line_takes_the_id_of_the_claim_that_it_found
    model: stg_lds__lines
    given:
      - input: ref('base_lds_lines')
        format: csv
        rows: |
          claim_id,key_date,line_number,source_file
          1,2016-01-31,1,a.csv
          1,2017-01-31,2,a.csv
      - input: ref('stg_lds__detail_claims')
        format: csv
        rows: |
          claim_number,key_year,source_file,claim_id
          1,2016,a.csv,1-40-2016
          1,2017,a.csv,1-40-2017
          1,2017,b.csv,1-40-2017
    expect:
      format: csv
      rows: |
        claim_id,line_number
        1-40-2016,1
        1-40-2017,2

  - name: a_value_code_takes_the_id_of_the_claim_of_its_year
    model: stg_lds__values
    given:
      - input: ref('base_lds_values')
        format: csv
        rows: |
          claim_id,key_date,value_code,source_file
          1,2016-01-31,D5,a.csv
          1,2017-01-31,A1,a.csv
      - &recurring_number
        input: ref('stg_lds__detail_claims')
        format: csv
        rows: |
          claim_number,key_year,source_file,claim_id
          1,2016,a.csv,1-40-2016
          1,2017,a.csv,1-40-2017
    expect:
      rows: [{claim_id: 1-40-2016, value_code: "D5"}, {claim_id: 1-40-2017, value_code: "A1"}]

  - name: an_occurrence_code_takes_the_id_of_the_claim_of_its_year
    model: stg_lds__occurrences
    given:
      - input: ref('base_lds_occurrences')
        format: csv
        rows: |
          claim_id,key_date,occurrence_code,source_file
          1,2016-01-31,51,a.csv
          1,2017-01-31,33,a.csv
      - *recurring_number
    expect:
      rows: [{claim_id: 1-40-2016, occurrence_code: "51"}, {claim_id: 1-40-2017, occurrence_code: "33"}]

  - name: a_condition_code_takes_the_id_of_the_claim_of_its_year
    model: stg_lds__conditions
    given:
      - input: ref('base_lds_conditions')
        format: csv
        rows: |
          claim_id,key_date,condition_code,source_file
          1,2016-01-31,71,a.csv
          1,2017-01-31,74,a.csv
      - *recurring_number
    expect:
      rows: [{claim_id: 1-40-2016, condition_code: "71"}, {claim_id: 1-40-2017, condition_code: "74"}]

  - name: an_undated_claim_that_is_no_stay_begins_with_its_first_line
    model: stg_lds__first_lines
    given:
      - input: ref('stg_lds__claims')
        format: csv
        rows: |
          claim_id,type_code,is_undated
          dialysis,40,true
          stay,20,true
          dated,40,false
      - input: ref('stg_lds__lines')
        format: csv
        rows: |
          claim_id,service_date
          dialysis,1900-01-01
          dialysis,2016-01-04
          dialysis,2016-01-06
          stay,2016-01-04
          dated,2016-01-04
    expect:
      format: csv
      rows: |
        dated_claim_id,first_date
        dialysis,2016-01-04
