version: 2

models:
  - name: stg_claim_versions
    description: The input table `claims`, typed and with its codes in standard form.
    data_tests:
      - real_dates:
          name: claims_dates_are_real
          description: A date is a placeholder, so it is read as blank.
          arguments: {table: claims}
          config: {severity: warn}
      - unique_key:
          name: claim_versions_key_is_unique
          description: Rows that differ share one claim_id.
          arguments:
            key: [claim_id]
          config: {meta: {column: claim_id}}
      - holds:
          name: claims_have_required_values
          description: A required value is blank.
          arguments:
            condition: claim_id is not null and patient_id is not null and claim_type is not null
          config: {meta: {column: claim_id}}
      - holds:
          name: claims_have_a_from_date
          description: The date is blank, or a placeholder such as 1900-01-01.
          arguments:
            condition: from_date is not null
          config: {meta: {column: from_date}}
      - holds:
          name: claims_have_a_thru_date
          description: The date is blank, or a placeholder such as 9999-12-31.
          arguments:
            condition: thru_date is not null
          config: {meta: {column: thru_date}}
      - holds:
          name: claim_types_are_known
          description: >
            The claim type is not one of outpatient, inpatient, snf, home_health, hospice, carrier and dme.
          arguments:
            condition: >
              claim_type in ('outpatient', 'inpatient', 'snf', 'home_health', 'hospice', 'carrier', 'dme')
          config: {meta: {column: claim_type}}
      - holds:
          name: claims_end_after_they_start
          description: The claim ends before it starts.
          arguments:
            condition: thru_date >= from_date
          config: {meta: {column: thru_date}}
      - holds:
          name: hospital_stays_end_after_they_start
          description: The discharge is before the admission.
          arguments:
            condition: discharge_date >= admit_date
          config: {meta: {column: discharge_date}}
      - holds:
          name: outpatient_claims_have_a_bill_type
          description: An outpatient claim has no bill type, so it is not used as a dialysis claim.
          arguments:
            condition: claim_type != 'outpatient' or bill_type is not null
          config: {severity: warn, meta: {column: bill_type}}
      - holds:
          name: dialysis_claims_have_a_facility
          description: A dialysis claim has no CCN, so it is set aside.
          arguments:
            condition: bill_type not like '72%' or ccn is not null
          config: {severity: warn, meta: {column: ccn}}
      - found_in:
          name: claims_have_a_patient
          description: The patient is not in `patients`, and is left out of every measure that needs an age.
          arguments:
            value: patient_id
            to: ref('stg_patients')
            field: patient_id
          config: {severity: warn, meta: {column: patient_id}}
      - found_in:
          name: dialysis_claims_have_a_listed_facility
          description: The facility is not in `facilities`, so it has no certification date.
          arguments:
            value: ccn
            to: ref('stg_facilities')
            field: ccn
          config: {severity: warn, where: "bill_type like '72%'", meta: {column: ccn}}
      - holds:
          name: inpatient_claims_have_a_hospital
          description: An inpatient claim has no CCN, so the SRR cannot count it as acute care.
          arguments:
            condition: claim_type != 'inpatient' or ccn is not null
          config: {severity: warn, meta: {column: ccn}}
      - holds:
          name: dialysis_claims_have_a_payment
          description: >
            A dialysis claim has no paid amount, so it does not make its month count for the SHR and STrR.
          arguments:
            condition: bill_type not like '72%' or paid_amount is not null
          config: {severity: warn, meta: {column: paid_amount}}
      - well_formed:
          name: claim_versions_bill_type_is_well_formed
          description: >
            The code is not a type of bill, or its frequency is one that no rule knows, such as a notice's. Such a claim
            replaces none, and counts as an ordinary bill.
          arguments:
            code: bill_type
            pattern: "([1-9][0-9][0-57-9F-KMPQX])"
          config: {severity: warn, meta: {column: bill_type}}
      - holds:
          name: claim_types_agree_with_bill_types
          description: >
            A hospital's inpatient bill (11x) has another claim type, so it is no admission. Or an outpatient bill has
            the type inpatient, so it gives no transfusion.
          arguments:
            condition: >
              case when claim_type = 'inpatient' then substr(bill_type, 1, 2) not in ('12', '13', '14', '72', '85')
              else bill_type not like '11%' end
          config: {severity: warn, meta: {column: claim_type}}
      - well_formed:
          name: claim_versions_discharge_status_is_well_formed
          description: The code is not a discharge status, so it shows no death, transfer or unfinished stay.
          arguments:
            code: discharge_status
            pattern: "([0-9]{2})"
          config: {severity: warn, meta: {column: discharge_status}}
      - well_formed:
          name: claim_versions_drg_is_well_formed
          description: The code is not an MS-DRG, so it matches no rule.
          arguments:
            code: drg
            pattern: "([0-9]{3})"
          config: {severity: warn, meta: {column: drg}}

  - name: stg_claims
    description: >
      Final-action claims. Each bill of a hospital stay has the stay's admission date, and `mark` is that of
      `stg_claim_marks`.
    data_tests:
      - holds:
          name: negative_claims_reverse_a_claim
          description: >
            A claim has a negative payment, and no earlier claim has the opposite one. Its negative lines reduce
            earlier lines for the same service.
          arguments:
            condition: paid_amount >= 0 or coalesce(is_final_action, false)
          config: {severity: warn, meta: {column: paid_amount}}
      - holds:
          name: refused_claims_have_no_payment
          description: >
            A claim has a payment, and also a code that says that Medicare refused it. It is read as refused, so it is
            no admission or transfusion and has no cost. If it was paid, blank its non_payment_reason.
          arguments:
            condition: mark != 'refused' or paid_amount <= 0
          config: {severity: warn, meta: {column: non_payment_reason}}
