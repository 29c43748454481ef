version: 2

unit_tests:
  - name: frequency_7_replaces_the_claim_it_names
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date,original_claim_id
          a,p,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05,
          b,p,outpatient,1,727,2016-01-02,2016-01-30,2016-03-01,a
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: frequency_8_voids_the_claim_it_names_and_is_not_a_claim_itself
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date,original_claim_id
          a,p,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05,
          b,p,outpatient,1,728,2016-01-01,2016-01-31,2016-03-01,a
          c,p,outpatient,1,721,2016-01-01,2016-01-31,2016-04-01,
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,voided
        b,voided

  - name: an_adjustment_naming_no_claim_replaces_earlier_ones_with_its_facility_and_dates
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date,original_claim_id
          a,p,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05,
          b,p,outpatient,1,727,2016-01-01,2016-01-31,2016-03-01,
          c,p,outpatient,2,721,2016-01-01,2016-01-31,2016-02-05,
          d,p,outpatient,1,721,2016-01-01,2016-01-30,2016-02-05,
          e,q,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05,
          f,p,outpatient,1,721,2016-01-01,2016-01-31,2016-03-02,
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: an_adjustment_naming_an_absent_claim_falls_back_on_dates
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date,original_claim_id
          a,p,outpatient,1,721,2016-01-01,2016-01-31,,
          b,p,outpatient,1,727,2016-01-01,2016-01-31,,gone
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: the_latest_processed_version_of_a_claim_stands
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date,original_claim_id
          a,p,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05,
          b,p,outpatient,1,727,2016-01-02,2016-01-31,2016-03-01,a
          c,p,outpatient,1,727,2016-01-03,2016-01-31,2016-04-01,b
          d,p,outpatient,1,727,2016-01-04,2016-01-31,2016-05-01,a
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced
        b,replaced
        c,replaced

  - name: a_claim_with_no_bill_type_replaces_the_one_that_it_names
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,bill_type,original_claim_id
          a,,
          b,,a
          c,721,d
          d,721,
    expect:
      format: csv
      rows: |
        claim_id,reason
        a,replaced

  - name: on_one_processing_day_an_adjustment_follows_the_original_whatever_their_ids
    model: stg_superseded_claims
    given:
      - input: ref('stg_claim_versions')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,ccn,bill_type,from_date,thru_date,processed_date
          a,p,outpatient,1,727,2016-01-01,2016-01-31,2016-02-05
          b,p,outpatient,1,721,2016-01-01,2016-01-31,2016-02-05
    expect:
      format: csv
      rows: |
        claim_id,reason
        b,replaced
