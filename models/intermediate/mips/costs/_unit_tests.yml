version: 2

unit_tests:
  - name: each_service_falls_in_one_of_the_seven_categories
    model: int_services
    given:
      - input: ref('int_unpriced_lines')
        rows: []
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,ccn,drg,standardized_amount
          a,outpatient,,,
          b,carrier,,,
          c,inpatient,010001,690,7
          d,inpatient,010001,668,
          e,inpatient,01T001,945,9
          f,dme,,,
          g,home_health,,,5
          h,hospice,,,5
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,revenue_code,place_of_service,standardized_amount
          a,1,0450,,1
          a,2,0300,,2
          b,1,,23,3
          b,2,,11,4
          d,1,0120,,5
          d,2,0360,,6
          f,1,,12,8
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('surgical_drgs')
    expect:
      format: csv
      rows: |
        claim_id,line_number,category,amount
        a,1,ed,1
        a,2,ed,2
        b,1,ed,3
        b,2,op,4
        c,0,ip_medical,7
        d,0,ip_surgical,11
        e,0,irf,9
        f,1,dme,8
        g,0,hh,5

  - name: a_claims_total_line_counts_only_where_it_is_the_only_amount
    model: int_services
    given:
      - input: ref('int_unpriced_lines')
        rows: []
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type
          a,outpatient
          b,outpatient
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,revenue_code,standardized_amount
          a,1,0360,4000
          a,2,0001,4000
          b,1,0001,700
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('surgical_drgs')
    expect:
      format: csv
      rows: |
        claim_id,line_number,amount
        a,1,4000
        b,1,700

  - name: a_service_is_known_by_its_own_codes_and_its_groups
    model: int_service_codes
    given:
      - input: ref('int_services')
        format: csv
        rows: |
          claim_id,line_number,claim_type,category,code
          a,1,carrier,op,99215
          b,0,inpatient,ip_surgical,668
          c,0,home_health,hh,
          d,0,inpatient,irf,
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,revenue_code,hcpcs_code
          c,0551,G0299
          d,0024,A2001
      - input: ref('stg_claim_procedures')
        format: csv
        rows: |
          claim_id,code
          b,0TC03ZZ
      - input: ref('int_service_groups')
        format: csv
        rows: |
          service_code,code_type,first_code,last_code
          visit,hcpcs,99201,99215
    expect:
      format: csv
      rows: |
        claim_id,code_type,code
        a,hcpcs,99215
        a,group,VISIT
        b,drg,668
        b,procedure,TC03ZZ
        c,revenue_center,55
        c,hcpcs,G0299
        d,impairment,20

  - name: a_carrier_line_numbered_0_is_known_by_its_hcpcs_code
    model: int_service_codes
    given:
      - input: ref('int_services')
        format: csv
        rows: |
          claim_id,line_number,claim_type,code
          a,0,carrier,52310
          b,0,inpatient,668
      - input: ref('stg_claim_lines')
        rows: []
      - input: ref('stg_claim_procedures')
        rows: []
      - input: ref('int_service_groups')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,code_type
        a,hcpcs
        b,drg

  - name: only_paid_services_within_the_window_can_be_assigned
    model: int_window_services
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,trigger_date,start_date,end_date
          e,p,2020-05-01,2020-02-01,2020-05-31
      - input: ref('int_services')
        format: csv
        rows: |
          patient_id,claim_id,category,service_date,amount
          p,a,op,2020-01-31,1
          p,b,op,2020-02-01,1
          p,c,op,2020-05-31,1
          p,d,op,2020-06-01,1
          p,f,op,2020-05-01,0
    expect:
      format: csv
      rows: |
        claim_id,day
        b,-90
        c,30

  - name: each_of_the_six_code_combinations_assigns
    model: int_rule_matches
    given:
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,category,service_date,day,diagnosis,lookback_days
          1,1,p,a,1,op,2020-05-06,5,N390,120
          2,2,p,a,1,op,2020-05-06,5,N390,120
          3,3,p,a,1,op,2020-05-06,5,N390,120
          4,4,p,a,1,op,2020-05-06,5,N390,120
          5,5,p,a,1,op,2020-05-06,5,N390,120
          6,6,p,a,1,op,2020-05-06,5,N390,120
      - input: ref('int_service_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,a,1,2020-05-06,group,G
          p,a,1,2020-05-06,hcpcs,H
      - input: ref('int_episode_assignment_rules')
        format: csv
        rows: |
          measure_id,rule_id,category,service_code,detail_code,diagnosis,incidence,period,within_days
          1,1,op,G,,,any,both,
          2,1,op,G,,N39,any,both,
          3,1,op,G,,N390,any,both,
          4,1,op,G,H,,any,both,
          5,1,op,G,H,N39,any,both,
          6,1,op,G,H,N390,any,both,
      - input: ref('int_episode_claim_codes')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id
        1
        2
        3
        4
        5
        6

  - name: a_rule_needs_every_code_it_names_and_the_first_that_fits_is_kept
    model: int_rule_matches
    given:
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,category,service_date,day,diagnosis,lookback_days
          e,s,p,a,1,op,2020-05-06,5,N390,120
      - input: ref('int_service_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,a,1,2020-05-06,group,G
          p,a,1,2020-05-06,hcpcs,H
      - input: ref('int_episode_assignment_rules')
        format: csv
        rows: |
          measure_id,rule_id,category,service_code,detail_code,diagnosis,incidence,period,within_days
          s,1,ed,G,,,any,both,
          s,2,op,X,,,any,both,
          s,3,op,G,X,,any,both,
          s,4,op,G,,N38,any,both,
          s,5,op,G,,N391,any,both,
          s,6,op,H,,,any,both,
          s,7,op,G,,,any,both,
      - input: ref('int_episode_claim_codes')
        rows: []
    expect:
      format: csv
      rows: |
        rule_id
        6

  - name: a_rule_can_keep_to_one_side_of_the_trigger_and_a_number_of_days
    model: int_rule_matches
    given:
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,category,service_date,day,diagnosis,lookback_days
          a,s,p,a,1,op,2020-05-06,-8,,120
          b,s,p,a,1,op,2020-05-06,-7,,120
          c,s,p,a,1,op,2020-05-06,0,,120
          d,s,p,a,1,op,2020-05-06,3,,120
          f,s,p,a,1,op,2020-05-06,4,,120
      - input: ref('int_service_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,a,1,2020-05-06,group,G
          p,a,1,2020-05-06,hcpcs,H
      - input: ref('int_episode_assignment_rules')
        format: csv
        rows: |
          measure_id,rule_id,category,service_code,detail_code,diagnosis,incidence,period,within_days
          s,1,op,G,,,any,pre,7
          s,2,op,G,,,any,post,3
      - input: ref('int_episode_claim_codes')
        rows: []
    expect:
      format: csv
      rows: |
        episode_id,rule_id
        b,1
        c,2
        d,2

  - name: an_old_service_with_a_new_diagnosis_meets_only_the_rules_that_allow_it
    model: int_rule_matches
    given:
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,category,service_date,day,diagnosis,lookback_days
          1,1,p,a,1,op,2020-05-06,5,N390,120
          2,2,p,a,1,op,2020-05-06,5,N390,120
          3,3,p,a,1,op,2020-05-06,5,N390,120
          4,4,p,a,1,op,2020-05-06,5,N390,120
          5,5,p,a,1,op,2020-05-06,5,N390,120
          6,6,p,a,1,op,2020-05-06,5,N390,120
      - input: ref('int_service_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,a,1,2020-05-06,group,G
          p,old,1,2020-01-02,group,G
      - input: ref('int_episode_assignment_rules')
        format: csv
        rows: |
          measure_id,rule_id,category,service_code,detail_code,diagnosis,incidence,period,within_days
          1,1,op,G,,,any,both,
          2,1,op,G,,,new,both,
          3,1,op,G,,N39,new_service,both,
          4,1,op,G,,N39,new_diagnosis,both,
          5,1,op,G,,N39,new_service_or_diagnosis,both,
          6,1,op,G,,N39,new_service_and_diagnosis,both,
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          patient_id,service_date,code_type,code
          p,2020-01-01,diagnosis,N393
          p,2020-05-01,diagnosis,N393
    expect:
      format: csv
      rows: |
        episode_id
        1
        4
        5

  - name: a_new_service_with_an_old_diagnosis_meets_only_the_rules_that_allow_it
    model: int_rule_matches
    given:
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,patient_id,claim_id,line_number,category,service_date,day,diagnosis,lookback_days
          2,2,p,a,1,op,2020-05-06,5,N390,120
          3,3,p,a,1,op,2020-05-06,5,N390,120
          4,4,p,a,1,op,2020-05-06,5,N390,120
          5,5,p,a,1,op,2020-05-06,5,N390,120
          6,6,p,a,1,op,2020-05-06,5,N390,120
          7,7,p,a,1,op,2020-05-06,5,N390,120
      - input: ref('int_service_codes')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code_type,code
          p,a,1,2020-05-06,group,G
          p,old,1,2020-01-01,group,G
      - input: ref('int_episode_assignment_rules')
        format: csv
        rows: |
          measure_id,rule_id,category,service_code,detail_code,diagnosis,incidence,period,within_days
          2,1,op,G,,,new,both,
          3,1,op,G,,N39,new_service,both,
          4,1,op,G,,N39,new_diagnosis,both,
          5,1,op,G,,N39,new_service_or_diagnosis,both,
          6,1,op,G,,N39,new_service_and_diagnosis,both,
          7,1,op,G,,N390,new_service_and_diagnosis,both,
      - input: ref('int_episode_claim_codes')
        format: csv
        rows: |
          patient_id,service_date,code_type,code
          p,2020-04-30,diagnosis,N393
    expect:
      format: csv
      rows: |
        episode_id
        2
        3
        5
        7

  - name: a_snf_claim_that_the_trigger_stay_qualified_is_prorated_to_the_window
    description: Claim a has 10 of its 40 days in the window. Claims g and h begin 30 and 31 days after the discharge.
    model: int_snf_shares
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,stay_id,trigger_date,start_date,end_date
          e,x,2020-05-01,2020-02-01,2020-05-31
          f,y,2020-05-01,2020-02-01,2020-07-30
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,claim_id,line_number,service_date,last_date,amount
          e,a,0,2020-05-22,2020-06-30,4000
          e,b,0,2020-05-05,2020-05-10,600
          e,c,0,2020-05-22,2020-05-25,500
          e,d,0,2020-05-22,2020-05-25,500
          f,g,0,2020-06-04,2020-06-10,700
          f,h,0,2020-06-05,2020-06-10,600
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,patient_id,claim_type,admit_date,qualifying_admit_date
          a,p,snf,2020-05-05,2020-05-01
          b,p,snf,2020-05-05,
          c,p,snf,2020-05-22,
          d,p,snf,2020-05-05,2020-04-01
          g,q,snf,2020-06-04,
          h,q,snf,2020-06-05,
      - input: ref('int_episode_stays')
        format: csv
        rows: |
          patient_id,admit_date,discharge_date
          p,2020-05-01,2020-05-05
          p,2020-05-15,2020-05-22
          q,2020-05-01,2020-05-05
      - input: ref('episode_rules')
    expect:
      format: csv
      rows: |
        claim_id,amount
        a,1000
        b,600
        g,700

  - name: a_whole_claim_with_a_trigger_code_on_the_trigger_day_is_assigned_once
    model: int_assigned_services
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,trigger_date,trigger_end_date,stay_id,stay_ccn,patient_id,measure_id
          e,2020-05-01,2020-05-01,,,p,s
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,claim_id,line_number,claim_type,ccn,service_date,last_date,day,code
          e,s,a,1,outpatient,,2020-05-01,,0,50590
          e,s,a,2,outpatient,,2020-05-01,,0,J1885
          e,s,b,1,carrier,,2020-05-01,,0,00873
          e,s,c,1,carrier,,2020-05-09,,8,50590
      - input: ref('int_rule_matches')
        format: csv
        rows: |
          episode_id,claim_id,line_number,rule_id
          e,a,1,4
      - input: ref('int_snf_shares')
        rows: []
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,hcpcs,50590
      - input: ref('inpatient_visit_codes')
      - input: ref('int_services')
        format: csv
        rows: |
          patient_id,claim_id,service_date,code
          p,a,2020-05-01,50590
          p,c,2020-05-09,50590
    expect:
      format: csv
      rows: |
        claim_id,line_number,basis
        a,1,trigger_claim
        a,2,trigger_claim

  - name: the_trigger_stay_brings_its_physician_and_dme_claims
    model: int_assigned_services
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,trigger_date,trigger_end_date,stay_id,stay_ccn,patient_id,measure_id
          e,2020-05-01,2020-05-03,x,h,p,s
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,claim_id,line_number,claim_type,ccn,service_date,last_date,day,code
          e,s,x,0,inpatient,h,2020-05-01,2020-05-03,0,668
          e,s,a,1,carrier,,2020-05-03,,2,71045
          e,s,b,1,dme,,2020-05-02,,1,E0100
          e,s,c,1,outpatient,,2020-05-03,,2,71045
          e,s,d,1,carrier,,2020-05-04,,3,71045
      - input: ref('int_rule_matches')
        rows: []
      - input: ref('int_snf_shares')
        rows: []
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,hcpcs,50590
      - input: ref('inpatient_visit_codes')
      - input: ref('int_services')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,line_number,basis
        x,0,trigger_stay
        a,1,during_stay
        b,1,during_stay

  - name: an_assigned_later_stay_brings_only_its_inpatient_visits
    model: int_assigned_services
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,trigger_date,trigger_end_date,stay_id,stay_ccn,patient_id,measure_id
          e,2020-05-01,2020-05-01,,,p,s
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,measure_id,claim_id,line_number,claim_type,ccn,service_date,last_date,day,code
          e,s,x,0,inpatient,h,2020-05-10,2020-05-12,9,690
          e,s,a,1,carrier,,2020-05-12,,11,99232
          e,s,a,2,carrier,,2020-05-12,,11,71045
          e,s,y,0,inpatient,h,2020-05-20,2020-05-22,19,291
          e,s,b,1,carrier,,2020-05-21,,20,99232
          e,s,z,0,inpatient,h,2020-04-20,2020-04-22,-11,690
          e,s,c,1,carrier,,2020-04-21,,-10,99232
          e,s,w,0,inpatient,h,2020-05-01,2020-05-03,0,690
          e,s,d,1,carrier,,2020-05-02,,1,99232
      - input: ref('int_rule_matches')
        format: csv
        rows: |
          episode_id,claim_id,line_number,rule_id
          e,x,0,1
          e,z,0,1
          e,w,0,1
      - input: ref('int_snf_shares')
        rows: []
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,hcpcs,50590
      - input: ref('inpatient_visit_codes')
      - input: ref('int_services')
        rows: []
    expect:
      format: csv
      rows: |
        claim_id,line_number,basis
        x,0,rule
        a,1,inpatient_visit
        z,0,rule
        w,0,rule
        d,1,inpatient_visit

  - name: a_claim_whose_trigger_line_is_unpaid_is_assigned_and_a_snf_claim_by_its_share
    model: int_assigned_services
    given:
      - input: ref('int_episodes')
        format: csv
        rows: |
          episode_id,patient_id,measure_id,trigger_date,trigger_end_date,stay_id,stay_ccn
          e,p,s,2020-05-01,2020-05-03,x,
      - input: ref('int_window_services')
        format: csv
        rows: |
          episode_id,claim_id,line_number,claim_type,service_date,day,code,amount
          e,x,0,inpatient,2020-05-01,0,668,9000
          e,a,2,outpatient,2020-05-01,0,52601,4000
          e,n,0,snf,2020-05-20,19,,1000
      - input: ref('int_services')
        format: csv
        rows: |
          patient_id,claim_id,line_number,service_date,code,amount
          p,a,1,2020-05-01,50590,0
      - input: ref('int_rule_matches')
        rows: []
      - input: ref('int_snf_shares')
        format: csv
        rows: |
          episode_id,claim_id,line_number,amount
          e,n,0,250
      - input: ref('int_episode_code_lists')
        format: csv
        rows: |
          measure_id,list,code
          s,hcpcs,50590
      - input: ref('inpatient_visit_codes')
    expect:
      format: csv
      rows: |
        claim_id,basis,amount
        x,trigger_stay,9000
        a,trigger_claim,4000
        n,snf,250

  - name: unpriced_lines_share_their_claims_amount_by_charge_or_else_equally
    model: int_unpriced_lines
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,ccn,standardized_amount,paid_amount,is_unpaid
          a,outpatient,011300,1000,800,false
          b,outpatient,210001,,100,false
          c,outpatient,800001,500,,false
          d,outpatient,010001,500,,false
          e,outpatient,650001,500,,false
          f,outpatient,010001,,500,false
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,revenue_code,standardized_amount,charge_amount
          a,1,0360,0,3000
          a,2,0320,,1000
          a,3,0001,0,4000
          b,1,,0,
          b,2,,0,
          b,3,,0,
          c,1,,40,
          c,2,,0,
          d,1,,40,
          d,2,,0,
          e,1,,0,
          f,1,,0,
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,line_number,amount
        a,1,750
        a,2,250
        b,1,33.33
        b,2,33.34
        b,3,33.33
        c,2,460
        e,1,500

  - name: only_a_line_with_no_price_has_an_estimated_amount
    model: int_services
    given:
      - input: ref('int_unpriced_lines')
        rows: [{claim_id: a, line_number: 1, amount: 900}]
      - input: ref('int_episode_claims')
        rows: [{claim_id: a, claim_type: outpatient}, {claim_id: b, claim_type: snf, standardized_amount: 5}]
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,standardized_amount
          a,1,0
          a,2,30
      - input: ref('stg_claim_diagnoses')
        rows: []
      - input: ref('surgical_drgs')
    expect:
      format: csv
      rows: |
        line_number,amount,is_estimated
        1,900,true
        2,30,false
        0,5,false

  - name: hospitals_in_the_island_territories_are_not_paid_by_line_but_puerto_ricos_are
    model: int_unpriced_lines
    given:
      - input: ref('int_episode_claims')
        format: csv
        rows: |
          claim_id,claim_type,ccn,bill_type,paid_amount,is_unpaid
          guam,outpatient,650001,131,800,false
          virgin_islands,outpatient,480001,131,700,false
          puerto_rico,outpatient,400001,131,600,false
      - input: ref('stg_claim_lines')
        format: csv
        rows: |
          claim_id,line_number,standardized_amount
          guam,1,0
          virgin_islands,1,0
          puerto_rico,1,0
      - input: ref('billing_codes')
    expect:
      format: csv
      rows: |
        claim_id,amount
        guam,800
        virgin_islands,700
