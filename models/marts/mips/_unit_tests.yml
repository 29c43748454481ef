version: 2

unit_tests:
  - name: a_score_is_the_mean_ratio_times_the_national_mean_cost
    model: mips_cost_scores
    given:
      - input: ref('int_scored_attributions')
        format: csv
        rows: |
          measure_id,year,tin,npi,observed_cost,expected_cost
          s,2020,t,a,100,200
          s,2020,t,a,300,150
          s,2020,t,b,200,200
          s,2020,t,,100,200
          s,2020,t,,200,200
    expect:
      format: csv
      rows: |
        npi,episodes,score
        a,2,250
        b,1,200
        ,2,112.5
