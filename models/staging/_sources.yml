# The input layer. The staging models, the file reader and docs/inputs.md all follow this file.
# required: the column must exist and, unless may_be_blank, hold a value in every row.
# may_be_old, open_start and dates_the_row say how a placeholder date is read: see the macros is_placeholder and
# input_table.
version: 2

sources:
  - name: input
    description: The user's tables. A missing table or optional column is empty.
    database: "{{ var('input_database', target.database or '') }}"
    schema: "{{ var('input_schema', 'input') }}"
    tables:
      - name: facilities
        description: Dialysis facilities.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: name
            data_type: string
            description: Name.
          - name: address
            data_type: string
            description: Street address.
          - name: city
            data_type: string
            description: City.
          - name: state
            data_type: string
            description: Two-letter state code.
          - name: certified_date
            data_type: date
            description: Medicare certification date. The anemia and mineral metabolism measures need it.
            config: {meta: {may_be_old: true}}
          - name: closed_date
            data_type: date
            description: Date of closure.
          - name: offers_in_center_hd
            data_type: boolean
            description: Whether it offers in-center hemodialysis. If blank, its patients decide.
          - name: organization
            data_type: string
            description: The organisation that it is reported under. If blank, the chain in CMS's facility file.

      - name: patients
        description: Patients.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: birth_date
            data_type: date
            description: Date of birth.
            config: {meta: {may_be_old: true}}
          - name: death_date
            data_type: date
            description: Date of death.
          - name: sex
            data_type: string
            description: "`female` or `male`."
          - name: race
            data_type: string
            description: "`white`, `black`, `asian`, `native_american` or `other`."
          - name: ethnicity
            data_type: string
            description: "`hispanic` or `non_hispanic`."
          - name: death_cause
            data_type: string
            description: Cause on form CMS-2746. Only `street_drugs` (93) and `unrelated_accident` (91) change a result.

      - name: medical_evidence
        description: Medical Evidence forms (CMS-2728). A patient may have several.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: form_date
            data_type: date
            description: When the form was completed.
          - name: ccn
            data_type: string
            description: The facility that filed it.
          - name: dialysis_start_date
            data_type: date
            description: Date regular chronic dialysis began.
          - name: physician_signature_date
            data_type: date
            description: Date of the physician's signature.
          - name: return_to_dialysis_date
            data_type: date
            description: Return to dialysis after a failed transplant.
          - name: training_start_date
            data_type: date
            description: Date dialysis training began.
          - name: transplant_date
            data_type: date
            description: Date of a transplant.
          - name: primary_cause
            data_type: string
            description: >
              Cause of ESRD: `diabetes` or its ICD code, or anything else for another cause. Blank and `unknown` are
              missing.
          - name: height_cm
            data_type: decimal(18, 4)
            description: Height in centimetres.
          - name: weight_kg
            data_type: decimal(18, 4)
            description: Weight in kilograms.
          - name: has_alcohol_dependence
            data_type: boolean
            description: "Comorbidity: alcohol dependence."
          - name: has_atherosclerotic_heart_disease
            data_type: boolean
            description: "Comorbidity: atherosclerotic heart disease."
          - name: has_cerebrovascular_disease
            data_type: boolean
            description: "Comorbidity: cerebrovascular disease."
          - name: has_copd
            data_type: boolean
            description: "Comorbidity: chronic obstructive pulmonary disease."
          - name: has_heart_failure
            data_type: boolean
            description: "Comorbidity: congestive heart failure."
          - name: has_diabetes
            data_type: boolean
            description: "Comorbidity: diabetes."
          - name: has_diabetes_on_insulin
            data_type: boolean
            description: "Comorbidity: diabetes, currently on insulin."
          - name: has_drug_dependence
            data_type: boolean
            description: "Comorbidity: drug dependence."
          - name: has_inability_to_ambulate
            data_type: boolean
            description: "Comorbidity: inability to ambulate."
          - name: has_inability_to_transfer
            data_type: boolean
            description: "Comorbidity: inability to transfer."
          - name: has_cancer
            data_type: boolean
            description: "Comorbidity: malignant neoplasm or cancer."
          - name: has_other_cardiac_disease
            data_type: boolean
            description: "Comorbidity: other cardiac disease."
          - name: has_peripheral_vascular_disease
            data_type: boolean
            description: "Comorbidity: peripheral vascular disease."
          - name: has_tobacco_use
            data_type: boolean
            description: "Comorbidity: current tobacco use."

      - name: facility_stays
        description: "CROWNWeb admissions: a row for each stay, or for each treatment within one."
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: admit_date
            data_type: date
            description: First day.
            config: {meta: {required: true, may_be_old: true}}
          - name: discharge_date
            data_type: date
            description: Last day. Blank while the stay is open.
          - name: admit_reason
            data_type: string
            description: "`new_patient`, `transfer` or `restart`."
          - name: discharge_reason
            data_type: string
            description: "`transfer`, `death`, `transplant`, `withdrawal`, `recovery`, `lost_to_follow_up` or `other`."
          - name: modality
            data_type: string
            description: "`in_center_hd`, `home_hd`, `pd` or `other_pd`."
          - name: sessions_per_week
            data_type: decimal(18, 4)
            description: Prescribed sessions a week.
          - name: sessions_are_estimated
            data_type: boolean
            description: >
              Whether that is an estimate, such as an old form's figure. It marks today's hemodialysis Kt/V rates.

      - name: transplants
        description: Kidney transplants.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: transplant_date
            data_type: date
            description: Date of the transplant.
            config: {meta: {required: true, dates_the_row: true}}

      - name: nursing_home_stays
        description: Time spent living in a nursing home.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: start_date
            data_type: date
            description: First day.
            config: {meta: {required: true, open_start: true, dates_the_row: true}}
          - name: end_date
            data_type: date
            description: Last day. Blank while the stay is open.

      - name: lab_results
        description: Laboratory values reported in CROWNWeb.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: test
            data_type: string
            description: "`calcium` (total, uncorrected), `phosphorus`, `ktv_hd` (single-pool) or `ktv_pd` (weekly)."
            config: {meta: {required: true}}
          - name: collected_date
            data_type: date
            description: Date of collection.
            config: {meta: {required: true, dates_the_row: true}}
          - name: value
            data_type: decimal(18, 4)
            description: Result, in mg/dL for calcium and phosphorus. A blank counts as not reported.
            config: {meta: {required: true, may_be_blank: true}}

      - name: vascular_accesses
        description: "The access in use for hemodialysis, as reported to EQRS: a row for each patient and month."
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: reported_date
            data_type: date
            description: A date in the month that the report is for.
            config: {meta: {required: true, dates_the_row: true}}
          - name: access_type
            data_type: string
            description: >
              The registry's code, 14 to 23, or a word such as `fistula`, `graft`, `catheter` or
              `fistula_with_catheter`. A blank counts as not reported.
            config: {meta: {required: true, may_be_blank: true}}

      - name: waitlistings
        description: Time on the kidney or kidney-pancreas transplant waitlist.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: listed_date
            data_type: date
            description: First day on the list.
            config: {meta: {required: true, dates_the_row: true}}
          - name: removed_date
            data_type: date
            description: The day of removal, which is not a day on the list. Blank while the patient is listed.

      - name: screenings
        description: "Depression screenings and pain assessments: a row for each report of one of the six conditions."
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: screening
            data_type: string
            description: "`depression` or `pain`."
            config: {meta: {required: true}}
          - name: screening_date
            data_type: date
            description: A date within the period that the report is for.
            config: {meta: {required: true, dates_the_row: true}}
          - name: reported_date
            data_type: date
            description: When it was entered in CROWNWeb. Blank counts as on time.

      - name: claims
        description: Claim headers, in any number of versions.
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: Identifies one version of a claim.
            config: {meta: {required: true}}
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: claim_type
            data_type: string
            description: "`outpatient`, `inpatient`, `snf`, `home_health`, `hospice`, `carrier` or `dme`."
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: The billing provider.
          - name: bill_type
            data_type: string
            description: Type of bill, such as 721 or 0721.
          - name: from_date
            data_type: date
            description: First day billed.
            config: {meta: {required: true}}
          - name: thru_date
            data_type: date
            description: Last day billed.
            config: {meta: {required: true}}
          - name: processed_date
            data_type: date
            description: When Medicare processed it.
          - name: original_claim_id
            data_type: string
            description: The claim that this one replaces or voids.
          - name: paid_amount
            data_type: decimal(18, 4)
            description: Medicare's payment in dollars.
          - name: admit_date
            data_type: date
            description: Admission date of a stay.
          - name: discharge_date
            data_type: date
            description: Discharge date of a stay.
          - name: discharge_status
            data_type: string
            description: Patient discharge status code.
          - name: drg
            data_type: string
            description: MS-DRG.
          - name: standardized_amount
            data_type: decimal(18, 4)
            description: >
              Standardized allowed amount of an inpatient, SNF or home health claim. If blank, its lines' amounts are
              added up. An outpatient claim's is shared among its lines if they have none.
          - name: qualifying_admit_date
            data_type: date
            description: The admission date of a SNF claim's qualifying hospital stay.
          - name: is_final_action
            data_type: boolean
            description: >
              True if the source has resolved its versions, so that the claim replaces, reverses and repeats no other.
              False sets the claim aside. If blank, the versions are resolved here.
          - name: non_payment_reason
            data_type: string
            description: >
              Why Medicare refused the claim. With any value but an institution's P, a stay is no admission and the
              claim has no cost.
          - name: is_medicare_advantage
            data_type: boolean
            description: >
              Whether the claim only informs of care that a plan paid for, as condition code 04 also says.
          - name: primary_payer
            data_type: string
            description: >
              CMS's primary payer code. Any but C, M, N and Z says that another payer was primary, which excludes a
              MIPS episode.

      - name: claim_lines
        description: Claim lines.
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: line_number
            data_type: integer
            description: Position on the claim.
            config: {meta: {required: true}}
          - name: service_date
            data_type: date
            description: Date of the service.
          - name: revenue_code
            data_type: string
            description: Revenue center code.
          - name: hcpcs_code
            data_type: string
            description: HCPCS or CPT code.
          - name: modifier_1
            data_type: string
            description: HCPCS modifier 1.
          - name: modifier_2
            data_type: string
            description: HCPCS modifier 2.
          - name: modifier_3
            data_type: string
            description: HCPCS modifier 3.
          - name: modifier_4
            data_type: string
            description: HCPCS modifier 4.
          - name: modifier_5
            data_type: string
            description: HCPCS modifier 5.
          - name: units
            data_type: decimal(18, 4)
            description: Units billed.
          - name: standardized_amount
            data_type: decimal(18, 4)
            description: Standardized allowed amount in dollars.
          - name: tin
            data_type: string
            description: Taxpayer identification number.
          - name: npi
            data_type: string
            description: National provider identifier.
          - name: specialty
            data_type: string
            description: Provider specialty code.
          - name: place_of_service
            data_type: string
            description: Place of service code.
          - name: diagnosis_code
            data_type: string
            description: The line's diagnosis. If blank, the claim's principal diagnosis.
          - name: primary_payer
            data_type: string
            description: >
              CMS's primary payer code. Any but C, M, N and Z says that another payer was primary, which excludes a
              MIPS episode.
          - name: charge_amount
            data_type: decimal(18, 4)
            description: >
              Covered charge in dollars. It shares out the amount of an outpatient claim whose lines have none.

      - name: claim_values
        description: "Value codes: D5 is Kt/V, 48 hemoglobin, 49 hematocrit and 37 blood furnished."
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: sequence
            data_type: integer
            description: Position on the claim.
          - name: value_code
            data_type: string
            description: Value code.
            config: {meta: {required: true}}
          - name: amount
            data_type: decimal(18, 4)
            description: Its amount. A blank counts as not reported.
            config: {meta: {required: true, may_be_blank: true}}

      - name: claim_occurrences
        description: "Occurrence codes: 51 dates the Kt/V."
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: occurrence_code
            data_type: string
            description: Occurrence code.
            config: {meta: {required: true}}
          - name: occurrence_date
            data_type: date
            description: Its date. A blank counts as not reported.
            config: {meta: {required: true, may_be_blank: true}}

      - name: claim_conditions
        description: "Condition codes: 74 and 75 mark dialysis at home, 84 acute kidney injury, and 04 Medicare Advantage."
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: condition_code
            data_type: string
            description: Condition code.
            config: {meta: {required: true}}

      - name: claim_diagnoses
        description: Diagnoses.
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: sequence
            data_type: integer
            description: Position on the claim. The lowest is the principal diagnosis.
          - name: code
            data_type: string
            description: ICD code, with or without its dot.
            config: {meta: {required: true}}
          - name: icd_version
            data_type: string
            description: 9 or 10 (CMS's 0 is 10). If blank, the code's form decides, or else the claim's thru date.

      - name: claim_procedures
        description: Procedures on institutional claims.
        config: {meta: {holds_patients: true}}
        columns:
          - name: claim_id
            data_type: string
            description: The claim, as in `claims`.
            config: {meta: {required: true}}
          - name: sequence
            data_type: integer
            description: Position on the claim.
          - name: code
            data_type: string
            description: ICD procedure code, with or without its dot.
            config: {meta: {required: true}}
          - name: icd_version
            data_type: string
            description: 9 or 10 (CMS's 0 is 10). If blank, the code's form decides, or else the claim's thru date.
          - name: procedure_date
            data_type: date
            description: Date of the procedure.

      - name: cahps_surveys
        description: ICH CAHPS results for a facility's year, both surveys pooled.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: Calendar year of care.
            config: {meta: {required: true}}
          - name: surveys_administered
            data_type: integer
            description: How many of the year's two surveys it administered. If blank, 2 where surveys were completed.
          - name: completed_surveys
            data_type: integer
            description: Completed surveys.
          - name: attested_ineligible
            data_type: boolean
            description: Whether it attested to fewer than 30 eligible patients in the year before.
          - name: nephrologist_communication
            data_type: decimal(20, 6)
            description: Nephrologists' communication and caring, percent.
          - name: quality_of_care
            data_type: decimal(20, 6)
            description: Quality of dialysis center care and operations, percent.
          - name: providing_information
            data_type: decimal(20, 6)
            description: Providing information to patients, percent.
          - name: nephrologist_rating
            data_type: decimal(20, 6)
            description: Overall rating of nephrologists, percent.
          - name: staff_rating
            data_type: decimal(20, 6)
            description: Overall rating of staff, percent.
          - name: facility_rating
            data_type: decimal(20, 6)
            description: Overall rating of the facility, percent.

      - name: infection_reports
        description: NHSN bloodstream infection reporting for a facility's year.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: Calendar year of care.
            config: {meta: {required: true}}
          - name: months_reported
            data_type: integer
            description: Months of data accepted by NHSN, 0 to 12.
            config: {meta: {required: true}}
          - name: ratio
            data_type: decimal(20, 6)
            description: The standardized infection ratio, if CDC supplied it.
          - name: observed
            data_type: decimal(20, 6)
            description: Infections. If blank, they are counted from `blood_cultures`.
          - name: predicted
            data_type: decimal(20, 6)
            description: Infections that CDC predicted.
          - name: patients
            data_type: integer
            description: In-center hemodialysis patients. If blank, they are counted from stays and claims.
          - name: has_exception
            data_type: boolean
            description: Whether CMS approved an Extraordinary Circumstances Exception.

      - name: blood_cultures
        description: Blood cultures.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: collected_date
            data_type: date
            description: Date drawn.
            config: {meta: {required: true, dates_the_row: true}}
          - name: is_positive
            data_type: boolean
            description: Whether it was positive. Blank counts as positive.
          - name: hospital_admit_date
            data_type: date
            description: The admission date, if it was drawn in a hospital.

      - name: vaccination_reports
        description: Staff influenza vaccination summaries sent to NHSN.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year in which the flu season ended.
            config: {meta: {required: true}}
          - name: submitted_date
            data_type: date
            description: When it was submitted. Blank if it never was.
            config: {meta: {required: true, may_be_blank: true}}

      - name: state_death_rates
        description: Age-adjusted death rates of the general population, for the SMR.
        columns:
          - name: state
            data_type: string
            description: Two-letter state code.
            config: {meta: {required: true}}
          - name: race
            data_type: string
            description: A race as in `patients`, or `all` for the races that have no row.
            config: {meta: {required: true}}
          - name: death_rate
            data_type: decimal(20, 6)
            description: Deaths per 100,000.
            config: {meta: {required: true}}

      - name: measure_results
        description: Rates or scores computed elsewhere. They take the place of any computed here.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: A measure id.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: Calendar year of care.
            config: {meta: {required: true}}
          - name: numerator
            data_type: decimal(20, 6)
            description: Numerator, or observed events. Successful months for anemia and mineral metabolism.
          - name: denominator
            data_type: decimal(20, 6)
            description: Denominator, or expected events. Required months for anemia and mineral metabolism.
          - name: rate
            data_type: decimal(20, 6)
            description: Percent from 0 to 100, or a plain ratio, before any small facility adjustment. If blank, it comes from the counts.
          - name: units
            data_type: decimal(20, 6)
            description: Eligible patients; index discharges for SRR, patient-years for STrR, completed surveys for ICH CAHPS.
          - name: score
            data_type: decimal(20, 6)
            description: Points from 0 to 10, used where there is no rate.

      - name: facility_payments
        description: A dialysis facility's Medicare payments, to put a reduction in dollars. Without it, those on the performance year's claims are used.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: payment_year
            data_type: integer
            description: The payment year.
            config: {meta: {required: true}}
          - name: payments
            data_type: decimal(20, 6)
            description: Expected payments in that year, in dollars.
            config: {meta: {required: true}}

      - name: hospitals
        description: Hospitals.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the hospital.
            config: {meta: {required: true}}
          - name: name
            data_type: string
            description: Name.
          - name: state
            data_type: string
            description: Two-letter state code. If blank, the CCN shows Maryland and Puerto Rico.
          - name: organization
            data_type: string
            description: The organisation that it is reported under, such as its health system.

      - name: hospital_results
        description: A hospital's own results on the measures of VBP, HRRP and HAC.
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The year whose payments they adjust.
            config: {meta: {required: true}}
          - name: program
            data_type: string
            description: "`vbp`, `hrrp` or `hac`."
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: A measure of the seed `hospital_measures`.
            config: {meta: {required: true}}
          - name: rate
            data_type: decimal(20, 6)
            description: A percent from 0 to 100, or a plain ratio. If blank, it is `observed` over `predicted`, or for HRRP `predicted` over `expected`.
          - name: cases
            data_type: decimal(20, 6)
            description: Cases, discharges or completed surveys.
          - name: observed
            data_type: decimal(20, 6)
            description: Observed infections.
          - name: predicted
            data_type: decimal(20, 6)
            description: Predicted infections, or HRRP's predicted readmission rate.
          - name: expected
            data_type: decimal(20, 6)
            description: HRRP's expected readmission rate.
          - name: baseline_rate
            data_type: decimal(20, 6)
            description: "VBP: the rate in the baseline period."
          - name: baseline_cases
            data_type: decimal(20, 6)
            description: "VBP: the baseline's cases, or its predicted infections."
          - name: payments
            data_type: decimal(20, 6)
            description: "HRRP: base operating payments for the condition in the three-year period."
          - name: payment_ratio
            data_type: decimal(20, 6)
            description: "HRRP: those payments over all base operating payments, if known instead."
          - name: points
            data_type: decimal(20, 6)
            description: HAC's 1 to 10 points in FY2015 to FY2017, if known. They are then used in place of the rate.
          - name: z_score
            data_type: decimal(20, 6)
            description: "HAC: the winsorized z-score, if known. It takes the place of the rate."
          - name: status
            data_type: string
            description: "HAC: `not_submitted` or `waived`."

      - name: hospital_payments
        description: A hospital's Medicare payments, and what places it in an HRRP peer group.
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The year whose payments are adjusted.
            config: {meta: {required: true}}
          - name: base_operating_payments
            data_type: decimal(20, 6)
            description: That year's base operating payments, in dollars.
          - name: total_payments
            data_type: decimal(20, 6)
            description: That year's whole fee-for-service inpatient payments, before the three programs.
          - name: period_base_payments
            data_type: decimal(20, 6)
            description: Base operating payments for all discharges in HRRP's three-year period.
          - name: dual_proportion
            data_type: decimal(20, 6)
            description: The share of stays, from 0 to 1, that were for fully dual-eligible patients.
          - name: peer_group
            data_type: integer
            description: The HRRP peer group, 1 to 5, if known.

      - name: hospital_constants
        description: National figures, for a user who does not hold the nation. docs/hospitals.md lists them.
        columns:
          - name: fiscal_year
            data_type: integer
            description: The fiscal year.
            config: {meta: {required: true}}
          - name: name
            data_type: string
            description: The figure, such as `vbp_slope` or `hac_cutoff`.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: Its measure, if it has one.
          - name: peer_group
            data_type: integer
            description: Its peer group, if it has one.
          - name: value
            data_type: decimal(24, 10)
            description: Its value.
            config: {meta: {required: true}}

      - name: enrollment
        description: Spans of Medicare enrollment.
        config: {meta: {holds_patients: true}}
        columns:
          - name: patient_id
            data_type: string
            description: The patient's identifier, the same in every table.
            config: {meta: {required: true}}
          - name: start_date
            data_type: date
            description: First day.
            config: {meta: {required: true, open_start: true, dates_the_row: true}}
          - name: end_date
            data_type: date
            description: Last day. Blank while the span is open.
          - name: has_part_a
            data_type: boolean
            description: Enrolled in Part A.
            config: {meta: {required: true}}
          - name: has_part_b
            data_type: boolean
            description: Enrolled in Part B.
            config: {meta: {required: true}}
          - name: has_part_c
            data_type: boolean
            description: Enrolled in Medicare Advantage.
          - name: has_other_primary_payer
            data_type: boolean
            description: Another payer is primary.
          - name: has_esrd
            data_type: boolean
            description: ESRD coverage, dialysis or a kidney transplant is on record.
          - name: original_reason
            data_type: integer
            description: "Original reason for entitlement: 0 age, 1 disability, 2 ESRD, 3 disability and ESRD."

      - name: episode_measures
        description: Episode cost measures and their windows.
        columns:
          - name: measure_id
            data_type: string
            description: The measure. `stone` is built in.
            config: {meta: {required: true}}
          - name: pre_trigger_days
            data_type: integer
            description: Days that the window opens before the trigger.
            config: {meta: {required: true}}
          - name: post_trigger_days
            data_type: integer
            description: Days that it closes after the trigger.
            config: {meta: {required: true}}
          - name: lookback_days
            data_type: integer
            description: Days of history before the trigger. If blank, 120.

      - name: triggers
        description: The codes that open an episode, and the MS-DRGs of a relevant stay.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: code_type
            data_type: string
            description: "`hcpcs` or `drg`."
            config: {meta: {required: true}}
          - name: code
            data_type: string
            description: The code.
            config: {meta: {required: true}}

      - name: sub_groups_details
        description: The sub-group of each trigger code.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: sub_group
            data_type: string
            description: The sub-group.
            config: {meta: {required: true}}
          - name: code
            data_type: string
            description: A trigger code.
            config: {meta: {required: true}}
          - name: diagnosis
            data_type: string
            description: The start of a diagnosis that the trigger claim must also have. Such a row comes before one without.

      - name: attribution
        description: The codes that decide who can trigger an episode and be attributed it.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: role
            data_type: string
            description: "`eligible_specialty`, `assistant_modifier`, `exclusion_modifier`, `post_operative_modifier` or `place_of_service`."
            config: {meta: {required: true}}
          - name: code
            data_type: string
            description: The code.
            config: {meta: {required: true}}

      - name: service_assignment
        description: The rules that assign services to an episode.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: rule_id
            data_type: integer
            description: The rule's number. Where several fit a service, the lowest is reported.
            config: {meta: {required: true}}
          - name: theme
            data_type: string
            description: The clinical theme.
          - name: category
            data_type: string
            description: "`ed`, `op`, `ip_medical`, `ip_surgical`, `irf`, `dme` or `hh`."
            config: {meta: {required: true}}
          - name: service_code
            data_type: string
            description: "The high-level code: a group of `service_groups`, or the service's own HCPCS code, MS-DRG, rehabilitation impairment category or three-digit home health revenue center."
            config: {meta: {required: true}}
          - name: detail_code
            data_type: string
            description: "A more specific code that it must also have: HCPCS, MS-DRG or ICD procedure."
          - name: diagnosis
            data_type: string
            description: "Its diagnosis: the first three characters, or the whole code."
          - name: incidence
            data_type: string
            description: "`any` (the default), `new`, `new_service`, `new_diagnosis`, `new_service_or_diagnosis` or `new_service_and_diagnosis`."
          - name: period
            data_type: string
            description: "`pre`, `post` or `both` (the default)."
          - name: within_days
            data_type: integer
            description: The most days that it may be from the trigger.

      - name: service_groups
        description: High-level service codes, such as CCS categories or base DRGs, as ranges of codes.
        columns:
          - name: service_code
            data_type: string
            description: The group.
            config: {meta: {required: true}}
          - name: code_type
            data_type: string
            description: "`hcpcs` or `drg`."
            config: {meta: {required: true}}
          - name: first_code
            data_type: string
            description: Its first code.
            config: {meta: {required: true}}
          - name: last_code
            data_type: string
            description: Its last code, if it is a range.

      - name: exclusions
        description: An episode measure's own exclusions.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: name
            data_type: string
            description: The reason to give. Any one of its rows is enough.
            config: {meta: {required: true}}
          - name: code_type
            data_type: string
            description: "`diagnosis`, `procedure`, `hcpcs`, `drg`, `place_of_service`, or `unrelated_stay` for a procedure done in a stay with no relevant MS-DRG."
            config: {meta: {required: true}}
          - name: code
            data_type: string
            description: The code. For a diagnosis or procedure, its start.
          - name: scope
            data_type: string
            description: "`history` (the default) or `trigger`, for the trigger claim and its stay."
          - name: first_day
            data_type: integer
            description: The first day of history, counted from the trigger. If blank, the start of the lookback.
          - name: last_day
            data_type: integer
            description: The last. If blank, -1.

      - name: ra
        description: An episode measure's own risk adjustors.
        columns:
          - name: measure_id
            data_type: string
            description: The episode measure. If blank, `stone`.
          - name: name
            data_type: string
            description: The adjustor. Any one of its rows is enough.
            config: {meta: {required: true}}
          - name: code_type
            data_type: string
            description: "`diagnosis`, `procedure`, `hcpcs`, `drg`, `place_of_service`, or `unrelated_stay` for a procedure done in a stay with no relevant MS-DRG."
            config: {meta: {required: true}}
          - name: code
            data_type: string
            description: The code. For a diagnosis or procedure, its start.
          - name: scope
            data_type: string
            description: "`history` (the default) or `trigger`, for the trigger claim and its stay."
          - name: first_day
            data_type: integer
            description: The first day of history, counted from the trigger. If blank, the start of the lookback.
          - name: last_day
            data_type: integer
            description: The last. If blank, -1.

      - name: mips_feedback
        description: Cost scores from CMS's MIPS feedback reports, to turn into points. They need no claims.
        columns:
          - name: year
            data_type: integer
            description: The performance year, which is two years before the payment year.
            config: {meta: {required: true}}
          - name: tin
            data_type: string
            description: The group's taxpayer identification number.
            config: {meta: {required: true}}
          - name: npi
            data_type: string
            description: The clinician. Blank for the group's own score.
          - name: measure_id
            data_type: string
            description: The cost measure. If blank, or CMS's `COST_RUSST_1`, `stone`.
          - name: score
            data_type: decimal(18, 2)
            description: The cost score, in dollars an episode.
            config: {meta: {required: true}}
          - name: episodes
            data_type: integer
            description: The episodes that it is of.
            config: {meta: {required: true}}

      - name: mips_benchmarks
        description: A cost measure's ten benchmark ranges for a year. They add to the built-in years, or replace one.
        columns:
          - name: year
            data_type: integer
            description: The performance year.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: The cost measure. If blank, or CMS's `COST_RUSST_1`, `stone`.
          - name: points
            data_type: integer
            description: The range's whole points, from 1 to 10.
            config: {meta: {required: true}}
          - name: highest_score
            data_type: decimal(18, 2)
            description: The highest cost score in the range, in dollars.
            config: {meta: {required: true}}
          - name: case_minimum
            data_type: integer
            description: The episodes needed to be scored. One row is enough. If blank, 10.

      - name: qip_rules
        description: Changes to the QIP's rules, or a new payment year. docs/adding-a-year.md lists the settings.
        columns:
          - name: payment_year
            data_type: integer
            description: The payment year to change or add.
            config: {meta: {required: true}}
          - name: item
            data_type: string
            description: A measure or a domain. Blank for a setting of the whole year.
          - name: setting
            data_type: string
            description: What to set, such as `copy_of` or `benchmark`.
            config: {meta: {required: true}}
          - name: value
            data_type: string
            description: Its value.
            config: {meta: {required: true}}

      - name: facility_directory
        description: The CROWNWeb facility directory.
        columns:
          - name: facility_id
            data_type: string
            description: CROWNWeb's identifier of the facility.
          - name: ccn
            data_type: string
            description: The provider number, PROVNUM.
            config: {meta: {required: true, may_be_blank: true}}
          - name: alternate_ccn
            data_type: string
            description: The alternate provider number, ALTPROVNUM.
          - name: name
            data_type: string
            description: Name.
          - name: address
            data_type: string
            description: Street address.
          - name: city
            data_type: string
            description: City.
          - name: state
            data_type: string
            description: Two-letter state code.
          - name: chain
            data_type: string
            description: The owning chain. If blank, it is looked for in the name.
          - name: provider_type
            data_type: string
            description: A record counts if this is `medicare`, `other`, `pending_cert` or blank.
          - name: facility_type
            data_type: string
            description: A record counts if this is `dialysis` or blank.
          - name: certified_date
            data_type: date
            description: Medicare certification date.
            config: {meta: {may_be_old: true}}
          - name: closed_date
            data_type: date
            description: Date of closure.

      - name: provider_of_services
        description: CASPER's provider-of-services files, active and terminated.
        columns:
          - name: ccn
            data_type: string
            description: The provider number.
            config: {meta: {required: true}}
          - name: related_ccn
            data_type: string
            description: A related or old provider number.
          - name: name
            data_type: string
            description: Name.
          - name: address
            data_type: string
            description: Street address.
          - name: city
            data_type: string
            description: City.
          - name: state
            data_type: string
            description: Two-letter state code.
          - name: certified_date
            data_type: date
            description: Medicare certification date.
            config: {meta: {may_be_old: true}}
          - name: terminated_date
            data_type: date
            description: Date of termination.

      - name: dfc_facilities
        description: The provider numbers reported on Dialysis Facility Compare.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}

      - name: annual_surveys
        description: Annual Facility Surveys (CMS-2744), which count toward a provider number's usage.
        columns:
          - name: ccn
            data_type: string
            description: CMS Certification Number of the facility.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: Calendar year of care.
            config: {meta: {required: true}}
          - name: patients
            data_type: integer
            description: Patients reported.
            config: {meta: {required: true}}

      - name: facility_links
        description: Links between provider numbers that the user has decided. They override every rule.
        columns:
          - name: ccn
            data_type: string
            description: A provider number.
            config: {meta: {required: true}}
          - name: facility_ccn
            data_type: string
            description: The facility that it belongs to. Repeat the number to keep it apart.
            config: {meta: {required: true}}

      - name: national_rates
        description: National event rates, from which the star ratings take their adjustment factors.
        columns:
          - name: year
            data_type: integer
            description: Calendar year of care.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: "`smr`, `shr`, `srr`, `strr` or `swr`."
            config: {meta: {required: true}}
          - name: rate
            data_type: decimal(20, 6)
            description: Events per 100 patient-years, or per 100 discharges for the SRR.
            config: {meta: {required: true}}

      - name: hrrp_report_discharges
        description: The discharges of an HRRP hospital-specific report. The command fills it from the workbook.
        config: {meta: {holds_patients: true}}
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The report's fiscal year.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: The condition, such as `readm_hf`.
            config: {meta: {required: true}}
          - name: report_row
            data_type: integer
            description: The row of the report's sheet, or any number that tells its rows apart.
            config: {meta: {required: true}}
          - name: id_number
            data_type: integer
            description: The report's ID Number, which counts its rows and identifies no patient.
          - name: inclusion_indicator
            data_type: string
            description: 0 if the discharge counts, or else CMS's numbers for why not, such as `1,4`.
            config: {meta: {required: true}}
          - name: discharge_date
            data_type: date
            description: The end of the index stay.
          - name: diagnosis
            data_type: string
            description: The index stay's principal diagnosis.
          - name: discharge_destination
            data_type: string
            description: Its discharge status code.
          - name: is_readmitted
            data_type: boolean
            description: Whether an unplanned readmission followed within 30 days. Blank is no.
          - name: is_planned_readmission
            data_type: boolean
            description: Whether a planned one did.
          - name: readmission_date
            data_type: date
            description: The start of the readmission.
          - name: readmission_diagnosis
            data_type: string
            description: Its principal diagnosis.
          - name: is_same_hospital
            data_type: boolean
            description: Whether it was to this hospital.
          - name: readmitting_ccn
            data_type: string
            description: The hospital that it was to.

      - name: hrrp_report_factors
        description: Each included discharge's value for every risk factor of its condition, zeros too.
        config: {meta: {holds_patients: true}}
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The report's fiscal year.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: The condition, such as `readm_hf`.
            config: {meta: {required: true}}
          - name: report_row
            data_type: integer
            description: The row of the report's sheet, or any number that tells its rows apart.
            config: {meta: {required: true}}
          - name: term
            data_type: string
            description: The risk factor, as `hrrp_report_coefficients` names it.
            config: {meta: {required: true}}
          - name: value
            data_type: decimal(20, 6)
            description: 1 or 0, or for age the years over 65.
            config: {meta: {required: true}}

      - name: hrrp_report_coefficients
        description: The risk model of each condition in an HRRP hospital-specific report.
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The report's fiscal year.
            config: {meta: {required: true}}
          - name: measure_id
            data_type: string
            description: The condition, such as `readm_hf`.
            config: {meta: {required: true}}
          - name: term
            data_type: string
            description: A risk factor, `HOSP_EFFECT` or `AVG_EFFECT`.
            config: {meta: {required: true}}
          - name: coefficient
            data_type: decimal(30, 18)
            description: Its coefficient, in log-odds.
            config: {meta: {required: true}}

      - name: hrrp_report_dual_stays
        description: The stays of dual-eligible patients that an HRRP hospital-specific report lists.
        config: {meta: {holds_patients: true}}
        columns:
          - name: ccn
            data_type: string
            description: The hospital.
            config: {meta: {required: true}}
          - name: fiscal_year
            data_type: integer
            description: The report's fiscal year.
            config: {meta: {required: true}}
          - name: report_row
            data_type: integer
            description: The row of the report's sheet, or any number that tells its rows apart.
            config: {meta: {required: true}}
          - name: id_number
            data_type: integer
            description: The report's ID Number, which counts its rows and identifies no patient.
          - name: claim_type
            data_type: string
            description: Fee for Service or Managed Care.

      - name: published_values
        description: CMS's published files, a row for each cell. The command fills it, by the seed `published_columns`.
        columns:
          - name: kind
            data_type: string
            description: The kind of file, such as `qip` or `dfc`.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The file's payment or fiscal year.
          - name: period
            data_type: string
            description: The last month of a Dialysis Facility Compare release's claims, as 2019-12.
          - name: ccn
            data_type: string
            description: The provider. Blank in a national file.
          - name: measure_id
            data_type: string
            description: The measure, if the cell is of one.
          - name: field
            data_type: string
            description: What the cell holds, such as `rate` or `score`.
            config: {meta: {required: true}}
          - name: text_value
            data_type: string
            description: The cell as printed.
          - name: number_value
            data_type: decimal(20, 6)
            description: The number in it, if any.
          - name: date_value
            data_type: date
            description: The date in it, if any.
            config: {meta: {may_be_old: true}}
