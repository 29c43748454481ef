version: 2

models:
  - name: hospital_payment_estimates
    description: Each hospital's payments, estimated from CMS's IPPS impact file.
    columns:
      - name: fiscal_year
        data_type: integer
        description: The impact file's year.
      - name: ccn
        data_type: string
        description: CMS Certification Number.
      - name: base_operating_payments
        data_type: decimal(20, 2)
        description: The payments that VBP and HRRP act on, less new-technology add-ons.
      - name: total_payments
        data_type: decimal(20, 2)
        description: >
          Those with teaching, disproportionate share, outlier and uncompensated care payments. It leaves out capital,
          low-volume and hospital-specific payments, so it is low.
      - name: is_estimate
        data_type: boolean
        description: True wherever there are payments.
      - name: cases
        data_type: decimal(20, 6)
        description: Transfer-adjusted cases under the year's grouper.
      - name: case_mix
        data_type: decimal(20, 6)
        description: Their case-mix index.
      - name: wage_index
        data_type: decimal(20, 6)
        description: The wage index.
      - name: cost_of_living
        data_type: decimal(20, 6)
        description: The cost-of-living adjustment used. A blank is 1.
      - name: rates_year
        data_type: integer
        description: The year of the rates used, which is the nearest in the seed `ipps_rates`.
      - name: payment_update
        data_type: string
        description: The column of the rates used.
      - name: assumed
        data_type: string
        description: What stood in for a rate or figure that is not known.
      - name: reason
        data_type: string
        description: Why there is no estimate. See the seed `reason_codes`.
