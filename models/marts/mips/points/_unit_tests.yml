version: 2

unit_tests:
  - name: a_range_includes_its_highest_score_and_points_run_from_1_to_10
    description: PY2022's ranges begin at 8572.80, 7309.62 and so on to 5734.77 and 5467.16.
    model: mips_cost_points
    config: &with_claims
      enabled: "{{ target.profile_name == 'medicare_quality' and 'mips' in (var('parts', none) or ['mips']) }}"
    given:
      - input: ref('stg_mips_feedback')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2022,beyond,10,20000
          stone,2022,worst,10,8572.80
          stone,2022,short,10,7309.63
          stone,2022,edge,10,7309.62
          stone,2022,almost,10,5467.17
          stone,2022,best,10,5467.16
          stone,2022,cheap,10,900
      - input: ref('stg_mips_benchmarks')
        rows: []
      - input: ref('mips_cost_scores')
        rows: []
      - input: ref('int_episode_input_gaps')
        rows: []
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        tin,points,next_point_score
        beyond,1,7309.62
        worst,1,7309.62
        short,1.9,7309.62
        edge,2,6877.80
        almost,9.9,5467.16
        best,10,
        cheap,10,

  - name: partial_points_are_linear_and_from_py2024_the_median_earns_7_5
    description: PY2023's 50th percentile begins range 6, and 6400 is 80.73 of its 181.06 dollars further on.
    model: mips_cost_points
    config: *with_claims
    given:
      - input: ref('stg_mips_feedback')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2023,median,10,6480.73
          stone,2023,within,10,6400
          stone,2024,median,10,6790.66
          stone,2025,median,10,7011.49
      - input: ref('stg_mips_benchmarks')
        rows: []
      - input: ref('mips_cost_scores')
        rows: []
      - input: ref('int_episode_input_gaps')
        rows: []
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        year,tin,points,unrounded_points
        2023,median,6,6
        2023,within,6.4,6.445874
        2024,median,7.5,7.5
        2025,median,7.5,7.5

  - name: points_need_the_years_benchmarks_and_10_episodes
    model: mips_cost_points
    config: *with_claims
    given:
      - input: ref('stg_mips_feedback')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2024,a,9,6340
          stone,2024,b,10,6340
          stone,2026,c,10,6340
          knee,2024,d,10,6340
      - input: ref('stg_mips_benchmarks')
        rows: []
      - input: ref('mips_cost_scores')
        rows: []
      - input: ref('int_episode_input_gaps')
        rows: []
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        tin,points,next_point_score,reason
        a,,,too_few_episodes
        b,8,5889.35,
        c,,,no_benchmark
        d,,,no_benchmark

  - name: a_users_benchmarks_replace_the_years_and_a_range_with_equal_ends_is_empty
    model: mips_cost_points
    config: *with_claims
    given:
      - input: ref('stg_mips_feedback')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2024,a,20,800
          stone,2024,b,19,800
          stone,2024,c,20,850
          stone,2025,d,10,800
      - input: ref('stg_mips_benchmarks')
        format: csv
        rows: |
          measure_id,year,points,highest_score,case_minimum
          stone,2024,1,1000,20
          stone,2024,2,900,
          stone,2024,3,800,
          stone,2024,4,800,
          stone,2024,5,600,
          stone,2024,6,500,
          stone,2024,7,400,
          stone,2024,8,300,
          stone,2024,9,200,
          stone,2024,10,100,
      - input: ref('mips_cost_scores')
        rows: []
      - input: ref('int_episode_input_gaps')
        rows: []
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        tin,points,benchmark_source,case_minimum
        a,4,user,20
        b,,user,20
        c,2.5,user,20
        d,10,file,10

  - name: cmss_score_comes_before_one_from_claims_which_says_what_it_rests_on
    model: mips_cost_points
    config: *with_claims
    given:
      - input: ref('stg_mips_feedback')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2024,a,10,6340
      - input: ref('stg_mips_benchmarks')
        rows: []
      - input: ref('mips_cost_scores')
        format: csv
        rows: |
          measure_id,year,tin,npi,episodes,score,uses_example_rules,estimated_episodes
          stone,2024,a,,10,5000,true,0
          stone,2024,a,n,10,5000,true,0
          stone,2024,b,,10,5000,false,1
      - input: ref('int_episode_input_gaps')
        format: csv
        rows: |
          input_name,is_withheld
          inpatient claims,true
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        tin,npi,points,is_estimate,rests_on
        a,,8,false,
        a,n,10,true,"the average and risk model of this input, national or not; example code lists"
        b,,10,true,"the average and risk model of this input, national or not; estimated costs for lines with no price"

  - name: points_say_when_costs_are_not_standardized_or_a_kind_of_claim_is_absent
    model: mips_cost_points
    config: *with_claims
    overrides:
      vars: {unstandardized_costs: true}
    given:
      - input: ref('stg_mips_feedback')
        rows: []
      - input: ref('stg_mips_benchmarks')
        rows: []
      - input: ref('mips_cost_scores')
        format: csv
        rows: |
          measure_id,year,tin,episodes,score
          stone,2024,a,10,5000
      - input: ref('int_episode_input_gaps')
        format: csv
        rows: |
          input_name,is_withheld
          outpatient claims,false
      - input: ref('cost_benchmarks')
      - input: ref('cost_point_rules')
    expect:
      format: csv
      rows: |
        rests_on
        "the average and risk model of this input, national or not; costs that are not standardized; no outpatient claims"
