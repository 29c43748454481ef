version: 2

unit_tests:
  - name: a_provider_is_described_by_the_first_of_the_users_tables_and_cms_files_that_names_it
    model: providers
    given:
      - input: ref('stg_facilities')
        format: csv
        rows: |
          ccn,name,state
          1,Own facility,OH
          3,,OH
          4,,OH
      - input: ref('stg_hospitals')
        format: csv
        rows: |
          ccn,name,state
          1,Own hospital,PA
          2,Own hospital,PA
      - input: ref('stg_published_values')
        format: csv
        rows: |
          ccn,field,text_value
          2,name,Printed
          3,name,Printed
          3,state,NY
          4,state,NY
          ,name,Nation
      - input: ref('placeholder_chains')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,name,state
        1,Own facility,OH
        2,Own hospital,PA
        3,Printed,NY
        4,,OH

  - name: an_organisation_is_the_users_or_else_the_latest_chain_in_one_spelling
    model: providers
    given:
      - input: ref('stg_facilities')
        format: csv
        rows: |
          ccn,organization
          1,Acme Renal
          7,Region 1.1
          8,Region 11
      - input: ref('stg_hospitals')
        format: csv
        rows: |
          ccn,organization
          9,region  11
      - input: ref('stg_published_values')
        format: csv
        rows: |
          ccn,period,field,text_value
          1,2025-06,name,Printed
          1,2025-06,organization,Big Chain
          2,2025-06,organization,"ACME RENAL, INC."
          3,2019-12,organization,BIG CHAIN
          4,2019-12,organization,Acme Renal
          4,2025-06,organization,Big Chain
          5,2019-12,organization,BIG CHAIN
          5,2025-06,organization,INDEPENDENT
          6,2025-06,organization,
      - input: ref('placeholder_chains')
        rows:
          - {chain: Independent}
    expect:
      format: csv
      rows: |
        ccn,name,organization
        1,Printed,Acme Renal
        2,,Acme Renal
        3,,Big Chain
        4,,Big Chain
        5,,
        6,,
        7,,Region 1.1
        8,,Region 11
        9,,Region 11
