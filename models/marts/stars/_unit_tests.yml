version: 2

unit_tests:
  - name: a_facility_has_one_star_and_one_more_for_each_cutoff_it_reaches
    description: Baseline a has the cutoffs of the Technical Notes' Table 9, under which 0.47 earns four stars.
    model: star_ratings
    overrides:
      macros:
        results_with_gaps: select 'shr' as measure_id, '0' as ccn, 0 as year, false as is_withheld
    given:
      - input: ref('star_measures')
        rows: []
      - input: ref('star_measure_sources')
        rows: []
      - input: ref('int_supplied_results')
        rows: []
      - input: ref('int_star_final_scores')
        format: csv
        rows: |
          measure_set,baseline_period,ccn,final_score
          2023,a,1,-0.58
          2023,a,2,-0.57
          2023,a,3,0.47
          2023,a,4,0.56
          2023,a,5,
          2023,b,6,0.47
          2023,c,7,0.47
      - input: ref('fitted_star_cutoffs')
        format: csv
        rows: |
          measure_set,period,stars,cutoff
          2023,a,2,-0.57
          2023,a,3,-0.21
          2023,a,4,0.24
          2023,a,5,0.56
          2023,b,2,0
      - input: ref('fitted_star_baselines')
        rows: []
      - input: ref('int_star_fit_status')
        format: csv
        rows: |
          is_reference
          false
    expect:
      format: csv
      rows: |
        ccn,stars,reason
        1,1,
        2,2,
        3,4,
        4,5,
        5,,domain_missing
        6,2,
        7,,no_baseline

  - name: a_star_domain_score_is_shown_to_seven_places
    model: star_domain_scores
    given:
      - input: ref('int_star_domain_scores')
        format: csv
        rows: |
          domain,score,weight
          outcomes,0.12345678,2
          access,-0.12345674,1
          adequacy,,1
      - input: ref('int_star_fit_status')
        format: csv
        rows: |
          is_reference
          false
    expect:
      format: csv
      rows: |
        domain,score,weight
        outcomes,0.1234568,2
        access,-0.1234567,1
        adequacy,,1

  - name: a_star_measure_score_is_shown_to_seven_places
    model: star_measure_scores
    given:
      - input: ref('int_star_imputed_scores')
        format: csv
        rows: |
          measure_id,measure_value,score,is_imputed
          smr,1.25,0.12345678,false
          shr,,-0.12345674,true
      - input: ref('int_star_fit_status')
        format: csv
        rows: |
          is_reference
          false
    expect:
      format: csv
      rows: |
        measure_id,measure_value,score,is_imputed
        smr,1.25,0.1234568,false
        shr,,-0.1234567,true

  - name: a_rating_is_marked_for_a_gap_in_one_of_its_own_measures_that_was_not_supplied
    model: star_ratings
    overrides:
      macros:
        results_with_gaps: |
          select *, 2016 as year from (values
              ('shr', 'ratio'), ('ktv_adult_pd', 'pooled'), ('srr', 'unrated_measure'), ('ktv_adult_hd', 'supplied')
          ) as given (measure_id, ccn)
    given:
      - input: ref('int_star_final_scores')
        format: csv
        rows: |
          measure_set,period,ccn
          2015,2016,ratio
          2015,2016,pooled
          2015,2016,unrated_measure
          2015,2016,supplied
          2015,2015,ratio
          2015,2016-12,ratio
      - input: ref('fitted_star_cutoffs')
        rows: []
      - input: ref('fitted_star_baselines')
        rows: []
      - input: ref('int_star_fit_status')
        format: csv
        rows: |
          is_reference
          false
      - input: ref('star_measures')
      - input: ref('star_measure_sources')
      - input: ref('int_supplied_results')
        format: csv
        rows: |
          year,ccn,measure_id,rate_numerator
          2016,supplied,ktv_total,95
    expect:
      format: csv
      rows: |
        period,ccn,has_input_gap
        2016,ratio,true
        2016,pooled,true
        2016,unrated_measure,false
        2016,supplied,false
        2015,ratio,false
        2016-12,ratio,false

  - name: a_baseline_of_other_data_gives_no_stars
    model: star_ratings
    overrides:
      macros:
        results_with_gaps: select 2016 as year, 'shr' as measure_id, 'other' as ccn
    given:
      - input: ref('int_star_final_scores')
        format: csv
        rows: |
          measure_set,period,baseline_period,ccn,final_score
          2015,2016,2016,a,60
      - input: ref('fitted_star_cutoffs')
        format: csv
        rows: |
          measure_set,period,cutoff
          2015,2016,50
      - input: ref('int_star_fit_status')
        format: csv
        rows: |
          is_baseline_current,is_definition_the_same
          false,true
      - input: ref('fitted_star_baselines')
        rows: []
      - input: ref('star_measures')
        rows: []
      - input: ref('star_measure_sources')
        rows: []
      - input: ref('int_supplied_results')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,final_score,stars,reason
        a,,,no_fit
