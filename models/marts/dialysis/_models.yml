version: 2

models:
  - name: esrd_attrition
    description: Where each facility's patient-months went.
    columns:
      - name: program
        data_type: string
        description: "Whose rules were used: `qip` or `dfc` of 2016, or `registry` for today's."
      - name: year
        data_type: integer
        description: Calendar year of care.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: status
        data_type: string
        description: "`excluded`, `denominator_only` or `numerator`."
      - name: reason
        data_type: string
        description: Why the months are excluded, or else their outcome.
      - name: description
        data_type: string
        description: The reason in words.
      - name: patient_months
        data_type: bigint
        description: How many patient-months.
    data_tests:
      - holds:
          name: attrition_reasons_are_described
          description: A reason is missing from the seed `reason_codes`.
          arguments:
            condition: description is not null

  - name: esrd_claim_attrition
    description: Where the input's claims went.
    columns:
      - name: year
        data_type: integer
        description: The year of the claims' from dates.
      - name: claim_type
        data_type: string
        description: The claim type.
      - name: disposition
        data_type: string
        description: >
          `used` as a dialysis claim, or why not: `replaced`, `voided`, `reversed`, `duplicate`, `not_final_action`,
          `refused`, `medicare_advantage`, `not_a_hospital_stay`, `not_a_dialysis_bill`, `acute_kidney_injury`,
          `no_facility`, `negative_payment` or `late_charge`.
      - name: claims
        data_type: bigint
        description: How many claim versions.

  - name: esrd_measure_rates
    description: Each facility's rate on each measure, by each program's rules.
    columns:
      - name: program
        data_type: string
        description: "Whose rules were used: `qip` or `dfc` of 2016, or `registry` for today's."
      - name: year
        data_type: integer
        description: Calendar year of care.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: numerator
        data_type: decimal(20, 6)
        description: >
          Patient-months; successful months for anemia and mineral metabolism; patients for depression, pain and
          PY2012's measures; infections for NHSN BSI.
      - name: denominator
        data_type: decimal(20, 6)
        description: The count that the numerator is out of. For NHSN BSI, the predicted infections.
      - name: patients
        data_type: integer
        description: Eligible patients, or completed surveys for ICH CAHPS.
      - name: rate
        data_type: decimal(20, 6)
        description: >
          A percent, or a plain ratio for NHSN BSI. Null where the facility is excluded from the measure.
      - name: unsuppressed_rate
        data_type: decimal(20, 6)
        description: The rate even where the facility is excluded, as it is with fewer than 11 patients.
      - name: reason
        data_type: string
        description: Why there is no rate. See the seed `reason_codes`.
      - name: projected_from
        data_type: date
        description: >
          The last day of the input, where it covers part of the year. The result is then a year-to-date projection.
      - name: has_input_gap
        data_type: boolean
        description: Whether an input of the measure is partial. `esrd_input_gaps` says which, and how.
      - name: is_adjusted
        data_type: boolean
        description: >
          For `standardized_fistula` and `pppw`, whether the rate is standardized. If false it is crude, and
          `esrd_standardized_rates` says why. The numerator and denominator are always crude.
      - name: is_estimate
        data_type: boolean
        description: Whether a Kt/V rate rests on estimated sessions a week, as it does from USRDS's files.
    data_tests:
      - unique_key:
          name: esrd_measure_rates_key_is_unique
          description: Two rows share one program, year, ccn, measure_id.
          arguments:
            key: [program, year, ccn, measure_id]
      - holds:
          name: rates_are_in_range_or_explained
          description: A rate is out of range, or missing with no reason.
          arguments:
            condition: >
              (rate is null) = (reason is not null) and rate >= 0 and (rate <= 100 or measure_id = 'nhsn_bsi')

  - name: esrd_modalities
    config: {meta: {holds_patients: true}}
    description: Each patient's primary modality at each facility and month. Measures Manual v1.0, 3.1.1.
    columns:
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: patient_id
        data_type: string
        description: The patient.
      - name: month
        data_type: date
        description: The first day of the month.
      - name: modality
        data_type: string
        description: "`in_center_hd`, `home_hd`, `pd`, `other_pd` or `undetermined`."
      - name: sessions
        data_type: integer
        description: Hemodialysis sessions in the month. Null for other modalities.
      - name: last_claim_id
        data_type: string
        description: The month's last claim.
    data_tests:
      - unique_key:
          name: esrd_modalities_key_is_unique
          description: Two rows share one ccn, patient_id, month.
          arguments:
            key: [ccn, patient_id, month]

  - name: esrd_monthly_rates
    description: Each facility's counts month by month, for trends.
    columns:
      - name: program
        data_type: string
        description: "Whose rules were used: `qip` or `dfc` of 2016, or `registry` for today's."
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: month
        data_type: date
        description: The first day of the month.
      - name: numerator
        data_type: bigint
        description: Patients in the numerator.
      - name: denominator
        data_type: bigint
        description: Patients in the denominator.
      - name: rate
        data_type: decimal(20, 2)
        description: Their percent.

  - name: esrd_patient_months
    config: {meta: {holds_patients: true}}
    description: "Every patient-month of every measure: what it was judged on, or why it is out."
    columns:
      - name: program
        data_type: string
        description: "Whose rules were used: `qip` or `dfc` of 2016, or `registry` for today's."
      - name: measure_id
        data_type: string
        description: The measure, as in the seed `esrd_measures`.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: patient_id
        data_type: string
        description: The patient.
      - name: month
        data_type: date
        description: The first day of the month.
      - name: in_denominator
        data_type: boolean
        description: Whether the month counts in the measure.
      - name: in_numerator
        data_type: boolean
        description: Whether it counts in the numerator. For catheter and hypercalcemia that is the bad outcome.
      - name: reason
        data_type: string
        description: Why the month is out of the denominator; null if it is in. See the seed `reason_codes`.
      - name: outcome
        data_type: string
        description: What was found in a month that is in the denominator. See the seed `reason_codes`.
      - name: claim_id
        data_type: string
        description: The claim that the month was judged on. Null for hypercalcemia, which uses none.
      - name: measured_value
        data_type: decimal(18, 4)
        description: The Kt/V, average calcium, hemoglobin or hematocrit, phosphorus, URR category or access code used.
      - name: measured_date
        data_type: date
        description: The date of the Kt/V.
    data_tests:
      - unique_key:
          name: esrd_patient_months_key_is_unique
          description: Two rows share one program, measure_id, ccn, patient_id, month.
          arguments:
            key: [patient_id, program, measure_id, ccn, month]
            number: 12 * year(month) + month(month)
      - holds:
          name: patient_months_have_a_reason_or_an_outcome
          description: A patient-month's flags, reason and outcome disagree.
          arguments:
            condition: >
              in_numerator is not null and (in_denominator or not in_numerator) and (outcome is not null) =
              in_denominator
