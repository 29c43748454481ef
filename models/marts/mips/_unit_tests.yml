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

  - name: an_episode_is_scored_only_with_an_expected_cost_above_0
    model: mips_episodes
    given:
      - input: ref('int_episode_cohort')
        format: csv
        rows: |
          episode_id,measure_id,reason
          a,s,
          b,s,
          c,s,
          d,s,
          e,s,
          f,s,in_part_c
      - input: ref('int_episode_expected_costs')
        format: csv
        rows: |
          episode_id,is_outlier,expected_cost
          a,false,0.5
          b,false,0
          c,false,-1
          e,true,
      - input: ref('int_episode_measures')
        format: csv
        rows: |
          measure_id
          s
    expect:
      format: csv
      rows: |
        episode_id,reason
        a,
        b,no_expected_cost
        c,no_expected_cost
        d,no_expected_cost
        e,outlier
        f,in_part_c
