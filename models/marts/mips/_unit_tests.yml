version: 2

unit_tests:
  - name: a_score_is_the_mean_ratio_times_the_national_mean_cost
    model: mips_cost_scores
    given:
      - input: ref('int_scored_attributions')
        format: csv
        rows: |
          measure_id,year,tin,npi,observed_cost,expected_cost,estimated_cost
          s,2020,t,a,100,200,0
          s,2020,t,a,300,150,0.01
          s,2020,t,b,200,200,0
          s,2020,t,,100,200,0
          s,2020,t,,200,200,0
    expect:
      format: csv
      rows: |
        npi,episodes,score,estimated_episodes
        a,2,250,1
        b,1,200,0
        ,2,112.5,0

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

  - name: a_themes_cost_is_spread_over_all_scored_episodes_with_or_without_it
    description: The first surgeon has 150 over two episodes, and the nation 450 over three.
    model: mips_theme_costs
    given:
      - input: ref('int_scored_attributions')
        format: csv
        rows: |
          measure_id,year,tin,npi,episode_id
          stone,2016,t,a,e1
          stone,2016,t,a,e2
          stone,2016,t,b,e3
          stone,2016,t,,e1
          stone,2016,t,,e2
          stone,2016,t,,e3
      - input: ref('int_assigned_services')
        format: csv
        rows: |
          episode_id,theme,amount,is_estimated
          e1,imaging,100,false
          e1,imaging,50,true
          e3,imaging,300,false
          e4,imaging,9000,true
    expect:
      format: csv
      rows: |
        npi,episodes,cost_per_episode,national_cost_per_episode,is_estimated
        a,1,75,150,true
        b,1,300,150,false
        ,2,150,150,true

  - name: half_a_cent_rounds_up
    description: Over two episodes these are 302.225 and 1.005, which a double cannot hold exactly.
    model: mips_theme_costs
    given:
      - input: ref('int_scored_attributions')
        format: csv
        rows: |
          measure_id,year,tin,npi,episode_id
          stone,2016,t,a,e1
          stone,2016,t,a,e2
          stone,2016,t,b,e3
          stone,2016,t,b,e4
      - input: ref('int_assigned_services')
        format: csv
        rows: |
          episode_id,theme,amount
          e1,imaging,604.45
          e3,imaging,2.01
    expect:
      format: csv
      rows: |
        npi,cost_per_episode
        a,302.23
        b,1.01

  - name: a_line_with_a_trigger_code_counts_once_as_no_trigger_or_excluded_or_scored
    model: mips_attrition
    given:
      - input: ref('int_episode_triggers')
        format: csv
        rows: |
          measure_id,expense_date,reason
          stone,2015-12-31,not_highest_cost
          stone,2016-01-01,not_highest_cost
          stone,2016-01-01,
      - input: ref('mips_episodes')
        format: csv
        rows: |
          measure_id,year,reason
          stone,2016,
          stone,2016,
          stone,2016,in_part_c
    expect:
      format: csv
      rows: |
        year,stage,reason,lines
        2015,not_a_trigger,not_highest_cost,1
        2016,not_a_trigger,not_highest_cost,1
        2016,scored,,2
        2016,excluded,in_part_c,1

  - name: a_service_is_marked_as_estimated_only_if_its_own_line_had_no_price
    model: mips_episode_services
    given:
      - input: ref('int_assigned_services')
        format: csv
        rows: |
          episode_id,claim_id,line_number,is_estimated
          a,x,1,true
          a,x,2,false
          b,y,1,false
          c,z,1,false
      - input: ref('mips_episodes')
        format: csv
        rows: |
          episode_id,uses_example_rules
          a,true
          b,false
    expect:
      format: csv
      rows: |
        episode_id,line_number,is_estimated,uses_example_rules
        a,1,true,true
        a,2,false,true
        b,1,false,false
