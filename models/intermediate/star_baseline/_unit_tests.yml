version: 2

unit_tests:
  - name: a_ratio_is_multiplied_by_the_national_rate_over_the_baselines
    description: The Technical Notes' example of 1.88 over 1.86.
    model: int_star_aligned_values
    given:
      - input: ref('int_star_runs')
        format: csv
        rows: |
          measure_set,period,baseline_period
          2023,b,a
      - input: ref('int_star_values')
        format: csv
        rows: |
          measure_set,period,measure_id,measure_value
          2023,b,shr,0.93
          2023,b,pppw,20
      - input: ref('star_measures')
      - input: ref('esrd_measures')
      - input: ref('int_star_national_rates')
        format: csv
        rows: |
          period,measure_id,national_rate
          b,shr,1.88
      - input: ref('fitted_star_means')
        format: csv
        rows: |
          measure_set,period,measure_id,national_rate
          2023,a,shr,1.86
    expect:
      format: csv
      rows: |
        measure_id,aligned_value
        shr,-0.94
        pppw,20

  - name: tied_values_share_their_average_rank_among_100_groups
    description: Ranks 1, 2.5 and 4 of 4 give floor(rank x 100 / 5) + 0.5.
    model: int_star_baseline_ranks
    given:
      - input: ref('int_star_aligned_values')
        format: csv
        rows: |
          method,period,baseline_period,scoring,aligned_value
          2015,a,a,rank,1
          2015,a,a,rank,2
          2015,a,a,rank,2
          2015,a,a,rank,3
      - input: ref('star_methods')
    expect:
      format: csv
      rows: |
        percentile,best_value
        20.5,1
        50.5,2
        80.5,3

  - name: the_2023_method_has_199_groups
    description: floor(rank x 199 / 4) is 49, 99 and 149.
    model: int_star_baseline_ranks
    given:
      - input: ref('int_star_aligned_values')
        format: csv
        rows: |
          method,period,baseline_period,scoring,aligned_value
          2023,a,a,rank,1
          2023,a,a,rank,2
          2023,a,a,rank,3
      - input: ref('star_methods')
    expect:
      format: csv
      rows: |
        percentile,best_value
        25,1
        50,2
        75,3

  - name: a_reset_cuts_halfway_between_facilities_at_10_30_70_and_90_percent
    model: int_star_baseline_cutoffs
    given:
      - input: ref('int_star_baselines')
        format: csv
        rows: |
          measure_set,period,cutoff_basis
          s,a,reset
      - input: ref('int_star_final_scores')
        format: csv
        rows: |
          method,measure_set,period,baseline_period,final_score
          2023,s,a,a,1
          2023,s,a,a,2
          2023,s,a,a,3
          2023,s,a,a,4
          2023,s,a,a,5
          2023,s,a,a,6
          2023,s,a,a,7
          2023,s,a,a,8
          2023,s,a,a,9
          2023,s,a,a,10
      - input: ref('int_star_published')
        rows: []
      - input: ref('star_shares')
      - input: ref('star_methods')
    expect:
      format: csv
      rows: |
        stars,cutoff
        2,1.5
        3,3.5
        4,7.5
        5,9.5

  - name: rebaselining_reproduces_the_published_shares
    model: int_star_baseline_cutoffs
    given:
      - input: ref('int_star_baselines')
        format: csv
        rows: |
          measure_set,period,cutoff_basis
          s,a,published_shares
      - input: ref('int_star_final_scores')
        format: csv
        rows: |
          method,measure_set,period,baseline_period,final_score
          2023,s,a,a,1
          2023,s,a,a,2
          2023,s,a,a,3
          2023,s,a,a,4
          2023,s,a,a,5
          2023,s,a,a,6
          2023,s,a,a,7
          2023,s,a,a,8
          2023,s,a,a,9
          2023,s,a,a,10
      - input: ref('int_star_published')
        format: csv
        rows: |
          period,stars
          a,1
          a,2
          a,3
          a,4
          a,5
      - input: ref('star_shares')
      - input: ref('star_methods')
    expect:
      format: csv
      rows: |
        stars,cutoff
        2,2.5
        3,4.5
        4,6.5
        5,8.5
