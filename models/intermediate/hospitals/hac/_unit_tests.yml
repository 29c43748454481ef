version: 2

unit_tests:
  - name: hac_pools_surgical_infections_before_the_minimum_applies
    model: int_hac_rates
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,observed,predicted,has_too_few_cases
          hac,2019,a,ssi_colon,,1,0.5,true
          hac,2019,a,ssi_hysterectomy,,1,0.5,true
          hac,2019,b,ssi_colon,,1,0.5,true
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          hac,2019,2019
      - input: ref('psi_weights')
        format: csv
        rows: |
          fiscal_year,measure_id,weight
          2019,psi_03,50
          2019,psi_06,25
          2019,psi_08,25
      - input: ref('hac_measures')
      - input: ref('hospital_measures')
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hac,2019,a
          hac,2019,b
    expect:
      format: csv
      rows: |
        ccn,measure_id,rate,reason
        a,ssi,2,
        b,ssi,2,too_few_cases

  - name: psi_90_counts_a_small_or_absent_component_as_1
    model: int_hac_rates
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,rate,observed,predicted,has_too_few_cases
          hac,2019,a,psi_03,2,,,false
          hac,2019,a,psi_06,9,,,true
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          hac,2019,2019
      - input: ref('psi_weights')
        format: csv
        rows: |
          fiscal_year,measure_id,weight
          2019,psi_03,50
          2019,psi_06,25
          2019,psi_08,25
      - input: ref('hac_measures')
      - input: ref('hospital_measures')
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hac,2019,a
          hac,2019,b
    expect:
      format: csv
      rows: |
        ccn,measure_id,rate,reason
        a,psi_90,1.5,

  - name: a_stratum_or_component_passes_on_its_status_and_a_blank_is_not_zero
    model: int_hac_rates
    given:
      - input: ref('int_hospital_results')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,observed,predicted,rate,status,has_too_few_cases
          hac,2019,1,ssi_colon,4,2,2,waived,false
          hac,2019,1,ssi_hysterectomy,4,2,2,waived,false
          hac,2019,2,ssi_colon,4,2,2,,false
          hac,2019,2,ssi_hysterectomy,,2,,,false
          hac,2019,3,ssi_colon,1,2,0.5,,false
          hac,2019,3,ssi_hysterectomy,,,,not_submitted,false
          hac,2019,4,psi_11,,,2,,true
          hac,2019,5,cdi,1,2,0.5,waived,false
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year
          hac,2019,2019
      - input: ref('psi_weights')
      - input: ref('hac_measures')
      - input: ref('hospital_measures')
        format: sql
        rows: select * from hospital_measures
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hac,2019,1
          hac,2019,2
          hac,2019,3
          hac,2019,4
          hac,2019,5
    expect:
      format: csv
      rows: |
        ccn,rate,is_not_submitted,reason
        1,,false,waived
        2,2,false,
        3,0.5,true,
        4,,false,too_few_cases
        5,0.5,false,waived

  - name: hac_domains_weigh_15_and_85_and_one_alone_takes_all
    model: int_hac_totals
    given:
      - input: ref('hac_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,domain,domain_weight,z_score
          2019,a,1,15,2
          2019,a,2,85,0.5
          2019,a,2,85,1.5
          2019,b,1,15,2
          2019,b,2,85,
    expect:
      format: csv
      rows: |
        ccn,total_hac_score
        a,1.15
        b,2

  - name: a_value_earns_a_point_for_each_decile_bound_that_it_is_above
    model: int_hac_decile_points
    given:
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,rate,is_not_submitted
          2015,zero,clabsi,0,false
          2015,at_a_bound,clabsi,0.138,false
          2015,past_it,clabsi,0.139,false
          2015,worst,clabsi,2,false
          2015,silent,clabsi,,true
          2015,no_bounds,psi_90,1,false
          2018,later,clabsi,1,false
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year,min_national_hospitals
          hac,2015,2015,50
          hac,2018,2018,50
      - input: ref('hac_deciles')
      - input: ref('int_hac_decile_bounds')
        format: csv
        rows: |
          fiscal_year,measure_id,points,upper_bound
          2015,clabsi,1,0
          2015,clabsi,2,0.138
          2015,clabsi,3,0.266
          2015,clabsi,4,0.370
          2015,clabsi,5,0.456
          2015,clabsi,6,0.549
          2015,clabsi,7,0.677
          2015,clabsi,8,0.856
          2015,clabsi,9,1.138
    expect:
      format: csv
      rows: |
        ccn,points
        zero,1
        at_a_bound,2
        past_it,3
        worst,10
        silent,10
        no_bounds,

  - name: a_total_with_a_suppressed_score_stands_only_if_cms_confirms_it
    model: int_hac_withheld_totals
    given:
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,total_hac_score,penalty,is_withheld
          hac,2017,differs,7.64,YES,true
          hac,2017,agrees,7.4,YES,true
          hac,2017,unmarked,7.64,YES,false
      - input: ref('int_hac_totals')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score
          2017,differs,7.4
          2017,agrees,7.4
          2017,unmarked,7.4
      - input: ref('int_hospital_results')
        rows: []
    expect:
      format: csv
      rows: |
        ccn,penalty
        differs,YES

  - name: a_hac_z_score_matches_within_0_02_and_a_total_within_0_0001
    description: >
      The cut-off explains a penalty only where the total is less than 0.05 from it. CMS withheld the total of 5.
    model: int_hac_differences
    given:
      - input: ref('int_hospital_file_values')
        format: csv
        rows: |
          program,fiscal_year,ccn,measure_id,z_score,total_hac_score,penalty
          hac,2019,1,clabsi,0.02,,
          hac,2019,1,cauti,-0.021,,
          hac,2019,1,mrsa,,,
          hac,2019,1,,,0.5001,YES
          hac,2019,2,,,0.3492,NO
          hac,2019,3,,,,NO
          hac,2019,4,,,0.2,N/A
          hac,2019,5,,,,NO
      - input: ref('hac_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,computed_z_score
          2019,1,clabsi,0
          2019,1,cauti,0
          2019,1,mrsa,0
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score,cutoff,is_penalized,reason
          2019,1,0.5,0.3,true,
          2019,2,0.349,0.3,true,
          2019,3,0.35,0.3,true,
          2019,4,,0.3,,withheld_by_cms
          2019,5,,0.3,false,withheld_by_cms
      - input: ref('int_hac_withheld_totals')
        format: csv
        rows: |
          fiscal_year,ccn
          2019,4
          2019,5
    expect:
      format: csv
      rows: |
        ccn,measure_id,stage,computed,published,matches,likely_cause
        1,clabsi,z_score,0,0.02,true,other_national_figures
        1,cauti,z_score,0,-0.021,false,other_national_figures
        1,,total_hac_score,0.5,0.5001,true,
        2,,total_hac_score,0.349,0.3492,false,
        4,,total_hac_score,,0.2,false,values_withheld
        1,,is_penalized,1,1,true,
        2,,is_penalized,1,0,false,other_cutoff
        3,,is_penalized,1,0,false,

  - name: a_decile_bound_is_the_years_or_else_that_of_a_national_input
    model: int_hac_decile_bounds
    given:
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,measure_id,rate,is_not_submitted
          2015,cauti,1,false
          2015,cauti,3,false
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,rules_year,min_national_hospitals
          hac,2015,2015,2
      - input: ref('hac_deciles')
        format: csv
        rows: |
          fiscal_year,measure_id,points,upper_bound
          2015,cauti,1,0.5
    expect:
      format: csv
      rows: |
        points,upper_bound
        1,0.5
        2,1
        3,1
        4,1
        5,2
        6,3
        7,3
        8,3
        9,3

  - name: the_cutoff_is_the_75th_percentile_outside_maryland_or_else_the_years
    model: int_hac_cutoffs
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn,reason
          hac,2019,a,
          hac,2019,b,
          hac,2019,c,
          hac,2019,d,
          hac,2019,e,
          hac,2019,m,maryland
          hac,2020,a,
      - input: ref('int_hac_totals')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score
          2019,a,1
          2019,b,2
          2019,c,3
          2019,d,4
          2019,e,5
          2019,m,9
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,min_national_hospitals
          hac,2019,5
          hac,2020,5
      - input: ref('stg_hospital_constants')
        rows: []
      - input: ref('hac_published_cutoffs')
      - input: ref('int_hac_withheld_totals')
        rows: []
    expect:
      format: csv
      rows: |
        fiscal_year,cutoff,penalized_above,cutoff_source
        2019,4,4,derived
        2020,0.3306,0.33065,inferred

  - name: a_z_score_is_a_line_between_its_limits_and_without_standards_is_set_itself
    model: int_hac_measure_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hac,2019,1
          hac,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hac,2019,0.01
          hac,2020,0.01
      - input: ref('hac_measure_scores')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id,domain,domain_weight,rate,z_score,score_basis
          2020,1,cdi,all,100,1.5,1,computed
          2020,1,mrsa,all,100,,0.5,published
      - input: ref('int_hac_rates')
        format: csv
        rows: |
          fiscal_year,ccn,measure_id
          2020,1,cdi
          2020,1,mrsa
      - input: ref('int_hospital_results')
        rows: []
      - input: ref('hac_standards')
        format: csv
        rows: |
          fiscal_year,measure_id,lower_bound,upper_bound,mean,sd
          2020,cdi,0,2,1,0.5
      - input: ref('int_hac_decile_bounds')
        rows: []
      - input: ref('hac_targets')
        rows: []
      - input: ref('psi_weights')
        rows: []
      - input: ref('hospital_measures')
        format: csv
        rows: |
          measure_id,direction,is_percent
          cdi,-1,false
          mrsa,-1,false
    expect:
      rows:
        - steps: "\
            field cdi unit=ratio now=1.5 by=1e-4 better=-1 shows=cdi_z crosses=hac.penalized;\
            node cdi_z stored=1.000000 add=cdi rank=1 round=1e-6:.4999995:.5000005\
            \ pieces=:0:-2.0,0.0:2.0:-2.0,2.0:0:2.0,"
        - steps: "\
            field mrsa_z of=mrsa now=0.5 better=-1 unit=z crosses=hac.penalized by=1e-4 notes=no_standards,no_limits;\
            node mrsa_z stored=0.500000"

  - name: a_hac_total_shares_its_weight_among_the_scored_measures_and_is_penalized_past_the_cutoff
    model: int_hac_steps
    given:
      - input: ref('int_program_hospitals')
        format: csv
        rows: |
          program,fiscal_year,ccn
          hac,2020,1
      - input: ref('int_hospital_years')
        format: csv
        rows: |
          program,fiscal_year,payment_share
          hac,2020,0.01
      - input: ref('int_hac_measure_steps')
        format: csv
        rows: |
          fiscal_year,ccn,domain,domain_weight,node,score
          2020,1,all,100,cdi_z,1
          2020,1,all,100,mrsa_z,0.5
          2020,1,all,100,cauti_z,
      - input: ref('hac_total_scores')
        format: csv
        rows: |
          fiscal_year,ccn,total_hac_score,is_penalized,margin
          2020,1,0.75,true,-0.4
      - input: ref('int_hac_cutoffs')
        format: csv
        rows: |
          fiscal_year,penalized_above
          2020,0.35
    expect:
      rows:
        - steps: "\
            node hac.total stored=0.75000000 round=1e-8:.4995:.5005 add=0.5*cdi_z,0.5*mrsa_z;\
            node hac.penalized stored=1 start=0 rise=1 add=hac.total knots=0.3500000001"
