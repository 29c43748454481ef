version: 2

models:
  - name: hospital_impacts
    description: Each hospital's three adjustments together.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The federal fiscal year whose payments are adjusted.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: base_operating_payments
        data_type: decimal(20, 2)
        description: The payments that VBP and HRRP act on.
      - name: total_payments
        data_type: decimal(20, 2)
        description: All inpatient payments before the three programs.
      - name: vbp_impact
        data_type: decimal(20, 2)
        description: VBP's gain or loss.
      - name: hrrp_impact
        data_type: decimal(20, 2)
        description: HRRP's loss.
      - name: hac_impact
        data_type: decimal(20, 2)
        description: HAC's loss.
      - name: combined_impact
        data_type: decimal(20, 2)
        description: Their sum, over the programs that the input has results for. Null if one of those is.
      - name: is_estimate
        data_type: boolean
        description: >
          An impact of the row rests on an estimate: of the payments, the HRRP factor or VBP's slope. Each program's
          table says which, in `is_impact_estimate`.
      - name: known_impact
        data_type: decimal(20, 2)
        description: The sum of the impacts that are known.
      - name: unknown_programs
        data_type: string
        description: The programs that have results for the hospital, but no dollars.
      - name: is_base_estimate
        data_type: boolean
        description: The base operating payments are from `hospital_payment_estimates`.
      - name: is_total_estimate
        data_type: boolean
        description: So are the total payments, which then leave some out and understate HAC's loss.
      - name: estimate_year
        data_type: integer
        description: The year of the impact file that the payments were estimated from. Null for your own.
    data_tests:
      - unique_key:
          name: hospital_impacts_key_is_unique
          description: Two rows share one fiscal_year, ccn.
          arguments:
            key: [fiscal_year, ccn]
